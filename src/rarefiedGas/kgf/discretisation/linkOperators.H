// SPDX-License-Identifier: GPL-3.0-or-later
// Values and gradients at face centres from those at the nodes, exact for a
// linear field on any mesh, and sums over the links of a cell.

#ifndef linkOperators_H
#define linkOperators_H

#include "linkGradient.H"

namespace Foam
{

enum class convectionScheme
{
    linear,
    linearUpwind,
    upwind
};

//- Linear interpolation along the link
template<class Type>
Type between(const cellLinks& links, const label link, const Field<Type>& nodes)
{
    const scalar fraction = links.fraction()[link];
    return (1 - fraction) * nodes[links.owner()[link]]
           + fraction * nodes[links.neighbour()[link]];
}

//- The trapezoidal rule from both nodes to the face centre
template<class Type>
Type faceValue(
    const cellLinks& links, const label link, const Field<Type>& nodes,
    const Field<gradientOf<Type>>& gradient)
{
    const label own = links.owner()[link];
    const label nei = links.neighbour()[link];
    if (link >= links.nInterior())
    {
        return nodes[nei];
    }
    const scalar fraction = links.fraction()[link];
    const vector& fromOwner = links.toFace()[link];
    const vector fromNeighbour = fromOwner - links.delta()[link];
    const gradientOf<Type> atFace = between(links, link, gradient);
    return (1 - fraction)
               * (nodes[own] + 0.5 * (fromOwner & (gradient[own] + atFace)))
           + fraction
                 * (nodes[nei]
                    + 0.5 * (fromNeighbour & (gradient[nei] + atFace)));
}

//- faceValue() times the area, in half the operations
inline scalar faceFlow(
    const cellLinks& links, const label link, const vectorField& nodes,
    const tensorField& gradient)
{
    const label own = links.owner()[link];
    const label nei = links.neighbour()[link];
    const vector& area = links.area()[link];
    if (link >= links.nInterior())
    {
        return nodes[nei] & area;
    }
    const scalar fraction = links.fraction()[link];
    const vector& fromOwner = links.toFace()[link];
    const vector fromNeighbour = fromOwner - links.delta()[link];
    const vector ofOwner = gradient[own] & area;
    const vector ofNeighbour = gradient[nei] & area;
    const vector atFace = (1 - fraction) * ofOwner + fraction * ofNeighbour;
    return (1 - fraction)
               * ((nodes[own] & area) + 0.5 * (fromOwner & (ofOwner + atFace)))
           + fraction
                 * ((nodes[nei] & area)
                    + 0.5 * (fromNeighbour & (ofNeighbour + atFace)));
}

//- What the gradients at both ends leave out of the link's difference
template<class Type>
Type missedDifference(
    const cellLinks& links, const label link, const Field<Type>& nodes,
    const Field<gradientOf<Type>>& gradient)
{
    const label own = links.owner()[link];
    const label nei = links.neighbour()[link];
    return nodes[nei] - nodes[own]
           - 0.5 * (links.delta()[link] & (gradient[own] + gradient[nei]));
}

//- The interpolated gradient, made to agree with the link's own difference
template<class Type>
gradientOf<Type> faceGradient(
    const cellLinks& links, const label link, const Field<Type>& nodes,
    const Field<gradientOf<Type>>& gradient)
{
    if (link >= links.nInterior())
    {
        return gradient[links.neighbour()[link]];
    }
    const vector& area = links.area()[link];
    return between(links, link, gradient)
           + (area / (area & links.delta()[link]))
                 * missedDifference(links, link, nodes, gradient);
}

//- The value that a flux carries through the face
template<class Type>
Type convectedValue(
    const convectionScheme scheme, const scalar flux, const cellLinks& links,
    const label link, const Field<Type>& nodes,
    const Field<gradientOf<Type>>& gradient)
{
    if (scheme == convectionScheme::linear || link >= links.nInterior())
    {
        return faceValue(links, link, nodes, gradient);
    }
    const label from = flux > 0 ? links.owner()[link] : links.neighbour()[link];
    if (scheme == convectionScheme::upwind)
    {
        return nodes[from];
    }
    const vector& toFace = links.toFace()[link];
    return nodes[from]
           + ((flux > 0 ? toFace : toFace - links.delta()[link])
              & gradient[from]);
}

//- For each cell, the sum of flux(link) out of it
template<class Flux>
auto netOutflow(const cellLinks& links, const Flux& flux)
{
    using Type = decltype(flux(0));
    Field<Type> net(links.nCells(), Zero);
    forAll(links, link)
    {
        const Type out = flux(link);
        net[links.owner()[link]] += out;
        if (link < links.nInternal())
        {
            net[links.neighbour()[link]] -= out;
        }
    }
    return net;
}

} // namespace Foam

#endif
