// SPDX-License-Identifier: GPL-3.0-or-later

#include "driveRamp.H"

namespace Foam
{
namespace
{

//- A lower pressure acts on the gas like a vacuum, and is the last step
constexpr scalar leastPressureRatio = 0.1;

scalar logPressureRatio(const gasState& from, const gasState& to)
{
    return std::log(max(to.p() / from.p(), leastPressureRatio));
}

} // namespace
} // namespace Foam

void Foam::driveRamp::begin()
{
    const transportMesh& cells = gas_.cells();
    const momentRows moments = gas_.moments().integrate(gas_.f());
    from_.assign(cells.nBoundaryFaces(), gasState());
    done_ = length_ = 0;
    for (const auto& patch : cells.patches())
    {
        const boundaryData& data = gas_.input().boundaries()[patch.index];
        for (int i = 0; i < int(data.states.size()); ++i)
        {
            const int face = patch.start + i;
            const gasState& to = data.states[i];
            const gasState gas(moments[cells.stencil().boundaryCell[face]]);

            // A wall cannot move across itself, nor a reservoir at all
            const scalar T = data.givesT ? gas.T : to.T;
            const vector n = normalised(cells.boundaryArea(face));
            const gasState& from = from_[face] = {
                data.isWall || !data.givesP ? to.rho : gas.p() / T,
                to.U == vector::zero ? to.U
                : data.isWall        ? vector(gas.U - (gas.U & n) * n)
                                     : gas.U,
                T};
            length_ = std::max(
                {length_, mag(std::log(to.T / from.T)),
                 mag(to.U - from.U) / std::sqrt(min(from.T, to.T)),
                 data.isWall || !data.givesP
                     ? 0
                     : mag(logPressureRatio(from, to))});
        }
    }
    for (const boundaryData& data : gas_.input().boundaries())
    {
        for (const scalar flux : data.heatFluxes)
        {
            // The range holds an estimate of the temperatures that it leads to
            const velocityRange& range = gas_.range();
            length_ = max(length_, (flux != 0) * log(range.Tmax / range.Tmin));
        }
    }
    reduce(length_, maxOp<scalar>());
}

void Foam::driveRamp::advance(const scalar step)
{
    done_ += step;
    const scalar s = share();
    for (const auto& patch : gas_.cells().patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        boundaryData data = gas_.input().boundaries()[patch.index];
        for (int i = 0; !finished() && i < patch.size; ++i)
        {
            const gasState& from = from_[patch.start + i];
            gasState& to = data.states[i];
            const scalar T = from.T * std::pow(to.T / from.T, s);
            to = {
                data.isWall || !data.givesP
                    ? to.rho
                    : from.p() * std::exp(s * logPressureRatio(from, to)) / T,
                from.U + s * (to.U - from.U), T};
        }
        for (scalar& flux : data.heatFluxes)
        {
            flux *= s;
        }
        gas_.transport().moveBoundary(patch, data);
    }
}
