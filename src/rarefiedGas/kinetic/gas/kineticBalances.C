// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticBalances.H"

namespace
{

//- What a flow's error is measured against
Foam::scalar sizeOf(const Foam::scalar flow, const Foam::balance& all)
{
    return Foam::mag(flow) + 0.01 * all.out + all.negligible;
}

} // namespace

Foam::scalar Foam::slowSpeed(const kineticInput& input)
{
    const transportMesh& cells = input.cells();
    return input.residualScale()
           * min(input.gas().k() / input.pressureLevel(), cells.width())
           / cells.length();
}

Foam::balances Foam::balancesOf(kineticGas& gas)
{
    return patchFlows(
               gas, velocityMoments::states(gas.moments().integrate(gas.f())))
        .sums();
}

Foam::scalar Foam::patchFlows::changeFrom(const patchFlows& old) const
{
    const std::array<const balance*, 5> all{
        &sums_.mass, &sums_.momentum[0], &sums_.momentum[1], &sums_.momentum[2],
        &sums_.energy};
    scalar largest = old.flows_.empty() ? 1 : 0;
    for (std::size_t patch = 0; patch < old.flows_.size(); ++patch)
    {
        for (std::size_t i = 0; i < all.size(); ++i)
        {
            const scalar flow = flows_[patch][i];
            largest = max(
                largest, (mag(flow - old.flows_[patch][i]) - all[i]->rounding)
                             / sizeOf(flow, *all[i]));
        }
    }
    return largest;
}

Foam::scalar Foam::patchFlows::energyImbalance() const
{
    const balance& all = sums_.energy;
    const scalar imbalance = mag(all.out - all.in) - all.rounding;
    scalar largest = 0;
    for (const auto& flow : flows_)
    {
        if (mag(flow.back()) > all.negligible + all.rounding)
        {
            largest = max(largest, imbalance / sizeOf(flow.back(), all));
        }
    }
    return largest;
}

Foam::scalar Foam::patchFlows::netForceChangeFrom(const patchFlows& old) const
{
    // A thermal force can be this small against the heat flow
    constexpr scalar perHeatFlow = 1e-3;

    if (old.netForces_.empty())
    {
        return 1;
    }
    const scalarField sizes(mag(netForces_));
    const scalar least =
        0.05 * max(sizes)
        + perHeatFlow * (sums_.energy.out + sums_.energy.negligible);
    const scalar rounding = sums_.energy.rounding;
    scalar largest =
        max((mag(netForces_ - old.netForces_) - rounding) / (sizes + least));
    for (const balance& one : sums_.momentum)
    {
        largest = max(
            largest, (mag(one.in - one.out) - rounding) / (max(sizes) + least));
    }
    return largest;
}

void Foam::patchFlows::setNetForces(const transportMesh& cells)
{
    vectorField areas(label(flows_.size()), Zero);
    netForces_ = areas;
    for (const auto& patch : cells.patches())
    {
        if (patch.kind == patchKind::physical)
        {
            const auto& flow = flows_[patch.index];
            netForces_[patch.index] = vector(flow[1], flow[2], flow[3]);
            for (int i = 0; i < patch.size; ++i)
            {
                areas[patch.index] += cells.boundaryArea(patch.start + i);
            }
        }
    }
    sumOverRanks(areas);

    // The faces of a closed surface add up to rounding
    const scalar small = 1e-12 * sqr(cells.totalVolume() / cells.length());
    netForces_ -=
        sum(netForces_ & areas) / (sum(magSqr(areas)) + small) * areas;
}

Foam::patchFlows::patchFlows(kineticGas& gas, const stateRows& states)
    : flows_(gas.cells().mesh().boundaryMesh().nNonProcessor())
{
    using namespace monomial;
    const transportMesh& cells = gas.cells();
    const momentRows flows = gas.transport().boundaryFlows();
    const scalar p = cells.mean([&](int cell) { return states[cell].p(); });

    balances& sums = sums_;
    vector outline = vector::zero;
    for (const auto& patch : cells.patches())
    {
        const bool isCoupled = patch.kind == patchKind::processor;
        for (int i = 0; (!isCoupled || patch.isTurned) && i < patch.size; ++i)
        {
            const monomialList& m = flows[patch.start + i];
            const vector& area = cells.boundaryArea(patch.start + i);
            const vector force = 2 * vector(m[x], m[y], m[z]) - p * area;
            sums.addMomentumOutflow(force);
            outline += cmptMag(area);
            if (isCoupled)
            {
                continue; // A rotation changes only the momentum
            }
            const scalar energy = totalEnergy(m);
            sums.mass.addOutflow(m[unit]);
            sums.energy.addOutflow(energy);

            auto& own = flows_[patch.index];
            own = {
                own[0] + m[unit], own[1] + force.x(), own[2] + force.y(),
                own[3] + force.z(), own[4] + energy};
        }
    }
    sumOverRanks(flows_.front().data(), std::ptrdiff_t(5 * flows_.size()));
    setNetForces(cells);
    for (int cell = 0; cell < cells.nCells(); ++cell)
    {
        const vector push =
            2 * cells.volume(cell) * states[cell].rho * gas.force().force();
        sums.addMomentumOutflow(-push);
        sums.energy.addOutflow(-(push & states[cell].U));
        if (cells.wedge().exist())
        {
            sums.addMomentumOutflow(
                -cells.volume(cell) * cells.curvatures()[cell]
                * cells.wedge().turning(
                    states[cell].momentumFlux() - p * symmTensor::I));
        }
    }
    sums.reduce();
    outline = sumOverRanks(outline);

    const scalar slow = slowSpeed(gas.input()) * p;
    const scalar section = cells.totalVolume() / cells.length();
    const scalar rounding = 1e-14 * p * cmptSum(outline);
    for (balance* one : {&sums.mass, &sums.energy})
    {
        one->negligible = 0.01 * slow * section;
        one->rounding = rounding;
    }
    for (direction d = 0; d < 3; ++d)
    {
        sums.momentum[d].negligible = 0.1 * slow * (outline[d] + section);
        sums.momentum[d].rounding = rounding;
    }
}
