// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts the patches of a mesh by what molecules do there, and refuses those
// that a fixed velocity grid cannot treat.

#ifndef kineticPatches_H
#define kineticPatches_H

#include "nearestAxis.H"
#include "wedgeAxes.H"

namespace Foam
{

class fvMesh;
class fvPatch;

enum class patchKind
{
    empty,     //- Also the sides and the axis of a wedge
    cyclic,    //- Translational, and within a rank
    processor, //- Also a rotational cyclic within a rank
    mirror,
    physical //- A wall or an opening
};

//- On all ranks together
patchKind kindOf(const fvPatch& patch);

wedgeAxes wedgeOf(const fvMesh& mesh);

} // namespace Foam

#endif
