// SPDX-License-Identifier: GPL-3.0-or-later
// Which entries of a patch make up one given value: its own, and the settings
// that OpenFOAM's functions keep beside it or in a dictionary.

#ifndef valueEntries_H
#define valueEntries_H

#include "dictionary.H"

#include <memory>

namespace Foam
{

//- uniform, nonuniform, expression or the type of a function. Empty if there is
//  no such entry.
word formOf(const dictionary& patch, const word& key);

//- The dictionary in which the value's function looks for its settings
const dictionary& settingsOf(const dictionary& patch, const word& key);

//- Whether they have a coordinate system, or factors along its axes
bool isScaled(const dictionary& settings);

//- The keywords of the patch that the value reads. Only a patch's main value is
//  scaled by the entries beside it.
wordList keywordsOf(const dictionary& patch, const word& key, bool isMain);

//- Those entries, in a dictionary that needs no parent. It warns of a setting
//  in the value's own dictionary that has no effect.
std::shared_ptr<dictionary>
entriesOf(const dictionary& patch, const word& key, bool isMain);

//- Stops on a keyword that is neither known nor read by one of these values, of
//  which the first is the main one
void checkPatchKeywords(
    const dictionary& patch, const wordList& values, wordList known);

} // namespace Foam

#endif
