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

//- Tells a new file handler whether the ranks have roots of their own
inline void setDistributed(const fileOperation& handler, const bool distributed)
{
#if OPENFOAM >= 2012
    const_cast<fileOperation&>(handler).distributed(distributed);
#endif
}

//- The settings of sine, cosine or square that v1912 lacks
inline wordList laterWaveKeywords(const word& type)
{
#if OPENFOAM >= 2012
    return type == "square" ? wordList{"period", "mark", "space"}
                            : wordList(1, word("period"));
#else
    return {};
#endif
}

//- The same of mappedFile
inline wordList laterMappingKeywords()
{
#if OPENFOAM >= 2212
    return {
        "sampleFormat", "sampleFile", "readOptions", "filterRadius",
        "filterSweeps"};
#else
    return {};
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
