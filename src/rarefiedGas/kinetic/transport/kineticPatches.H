// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts the patches of a mesh by what molecules do there, and refuses those
// that a fixed velocity grid cannot treat.

#ifndef kineticPatches_H
#define kineticPatches_H

#include "vector.H"

namespace Foam
{

class fvPatch;

enum class patchKind
{
    empty,
    cyclic,
    processor,
    mirror,
    physical //- A wall or an opening
};

patchKind kindOf(const fvPatch& patch);

//- The axis that a vector is nearest to
direction nearestAxis(const vector& v);

//- Whether its angle with that axis is under the tolerance
bool isAlongAxis(const vector& v, scalar tolerance);

} // namespace Foam

#endif
