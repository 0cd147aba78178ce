// SPDX-License-Identifier: GPL-3.0-or-later
// What the geometry and the free path of a case ask of the directions of its
// velocity grid. Angles are in radians.

#ifndef flightPaths_H
#define flightPaths_H

#include "vector.H"

#include <array>
#include <vector>

namespace Foam
{

struct flightPaths
{
    //- The few molecules that fly along a long gap carry much of its flow
    struct passage
    {
        //- Between two walls, or else within walls all round
        bool isSlit;

        //- Across a slit, and along a duct
        vector axis;

        //- Its width over its length, or over the free path
        scalar angle;
    };

    //- The narrowest first
    std::vector<passage> passages;

    //- The same angle of the narrowest gap that goes round a wedge's axis
    scalar roundAngle = GREAT;

    //- Under which a molecule sees a face of the boundary, from where it last
    //  collided. Directions that lie further apart show as rays.
    scalar faceAngle = GREAT;

    //- The same for the smallest patch. It is 0 if a jet may form.
    scalar patchAngle = GREAT;

    //- The same, but for a jet that of its throat as far as the openings and
    //  the walls tell it
    scalar sourceAngle = 0;

    //- The shortest free path over the width of the widest space
    scalar Kn = 1;

    //- The share of a ray that crosses the widest space
    scalar unscattered = 0;

    //- On a wedge: the same round the axis, past the slimmest wall
    scalar unscatteredRound = 0;

    //- Of a gas that expands: the share of its temperature that it still
    //  collides at. It is 0 if there is none.
    scalar cooling = 0;

    //- The axes along which the gas can vary
    std::array<bool, 3> varies{};

    //- The part of the case that cannot work on a spherical grid, if any
    std::string againstSpheres;

    //- The axes that every wall and opening either faces or runs along
    std::array<bool, 3> isSquare{};

    //- Whether no part of the case counts on more nodes than leanAxes.H has
    bool takesLeanAxes = false;

    bool collides = true;

    //- A march tells the molecules' speeds apart by when they arrive
    bool marches = false;

    //- About what directions this far apart do to a flux on a wall, over its
    //  mean. A Cartesian grid's are about half its spacing apart.
    scalar rayError(const scalar spacing) const
    {
        const scalar unresolved = std::max(spacing - 1.5 * faceAngle, 0.0);
        return unscattered * unresolved / (6 * std::max(patchAngle, faceAngle));
    }

    bool isAllSquare() const
    {
        return isSquare[0] && isSquare[1] && isSquare[2];
    }

    label nDimensions() const { return varies[0] + varies[1] + varies[2]; }
};

} // namespace Foam

#endif
