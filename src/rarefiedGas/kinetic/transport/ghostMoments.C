// SPDX-License-Identifier: GPL-3.0-or-later

#include "ghostMoments.H"

#include <numeric>

Foam::monomialList Foam::mirrorSigns(const vector& normal)
{
    vector image = vector::one;
    image[nearestAxis(normal)] = -1;
    monomialList signs = monomials(image);
    for (scalar& value : signs)
    {
        value = sign(value);
    }
    return signs;
}

void Foam::setGhostMoments(
    const transportMesh& mesh, const std::vector<int>& monomialsHeld,
    double* values)
{
    const auto n = std::ptrdiff_t(monomialsHeld.size());
    for (int layer = 0; layer < mesh.nGhostLayers(); ++layer)
    {
        double* ghosts = values + mesh.firstGhost(layer) * n;
        for (int face = 0; face < mesh.nBoundaryFaces(); ++face)
        {
            double* ghost = ghosts + face * n;
            std::copy_n(values + mesh.ghostSources(layer)[face] * n, n, ghost);
            if (mesh.boundaryKind(face) == patchKind::mirror)
            {
                const monomialList signs = mirrorSigns(mesh.boundaryArea(face));
                for (int i = 0; i < n; ++i)
                {
                    ghost[i] *= signs[monomialsHeld[i]];
                }
            }
        }
        mesh.exchange(ghosts, ghosts, int(n));
    }
}

Foam::stateRows
Foam::statesWithGhosts(const transportMesh& mesh, momentRows moments)
{
    std::vector<int> all(monomial::count);
    std::iota(all.begin(), all.end(), 0);
    moments.resize(mesh.firstGhost(mesh.nGhostLayers()));
    setGhostMoments(mesh, all, reinterpret_cast<double*>(moments.data()));
    return velocityMoments::states(moments);
}
