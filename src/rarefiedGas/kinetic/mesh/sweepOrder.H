// SPDX-License-Identifier: GPL-3.0-or-later
// For each block of nodes, the cells in an order in which upwind cells come
// first. Where the mesh or a cyclic patch closes a loop, one link is broken.

#ifndef sweepOrder_H
#define sweepOrder_H

#include "transportMesh.H"
#include "velocityGrid.H"

namespace Foam
{

std::vector<int>
sweepOrder(const transportMesh& mesh, const velocityGrid& grid);

} // namespace Foam

#endif
