// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef ghostMoments_H
#define ghostMoments_H

#include "transportMesh.H"
#include "velocityMoments.H"

namespace Foam
{

//- The moments of these monomials beyond a boundary face, in its cell's frame
void turnMoments(
    const transportMesh& mesh, int face, const std::vector<int>& monomialsHeld,
    double* values);

//- The values are the moments of these monomials, for each cell and then for
//  each ghost. Sets those of the ghosts.
void setGhostMoments(
    const transportMesh& mesh, const std::vector<int>& monomialsHeld,
    double* values);

//- The states of the cells and of the ghosts
stateRows statesWithGhosts(const transportMesh& mesh, momentRows moments);

} // namespace Foam

#endif
