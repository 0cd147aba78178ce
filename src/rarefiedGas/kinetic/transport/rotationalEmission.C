// SPDX-License-Identifier: GPL-3.0-or-later

#include "rotationalEmission.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

Foam::rotationalEmission::rotationalEmission(
    const boundaryData& data, const kineticBoundary& condition,
    const kineticTransport& transport, const int start)
    : transport_(transport), start_(start), isWall_(data.isWall),
      followsGas_(!data.isWall && !data.givesT && !data.isInStream),
      accommodation_(
          data.rotationalAccommodation < 0 ? condition.diffuseFraction()
                                           : data.rotationalAccommodation)
{
}

void Foam::rotationalEmission::accommodate(
    const kineticBoundary& wall, nodeView incoming) const
{
    const nodeView g = transport_.moments().rotation(incoming);
    std::vector<scalar> energies;
    for (const gasState& state : wall.states())
    {
        energies.push_back(accommodation_ * state.T);
    }
    kernels::combine(g, 1 - accommodation_, g, 0, g);
    kernels::addScaledRows(g, energies.data(), incoming);
}

void Foam::rotationalEmission::emit(
    kineticBoundary& condition, const wallVapour* vapour,
    constNodeView outgoing, nodeView incoming) const
{
    const velocityMoments& moments = transport_.moments();
    if (isWall_ && accommodation_ < 1)
    {
        condition.emit(moments.rotation(outgoing), moments.rotation(incoming));
        if (vapour)
        {
            vapour->apply(moments.rotation(incoming), true);
        }
        accommodate(condition, incoming);
        return;
    }

    std::vector<scalar> energies(outgoing.nRows);
    momentRows leaving;
    for (int face = 0; face < outgoing.nRows; ++face)
    {
        const bool follows = followsGas_ || !condition.holdsTemperature(face);
        if (follows && leaving.empty())
        {
            leaving = transport_.halfMoments(start_, outgoing, 1);
        }
        energies[face] = follows ? leaving[face][monomial::rot]
                                       / leaving[face][monomial::unit]
                                 : condition.states()[face].T;
    }
    kernels::scaleRows(moments.rotation(incoming), energies.data(), incoming);
}

void Foam::rotationalEmission::reflect(
    const kineticBoundary& condition, constNodeView outgoing,
    nodeView incoming) const
{
    if (isWall_ && condition.specularFraction() > 0)
    {
        const velocityMoments& moments = transport_.moments();
        condition.reflect(
            moments.rotation(outgoing), moments.rotation(incoming));
        accommodate(condition, incoming);
    }
}
