// SPDX-License-Identifier: GPL-3.0-or-later
// Dictionaries that the first rank reads for all. Later releases of OpenFOAM
// call them "stream" on the others, whose errors would then name no file.

#ifndef globalDictionary_H
#define globalDictionary_H

#include "IOobject.H"
#include "dictionary.H"

namespace Foam
{

// All ranks must call these together.

//- Gives it and its entries the names that they have on the first rank
void nameOnAllRanks(const dictionary& dict);

//- A file of the folder constant, which must exist
dictionary readProperties(const objectRegistry& mesh, const word& name);

} // namespace Foam

#endif
