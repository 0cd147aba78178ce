// SPDX-License-Identifier: GPL-3.0-or-later
// Joins the cells of a mesh in pairs, for a mesh of about half as many.
//
// Hexahedra lose every other sheet of one family, counted from the walls, and
// so stay hexahedra. Triangles and tetrahedra stay single: see edgeCollapse.H.
// Other cells pair off across their largest faces. No pair lies on two ranks.

#ifndef cellPairs_H
#define cellPairs_H

#include "labelList.H"

namespace Foam
{

class polyMesh;

//- For each cell: its partner, or itself. "merges" counts for each face how
//  often earlier pairings have merged it; a sheet needs the least number to go,
//  so that each pairing takes another direction.
labelList
pairCells(const polyMesh& mesh, const labelList& merges, label leastMerges);

} // namespace Foam

#endif
