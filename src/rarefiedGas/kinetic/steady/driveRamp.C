// SPDX-License-Identifier: GPL-3.0-or-later

#include "driveRamp.H"

namespace Foam
{
namespace
{

//- A lower pressure acts on the gas like a vacuum, and is the last step
constexpr scalar leastPressureRatio = 0.1;

scalar logPressureRatio(const scalar from, const scalar to)
{
    return std::log(max(to / from, leastPressureRatio));
}

//- Of a wall or an inlet, from a balance with the gas at this pressure
scalar wayOf(const massExchange& to, const scalar p, const scalar T)
{
    return to.sticking * mag(logPressureRatio(p, to.vapourPressure))
           + std::log1p(2 * std::sqrt(M_PI * T) * mag(to.outgassing) / p);
}

} // namespace
} // namespace Foam

void Foam::driveRamp::begin()
{
    const transportMesh& cells = gas_.cells();
    const momentRows moments = gas_.moments().integrate(gas_.f());
    from_.assign(cells.nBoundaryFaces(), gasState());
    pressures_.assign(from_.size(), 0);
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
                     : mag(logPressureRatio(from.p(), to.p()))});
            pressures_[face] = gas.p();
            if (data.exchangesMass)
            {
                length_ = max(length_, wayOf(data.exchange[i], gas.p(), to.T));
            }
        }
    }
    for (const boundaryData& data : gas_.input().boundaries())
    {
        for (const scalar flux : data.heatFluxes)
        {
            // The range holds an estimate of the temperatures that it leads to
            const velocityRange& range = gas_.range();
            length_ =
                max(length_, (flux != 0 || data.losesHeat)
                                 * log(range.Tmax / range.Tmin));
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
                    : from.p()
                          * std::exp(s * logPressureRatio(from.p(), to.p()))
                          / T,
                from.U + s * (to.U - from.U), T};
            if (data.exchangesMass)
            {
                const scalar p = pressures_[patch.start + i];
                massExchange& own = data.exchange[i];
                own.vapourPressure =
                    p * std::exp(s * logPressureRatio(p, own.vapourPressure));
                own.outgassing *= s;
            }
        }
        for (scalar& flux : data.heatFluxes)
        {
            flux *= s;
        }
        for (heatLoss& loss : data.losses)
        {
            loss = {s * loss.h, s * loss.radiation, loss.Ta};
        }
        gas_.transport().moveBoundary(patch, data);
    }
}
