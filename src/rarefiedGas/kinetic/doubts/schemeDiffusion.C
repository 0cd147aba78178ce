// SPDX-License-Identifier: GPL-3.0-or-later

#include "schemeDiffusion.H"
#include "ghostMoments.H"

Foam::scalar Foam::schemeDiffusion(
    const kineticTransport& transport, const momentRows& moments,
    const collisionModel& collisions)
{
    // In free paths. Across thinner cells the gas flies more than it diffuses,
    // and the mesh has no more error than at any Kn.
    constexpr scalar thinnest = 3;

    const transportMesh& mesh = transport.mesh();
    const transportStencil& stencil = mesh.stencil();
    const stateRows states = statesWithGhosts(mesh, moments);

    // Of the scheme and of the gas
    std::array<scalar, 2> sums{};
    for (direction part = 0; part < 4; ++part)
    {
        const auto valueOf = [&](const int row) {
            return part < 3 ? states[row].U[part]
                            : 2 * std::sqrt(states[row].T);
        };
        std::vector<scalar> onSides(stencil.neighbour.size());
        for (int cell = 0; cell < mesh.nCells(); ++cell)
        {
            stencil.forSides<scalar>(
                cell, valueOf,
                [&](const int side, const scalar change)
                { onSides[side] = valueOf(cell) + change; });
        }
        for (int cell = 0; cell < mesh.nCells(); ++cell)
        {
            const gasState& gas = states[cell];
            for (int s = stencil.firstSide[cell];
                 s < stencil.firstBoundarySide[cell]; ++s)
            {
                // The mean of |zeta|/2 is (2 pi)^-0.5 of the thermal speed, or
                // half the gas's own; the viscosity is rho T/(2 stressRate)
                const scalar area = mag(mesh.area(s));
                const scalar step =
                    valueOf(stencil.neighbour[s]) - valueOf(cell);
                const scalar thickness =
                    mag(mesh.step(s)) / collisions.freePath(gas);
                const scalar flow = gas.rho * area * std::sqrt(gas.T);
                const scalar speed = std::sqrt(
                    M_1_PI + sqr(gas.U & mesh.area(s)) / (sqr(area) * gas.T));
                sums[0] += (thickness > thinnest) * flow * speed
                           * transport.faces().ofScheme(s).theta * step
                           * (onSides[mesh.opposite(s)] - onSides[s]);
                sums[1] += flow * sqr(step) / max(thickness, 1.0);
            }
        }
    }
    sumOverRanks(sums.data(), sums.size());

    // A uniform gas has nothing to get wrong
    const scalar least = 1e-20 * mesh.totalVolume() / mesh.width();
    return mag(sums[0]) / (sums[1] + least);
}
