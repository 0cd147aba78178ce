// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellVelocities.H"
#include "ghostMoments.H"

namespace Foam
{
namespace
{

//- For each side: the step to its face. What of that lies along both the face
//  and a long cell is left out. In a thin triangle it would turn a small error
//  across the cell into a large speed along it.
std::vector<vector> leversOf(const transportMesh& mesh)
{
    constexpr scalar longFrom = 10;

    const std::vector<int>& firstSide = mesh.stencil().firstSide;
    std::vector<vector> levers;
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        symmTensor facing = Zero;
        for (int s = firstSide[cell]; s < firstSide[cell + 1]; ++s)
        {
            facing += sqr(mesh.area(s));
        }
        const symmTensor along =
            inv(I + sqr(longFrom) / (tr(facing) + ROOTVSMALL) * facing);
        for (int s = firstSide[cell]; s < firstSide[cell + 1]; ++s)
        {
            const vector n = normalised(mesh.area(s));
            const vector& step = mesh.toFace(s);
            levers.push_back(step - (along & (step - (step & n) * n)));
        }
    }
    return levers;
}

} // namespace
} // namespace Foam

std::vector<Foam::vector> Foam::cellVelocities(
    const transportMesh& mesh, const faceDissipation& faces,
    const momentRows& moments, const std::vector<scalar>& massFlows)
{
    // Each leaves a third of a mode that alternates
    constexpr int nPasses = 4;

    using namespace monomial;
    const transportStencil& stencil = mesh.stencil();
    const std::vector<vector> levers = leversOf(mesh);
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
                momenta[cell] +=
                    faces.slowness(s) * missing * levers[s] / mesh.volume(cell);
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
