// SPDX-License-Identifier: GPL-3.0-or-later
// Builds the grid that a velocityGrid dictionary asks for:
//
//     type       | other keywords   | grid
//     M1 ... M4  |                  | those of Rogozin's paper
//     coarse     |                  | fitted to the range; moments to 1e-4
//     normal     |                  | moments to 5e-7
//     fine       |                  | moments to 1e-7
//     finest     |                  | moments to 3e-8
//     uniform    | radius, nodes    | equal cells; nodes per half axis
//     stretched  | radius, nodes, stretch | zeta ~ sinh(stretch (i + 1/2))
//     cells      | radius, x, y, z  | cell widths of each half axis
//
// The fitted ones take a shape: cartesian, spherical or automatic.

#ifndef selectVelocityGrid_H
#define selectVelocityGrid_H

#include "flightPaths.H"
#include "velocityRange.H"
#include "word.H"

namespace Foam
{

class dictionary;

velocityGrid
selectVelocityGrid(const dictionary& dict, const velocityRange& range);

//- The fitted types then follow these paths too
velocityGrid selectVelocityGrid(
    const dictionary& dict, const velocityRange& range,
    const flightPaths& paths);

//- The next of the fitted types, or the last itself. Empty for any other type.
word finerGridType(const word& type);

} // namespace Foam

#endif
