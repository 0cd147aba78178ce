// SPDX-License-Identifier: GPL-3.0-or-later

#include "heatFluxWall.H"
#include "kineticTransport.H"

Foam::heatFluxWall::heatFluxWall(
    const transportMesh::boundaryPatch& patch, boundaryData data,
    const velocityRange& range)
    : patch_(patch), data_(std::move(data)), coldest_(range.Tmin / 4),
      hottest_(4 * range.stagnationTemperature())
{
}

void Foam::heatFluxWall::moveTo(const boundaryData& data)
{
    data_.heatFluxes = data.heatFluxes;
    for (int i = 0; i < patch_.size; ++i)
    {
        data_.states[i] = {1, data.states[i].U, data_.states[i].T};
    }
}

Foam::momentRows
Foam::heatFluxWall::emit(kineticTransport& transport, constNodeView outgoing)
{
    // A step leaves the velocity grid's error of the slope, about a thousandth
    constexpr int mostSteps = 30;
    constexpr scalar tolerance = 1e-13;

    using namespace monomial;
    const std::vector<scalar> arriving =
        transport.massFlows(patch_.start, outgoing, 1);

    // A unit of mass that is emitted diffusely takes the energy 2 T, and T more
    // in its rotation
    const scalar accommodation =
        transport.condition(patch_.index).diffuseFraction()
        + transport.rotationalAccommodation(patch_.index) / 2;
    for (int step = 1;; ++step)
    {
        momentRows flows = transport.flowsWith(patch_, data_, outgoing);
        stateRows next = data_.states;
        scalar change = 0;
        for (int i = 0; accommodation > 0 && i < patch_.size; ++i)
        {
            const monomialList& m = flows[i];
            const gasState& wall = data_.states[i];
            const scalar excess =
                totalEnergy(m) - 2 * (wall.U & vector(m[x], m[y], m[z]))
                + data_.heatFluxes[i]
                      * mag(transport.mesh().boundaryArea(patch_.start + i));
            const scalar T = std::clamp(
                wall.T + excess / (2 * accommodation * arriving[i]), coldest_,
                hottest_);
            next[i] = {1, wall.U, std::isfinite(T) ? T : wall.T};
            change = max(change, accommodation * mag(next[i].T / wall.T - 1));
        }
        if (change < tolerance || step == mostSteps)
        {
            return flows;
        }
        data_.states = next;
    }
}

bool Foam::heatFluxWall::isOutOfReach() const
{
    return std::any_of(
        data_.states.begin(), data_.states.end(),
        [this](const gasState& wall)
        { return wall.T <= coldest_ || wall.T >= hottest_; });
}
