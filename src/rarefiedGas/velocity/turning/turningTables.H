// SPDX-License-Identifier: GPL-3.0-or-later
// The differences that follow a molecule's velocity round the axis of a wedge

#ifndef turningTables_H
#define turningTables_H

#include "turningKernel.H"
#include "velocityGrid.H"

namespace Foam
{

//- The grid's radial and azimuthal axes must be the same
kernels::turningTables turningTablesOf(const velocityGrid& grid, scalar Tmin);

//- The blocks in the order in which molecules pass through them
std::vector<int> blocksDownstream(const velocityGrid& grid);

} // namespace Foam

#endif
