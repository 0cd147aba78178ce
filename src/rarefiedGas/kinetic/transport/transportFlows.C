// SPDX-License-Identifier: GPL-3.0-or-later
// The moments that kineticTransport carries through faces and out of cells

#include "kineticTransport.H"
#include "nodeKernels.H"

Foam::momentRows Foam::kineticTransport::limiterFlows() const
{
    return limiter_.isNeeded() ? limiter_.flows(state_) : momentRows();
}

Foam::momentRows Foam::kineticTransport::limiterDivergences() const
{
    const momentRows flows = limiterFlows();
    const std::vector<int>& firstSide = mesh_.stencil().firstSide;
    momentRows sums(flows.empty() ? 0 : mesh_.nCells(), monomialList{});
    for (int cell = 0; cell < int(sums.size()); ++cell)
    {
        for (int s = firstSide[cell]; s < firstSide[cell + 1]; ++s)
        {
            for (int m = 0; m < monomial::count; ++m)
            {
                sums[cell][m] += flows[s][m] / mesh_.volume(cell);
            }
        }
    }
    return sums;
}

Foam::momentRows Foam::kineticTransport::limiterLosses()
{
    if (limiter_.isNeeded())
    {
        updateGhosts([](const blockRange&) {});
    }
    return limiterDivergences();
}

Foam::momentRows Foam::kineticTransport::divergences()
{
    const constNodeView invariants = invariants_.all();
    std::vector<scalar> sums(std::size_t(mesh_.nCells()) * invariants.nRows, 0);
    updateBoundaries(
        0, [&](const kernels::transportState& state)
        { kernels::projectOutflows(state, invariants, sums.data()); });

    momentRows rows = limiterDivergences();
    rows.resize(mesh_.nCells(), monomialList{});
    std::vector<int> held = moments_.active();
    held.resize(moments_.weightedInvariants().nRows);
    held.insert(held.end(), rotates(), monomial::rot);
    auto sum = sums.cbegin();
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        for (const int m : held)
        {
            rows[cell][m] += *sum++ / mesh_.volume(cell);
        }
    }
    return rows;
}

Foam::momentRows Foam::kineticTransport::integrateHalf(
    int first, constNodeView values, scalar sign, bool asFlow) const
{
    momentRows rows;
    for (int i = 0; i < values.nRows; i += rowsPerRun)
    {
        const nodeView half =
            half_.rows(0, std::min(rowsPerRun, values.nRows - i))
                .blocks(0, values.nBlocks);
        kernels::keepHalf(
            state_, first + i, values.rows(i, half.nRows), sign, asFlow, half);
        append(rows, moments_.integrate(half));
    }
    return rows;
}

Foam::momentRows Foam::kineticTransport::boundaryFlows()
{
    updateBoundaries(0);
    momentRows flows = difference(
        integrateHalf(0, outgoing_.all(), 1, true),
        integrateHalf(0, incoming_.all(), -1, true));
    const momentRows restored = limiterFlows();
    for (std::size_t face = 0; !restored.empty() && face < flows.size(); ++face)
    {
        const monomialList& more = restored[mesh_.stencil().boundarySide[face]];
        std::transform(
            more.begin(), more.end(), flows[face].begin(), flows[face].begin(),
            std::plus<>());
    }
    return flows;
}

Foam::momentRows Foam::kineticTransport::netFlows(
    const transportMesh::boundaryPatch& patch, constNodeView outgoing)
{
    heatFluxWall* wall = conditions_.heatFluxWallAt(patch.index);
    return wall ? wall->emit(*this, outgoing) : exchangeAt(patch, outgoing);
}

Foam::momentRows Foam::kineticTransport::flowsWith(
    const transportMesh::boundaryPatch& patch, const boundaryData& data,
    constNodeView outgoing)
{
    conditions_.setStates(patch, data);
    return exchangeAt(patch, outgoing);
}

Foam::momentRows Foam::kineticTransport::exchangeAt(
    const transportMesh::boundaryPatch& patch, constNodeView outgoing)
{
    const nodeView incoming = incoming_.rows(patch.start, patch.size);
    emit(patch, outgoing);
    return difference(
        integrateHalf(patch.start, outgoing, 1, true),
        integrateHalf(patch.start, incoming, -1, true));
}

std::vector<Foam::scalar> Foam::kineticTransport::sideMassFlows()
{
    updateBoundaries(0);
    std::vector<scalar> leaving(mesh_.stencil().neighbour.size(), 0);
    kernels::leavingMass(
        state_.on({0, int(moments_.grid().nBlocks())}), moments_.weights(),
        leaving.data());
    const std::vector<scalar> out = massFlows(0, outgoing_.all(), 1);
    const std::vector<scalar> in = massFlows(0, incoming_.all(), -1);

    const momentRows restored = limiterFlows();

    std::vector<scalar> net(leaving.size());
    for (int side = 0; side < int(net.size()); ++side)
    {
        const int face = mesh_.boundaryFace(side);
        net[side] = face < 0 ? leaving[side] - leaving[mesh_.opposite(side)]
                             : out[face] - in[face];
        net[side] += restored.empty() ? 0 : restored[side][monomial::unit];
    }
    return net;
}

Foam::momentRows Foam::kineticTransport::boundaryMoments()
{
    updateBoundaries(0);

    // These are set anew before each use
    const nodeView whole = incoming_.all();
    kernels::joinHalves(state_, whole);
    momentRows values = moments_.integrate(whole);
    for (int face = 0; face < whole.nRows; ++face)
    {
        const vector momentum =
            corrections_[face](moments_.translation(whole), face);
        for (direction d = 0; d < 3; ++d)
        {
            values[face][monomial::x + d] += momentum[d];
        }
    }
    thickCells_.addLayers(values);
    return values;
}

std::vector<Foam::scalar> Foam::kineticTransport::massFlows(
    int first, constNodeView values, scalar sign) const
{
    std::vector<scalar> flows(values.nRows);
    kernels::massFlows(
        state_, first, moments_.translation(values), moments_.weights(), sign,
        flows.data());
    return flows;
}
