// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryResponse.H"
#include "nodeKernels.H"

namespace Foam
{
namespace
{

//- A wall, moved to within reach of the gas beside it. Thirteen moments cannot
//  hold a far hotter or faster emission: they send a part of it straight back
//  to the wall, and the system turns singular.
boundaryData withinReach(
    const kineticTransport& transport,
    const transportMesh::boundaryPatch& patch, const stateRows& gas)
{
    constexpr scalar reach = 0.2;

    boundaryData wall = transport.dataOf(patch);
    const heatFluxWall* found = transport.heatFluxWallAt(patch.index);
    for (int i = 0; i < int(gas.size()); ++i)
    {
        const vector n =
            normalised(transport.mesh().boundaryArea(patch.start + i));
        const vector along = gas[i].U - (gas[i].U & n) * n;
        const vector slip = wall.states[i].U - along;
        const scalar T = gas[i].T;

        // A wall that follows the gas does so about a balance with it
        if (found)
        {
            wall.states[i].T = found->states()[i].T;
        }
        if (wall.losesHeat)
        {
            wall.losses[i] = {wall.losses[i].slope(wall.states[i].T), 0, T};
        }
        if (wall.exchangesMass)
        {
            wall.exchange[i] = {wall.exchange[i].sticking, gas[i].p()};
        }
        wall.states[i] = {
            1,
            along
                + min(reach * std::sqrt(T) / (mag(slip) + VSMALL), 1.0) * slip,
            std::clamp(wall.states[i].T, T / (1 + reach), T * (1 + reach))};
    }
    std::fill(wall.heatFluxes.begin(), wall.heatFluxes.end(), 0);
    return wall;
}

//- result += size (the spread of momentBasis), for states of these sizes
void addSpread(
    nodeView result, const velocityMoments& moments, const stateRows& states,
    const scalar size)
{
    constexpr scalar step = 0.02;

    nodeField term(result.nBlocks, result.nRows);
    for (const int side : {-1, 0, 1})
    {
        stateRows others = states;
        for (gasState& state : others)
        {
            state.T *= 1 + side * step;
            state.Trot *= 1 + side * step;
        }
        moments.setMaxwellian(term.all(), others);
        kernels::combine(
            result, 1, result, (side ? 1 : -2) * size / (7.5 * sqr(step)),
            term.all());
    }
}

stateRows
statesBeside(const transportMesh::boundaryPatch& patch, const cellModes& cells)
{
    stateRows states;
    for (int face = patch.start; face < patch.start + patch.size; ++face)
    {
        states.push_back(cells.states[cells.mesh.stencil().boundaryCell[face]]);
    }
    return states;
}

} // namespace
} // namespace Foam

Eigen::MatrixXd Foam::measureHeating(
    kineticTransport& transport, const transportMesh::boundaryPatch& patch,
    const cellModes& cells)
{
    constexpr scalar nudge = 1e-6;

    const stateRows states = statesBeside(patch, cells);
    nodeField outgoing(transport.f().nBlocks, patch.size);
    transport.moments().setMaxwellian(outgoing.all(), states);
    boundaryData wall = withinReach(transport, patch, states);
    const Eigen::MatrixXd present =
        cells.pack(transport.flowsWith(patch, wall, outgoing.all()));
    for (gasState& face : wall.states)
    {
        face = {1, face.U, face.T + nudge};
    }
    return (cells.pack(transport.flowsWith(patch, wall, outgoing.all()))
            - present)
           / nudge;
}

std::vector<Foam::momentBasis::flowMatrix> Foam::measureResponse(
    kineticTransport& transport, const transportMesh::boundaryPatch& patch,
    const cellModes& cells)
{
    constexpr scalar nudge = 1e-6;

    const velocityMoments& moments = transport.moments();
    const int n = cells.n;
    const int* owners = cells.mesh.stencil().boundaryCell.data() + patch.start;
    const stateRows states = statesBeside(patch, cells);
    nodeField maxwellian(transport.f().nBlocks, patch.size);
    nodeField outgoing(transport.f().nBlocks, patch.size);
    moments.setMaxwellian(maxwellian.all(), states);

    const boundaryData given = transport.dataOf(patch);
    const boundaryData near =
        given.isWall ? withinReach(transport, patch, states) : given;
    if (given.isWall)
    {
        transport.moveBoundary(patch, near);
    }
    const auto flowsAfter = [&](const auto& change)
    {
        kernels::copy(
            outgoing.all(),
            given.isWall ? maxwellian.all() : transport.outgoing(patch));
        change(outgoing.all());
        return cells.pack(
            given.isBody ? transport.flowsWith(patch, near, outgoing.all())
                         : transport.netFlows(patch, outgoing.all()));
    };

    const Eigen::MatrixXd present = flowsAfter([](nodeView) {});
    std::vector<momentBasis::flowMatrix> responses(
        patch.size, momentBasis::flowMatrix(n, n + 1));
    for (int mode = 0; mode <= n; ++mode)
    {
        momentRows polynomials;
        for (int i = 0; mode < n && i < patch.size; ++i)
        {
            polynomials.push_back(cells.polynomial(
                nudge * momentBasis::column::Unit(n, mode), owners[i]));
        }
        const Eigen::MatrixXd flows = flowsAfter(
            [&](nodeView f)
            {
                mode < n
                    ? moments.addPolynomial(f, maxwellian.all(), polynomials)
                    : addSpread(f, moments, states, nudge);
            });
        for (int i = 0; i < patch.size; ++i)
        {
            responses[i].col(mode) = (flows.col(i) - present.col(i)) / nudge;
        }
    }
    if (given.isWall)
    {
        transport.moveBoundary(patch, given);
    }

    for (int i = 0; i < patch.size; ++i)
    {
        const momentBasis::matrix ofModes = responses[i].leftCols(n);
        responses[i].leftCols(n) =
            ofModes.lazyProduct(cells.toAmplitudes.get(owners[i]));
        responses[i].col(n) /= states[i].p() * states[i].T;
    }
    return responses;
}
