// SPDX-License-Identifier: GPL-3.0-or-later
// Checks on the mesh that both solvers need

#ifndef meshChecks_H
#define meshChecks_H

#include "vector.H"

namespace Foam
{

class fvMesh;
class polyPatch;

//- Whether it is empty, a wedge, a mirror, a cyclic or between two ranks
bool isConstraint(const polyPatch& patch);

//- Stops on any other patch that is no wall or opening, and on an empty one
//  that is not normal to an axis or would hide another patch. Warns of several
//  cells along an empty axis.
void requireKnownPatches(const fvMesh& mesh);

//- Whether a wall or a plain patch has no faces on any rank
bool isFaceless(const polyPatch& patch);

//- Stops if the mesh has parts with no path between them: a steady solver
//  knows only the total mass
void requireOneRegion(const fvMesh& mesh);

//- Stops if a force per mass crosses a symmetry patch
void requireForceAlongMirrors(const fvMesh& mesh, const vector& force);

//- Stops if it crosses the axis of a wedge or of a rotational cyclic pair
void requireForceAlongAxis(const fvMesh& mesh, const vector& force);

} // namespace Foam

#endif
