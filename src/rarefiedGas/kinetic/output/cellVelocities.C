// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellVelocities.H"
#include "ghostMoments.H"

std::vector<Foam::vector> Foam::cellVelocities(
    const transportMesh& mesh, const faceDissipation& faces,
    const momentRows& moments, const std::vector<scalar>& massFlows)
{
    // Each leaves a third of a mode that alternates
    constexpr int nPasses = 4;

    using namespace monomial;
    const transportStencil& stencil = mesh.stencil();
    std::vector<vector> momenta;
    for (const monomialList& m : moments)
    {
        momenta.emplace_back(m[x], m[y], m[z]);
    }
    momenta.resize(mesh.firstGhost(mesh.nGhostLayers()), vector::zero);

    // Without sources, a cell's momentum is the sum of (flow out) (step to
    // face)
    for (int pass = 0; pass < nPasses; ++pass)
    {
        setGhostMoments(
            mesh, {x, y, z}, reinterpret_cast<double*>(momenta.data()));
        const std::vector<vector> old = momenta;
        for (int cell = 0; cell < mesh.nCells(); ++cell)
        {
            for (int s = stencil.firstSide[cell];
                 s < stencil.firstSide[cell + 1]; ++s)
            {
                scalar missing = massFlows[s];
                stencil.forWeights(
                    cell, s,
                    [&](const int row, const scalar weight)
                    { missing -= weight * (old[row] & mesh.area(s)); });
                momenta[cell] += faces.slowness(s) * missing * mesh.toFace(s)
                                 / mesh.volume(cell);
            }
        }
    }

    momenta.resize(mesh.nCells());
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        momenta[cell] /= moments[cell][unit];
    }
    return momenta;
}
