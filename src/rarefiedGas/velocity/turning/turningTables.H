// SPDX-License-Identifier: GPL-3.0-or-later
// The differences that follow a molecule's velocity round the axis of a wedge

#ifndef turningTables_H
#define turningTables_H

#include "turningKernel.H"
#include "velocityGrid.H"

namespace Foam
{

//- The grid's radial and azimuthal axes must be the same
kernels::turningTables
turningTablesOf(const velocityGrid& grid, scalar Tmin, scalar Tmax = 0);

//- A node's first-order rates, shared out between its sources so that a
//  molecule keeps its speed on average. Those along the axes let it drift,
//  which adds up in a molecule that many mirrors send round.
std::array<double, 2> ratesKeepingSpeed(
    const velocityGrid& grid, const kernels::turningTables& tables, int node);

//- The blocks in the order in which molecules pass through them
std::vector<int> blocksDownstream(const velocityGrid& grid);

} // namespace Foam

#endif
