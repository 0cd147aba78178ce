// SPDX-License-Identifier: GPL-3.0-or-later
// Linear maps between velocity grids

#ifndef gridMaps_H
#define gridMaps_H

#include "nodeMap.H"
#include "velocityGrid.H"

namespace Foam
{

//- By polynomials through so many nodes each way. Outside the grid "from" the
//  value is that further in.
kernels::nodeMap
interpolationMap(const velocityGrid& from, const velocityGrid& to, int nPoints);

//- A spherical grid with the same speeds, and evenly spread directions that are
//  about this angle apart, but no closer than the grid's own
velocityGrid evenedGrid(const velocityGrid& grid, scalar angle);

//- From a grid to that: the mean over the nearest directions
kernels::nodeMap averagingMap(const velocityGrid& from, const velocityGrid& to);

} // namespace Foam

#endif
