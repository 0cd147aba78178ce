// SPDX-License-Identifier: GPL-3.0-or-later
// The calls that differ between OpenFOAM releases.

#ifndef openfoamVersion_H
#define openfoamVersion_H

#include "fvMesh.H"

namespace Foam
{

//- Keep a solver's residuals where the solverInfo function object finds them
template<class Performance>
void keepPerformance(const fvMesh& mesh, const Performance& performance)
{
#if OPENFOAM >= 2312
    mesh.data().setSolverPerformance(performance);
#else
    mesh.setSolverPerformance(performance);
#endif
}

//- Where a patch's expressions find their $names. Later releases move a field's
//  dictionary, which leaves the patches with a parent that no longer exists.
inline dictionary scopeOfPatch(const dictionary& patch)
{
#if OPENFOAM >= 2212
    dictionary alone(patch.name());
    alone.merge(patch);
    return alone;
#else
    return patch;
#endif
}

} // namespace Foam

#endif
