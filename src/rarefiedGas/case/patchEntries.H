// SPDX-License-Identifier: GPL-3.0-or-later
// The patches' entries in the files of T, U and p, before OpenFOAM has read
// them. It passes over what a patch type does not ask for.

#ifndef patchEntries_H
#define patchEntries_H

#include "dictionary.H"

namespace Foam
{

class fvMesh;
class polyPatch;

//- By its name, else by a group, else by a pattern; null if there is none
const dictionary*
conditionOf(const dictionary& boundaryField, const polyPatch& patch);

//- Stops on a condition that our solvers would take for another, and warns of
//  entries that have no effect
void checkPatchEntries(const fvMesh& mesh);

} // namespace Foam

#endif
