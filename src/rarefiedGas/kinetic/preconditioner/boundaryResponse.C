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
    boundaryData wall, const stateRows& gas, const transportMesh& mesh,
    const int start)
{
    constexpr scalar reach = 0.2;
    for (int i = 0; i < int(gas.size()); ++i)
    {
        const vector n = normalised(mesh.boundaryArea(start + i));
        const vector along = gas[i].U - (gas[i].U & n) * n;
        const vector slip = wall.states[i].U - along;
        const scalar T = gas[i].T;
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

} // namespace
} // namespace Foam

std::vector<Foam::momentBasis::flowMatrix> Foam::measureResponse(
    kineticTransport& transport, const transportMesh::boundaryPatch& patch,
    const cellModes& cells)
{
    constexpr scalar nudge = 1e-6;

    const velocityMoments& moments = transport.moments();
    const int n = cells.n;
    const int* owners = cells.mesh.stencil().boundaryCell.data() + patch.start;
    stateRows states;
    for (int i = 0; i < patch.size; ++i)
    {
        states.push_back(cells.states[owners[i]]);
    }
    nodeField maxwellian(transport.f().nBlocks, patch.size);
    nodeField outgoing(transport.f().nBlocks, patch.size);
    moments.setMaxwellian(maxwellian.all(), states);

    const boundaryData given = transport.dataOf(patch);
    if (given.isWall)
    {
        transport.moveBoundary(
            patch, withinReach(given, states, cells.mesh, patch.start));
    }
    const auto flowsAfter = [&](const auto& change)
    {
        kernels::copy(
            outgoing.all(),
            given.isWall ? maxwellian.all() : transport.outgoing(patch));
        change(outgoing.all());
        return cells.pack(transport.netFlows(patch, outgoing.all()));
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
            ofModes.lazyProduct(cells.toAmplitudes[owners[i]]);
        responses[i].col(n) /= states[i].p() * states[i].T;
    }
    return responses;
}
