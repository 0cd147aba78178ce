// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's patch types on an opening. Most of them need the fields of its own
// solvers, so their entries are read as those of the type opening.

#ifndef stockOpenings_H
#define stockOpenings_H

#include "localIOdictionary.H"

namespace Foam
{

class fvMesh;

//- The file of a field at the present time, with its openings so translated. It
//  warns of the entries that have no effect.
class solverFieldFile : public localIOdictionary
{
public:
    solverFieldFile(
        const fvMesh& mesh, const word& name, const word& className);
};

//- The types that an opening may have in that field, beside zeroGradient
wordList openingTypes(const word& field);

} // namespace Foam

#endif
