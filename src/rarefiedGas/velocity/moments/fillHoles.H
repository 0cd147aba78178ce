// SPDX-License-Identifier: GPL-3.0-or-later
// Smooths the far tails of a distribution that is no solution yet.
//
// The projection method interpolates log f with some negative weights. A node
// that is far emptier than its neighbour then makes a gain many orders too
// large. Collisions fill such a hole at once, but an iteration takes many steps
// to do so, and meanwhile that gain destroys the cell.

#ifndef fillHoles_H
#define fillHoles_H

#include "velocityMoments.H"

namespace Foam
{

//- Raises each node of the tails that lies far below a neighbour, beyond the
//  fall of the row's Maxwellian
void fillHoles(nodeView f, const velocityGrid& grid, const stateRows& states);

} // namespace Foam

#endif
