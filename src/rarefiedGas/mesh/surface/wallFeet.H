// SPDX-License-Identifier: GPL-3.0-or-later
// The feet of a point of the gas: the points of the walls, and of their images,
// that are nearer to it than those around them.

#ifndef wallFeet_H
#define wallFeet_H

#include "wallSurface.H"

namespace Foam
{

struct wallFoot
{
    label face;

    //- From the face centre to the nearest point
    vector offset;
    scalar distance;

    //- Less than 1 near an edge, where two sheets share a point
    scalar share;

    //- Takes the face's vectors to the image that the point sees
    tensor turn;

    //- Of that image, into the gas
    vector normal;
};

//- The search looks at faces this many times as far from a point as the reach
constexpr scalar searchedPerReach = 3;

//- For each point, its feet within the reach of their faces
std::vector<std::vector<wallFoot>> findFeet(
    const wallSurface& surface, const pointField& points,
    const scalarField& reach);

} // namespace Foam

#endif
