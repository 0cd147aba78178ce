// SPDX-License-Identifier: GPL-3.0-or-later
// Input of other OpenFOAM solvers that changes the physics there, and not here

#ifndef unusedInput_H
#define unusedInput_H

#include "dictionary.H"

namespace Foam
{

class fvMesh;

//- The entries of a field of the start time; none if there is no such field
dictionary
fieldEntries(const fvMesh& mesh, const word& name, const word& className);

//- The entries of a dictionary of the case; none if there is no such file
dictionary
optionalFile(const fvMesh& mesh, const word& folder, const word& name);

//- Warns of sources, gravity, moving frames and the like, and stops on the
//  patch types and function objects that cannot work here
void checkUnusedInput(const fvMesh& mesh);

} // namespace Foam

#endif
