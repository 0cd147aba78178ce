// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticBalances.H"

Foam::scalar Foam::slowSpeed(const kineticInput& input)
{
    const transportMesh& cells = input.cells();
    return input.residualScale() * min(input.gas().k(), cells.width())
           / cells.length();
}

Foam::balances Foam::balancesOf(kineticGas& gas)
{
    using namespace monomial;
    const transportMesh& cells = gas.cells();
    const momentRows flows = gas.transport().boundaryFlows();
    const stateRows states =
        velocityMoments::states(gas.moments().integrate(gas.f()));
    const scalar p = cells.mean([&](int cell) { return states[cell].p(); });

    balances sums;
    vector outline = vector::zero;
    for (int face = 0; face < cells.nBoundaryFaces(); ++face)
    {
        if (cells.boundaryKind(face) != patchKind::processor)
        {
            const monomialList& m = flows[face];
            const vector& area = cells.boundaryArea(face);
            sums.mass.addOutflow(m[unit]);
            sums.addMomentumOutflow(2 * vector(m[x], m[y], m[z]) - p * area);
            sums.energy.addOutflow(m[xx] + m[yy] + m[zz]);
            outline += cmptMag(area);
        }
    }
    for (int cell = 0; cell < cells.nCells(); ++cell)
    {
        const vector push =
            2 * cells.volume(cell) * states[cell].rho * gas.force().force();
        sums.addMomentumOutflow(-push);
        sums.energy.addOutflow(-(push & states[cell].U));
    }
    sums.reduce();
    reduce(outline, sumOp<vector>());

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
    return sums;
}
