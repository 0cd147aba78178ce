// SPDX-License-Identifier: GPL-3.0-or-later
// Tables of the type csvFile. OpenFOAM's reader ends one at an empty row
// without a word, and refuses most of what spreadsheets save.

#ifndef csvTable_H
#define csvTable_H

#include "dictionary.H"

namespace Foam
{

//- Replaces each function of that type, at any depth, by a table of its rows
void inlineCsvTables(dictionary& entries);

} // namespace Foam

#endif
