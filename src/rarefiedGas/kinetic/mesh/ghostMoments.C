// SPDX-License-Identifier: GPL-3.0-or-later

#include "ghostMoments.H"

#include <numeric>

void Foam::turnMoments(
    const transportMesh& mesh, const int face,
    const std::vector<int>& monomialsHeld, double* values)
{
    if (mesh.turn(face) == tensor::I)
    {
        return;
    }
    monomialList whole{};
    for (std::size_t i = monomialsHeld.size(); i-- > 0;)
    {
        whole[monomialsHeld[i]] = values[i];
    }
    whole = turned(whole, mesh.turn(face));
    for (std::size_t i = 0; i < monomialsHeld.size(); ++i)
    {
        // Several scalars may stand as the monomial 1
        if (monomialsHeld[i] != monomial::unit)
        {
            values[i] = whole[monomialsHeld[i]];
        }
    }
}

void Foam::setGhostMoments(
    const transportMesh& mesh, const std::vector<int>& monomialsHeld,
    double* values)
{
    const auto n = std::ptrdiff_t(monomialsHeld.size());
    for (int layer = 0; layer < mesh.nGhostLayers(); ++layer)
    {
        double* ghosts = values + mesh.firstGhost(layer) * n;
        for (int face = 0; face < mesh.nLinkedFaces(); ++face)
        {
            std::copy_n(
                values + mesh.ghostSources(layer)[face] * n, n,
                ghosts + face * n);
        }
        mesh.exchange(ghosts, ghosts, int(n));
        for (int face = 0; face < mesh.nLinkedFaces(); ++face)
        {
            turnMoments(mesh, face, monomialsHeld, ghosts + face * n);
        }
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
