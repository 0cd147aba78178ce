// SPDX-License-Identifier: GPL-3.0-or-later
// Coarsens triangles and tetrahedra by moving corners into their neighbours,
// until the edges are about twice as long, or the cells would be too flat. So
// they keep their kind: joined in pairs, they would make polyhedra on which
// neither solver is stable.
//
// The patches keep their borders and their creases. A point of another kind of
// cell stays, and so does one on a cyclic or between two ranks.

#ifndef edgeCollapse_H
#define edgeCollapse_H

#include "labelList.H"

namespace Foam
{

class polyMesh;

//- For each point: the one that it moves into, or itself
labelList collapseEdges(const polyMesh& mesh);

} // namespace Foam

#endif
