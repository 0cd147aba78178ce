// SPDX-License-Identifier: GPL-3.0-or-later
// Checks on dictionary entries. Each failure is a FatalIOError that names the
// file, the entry and the remedy.

#ifndef dictionaryChecks_H
#define dictionaryChecks_H

#include "dictionary.H"
#include "wordList.H"

namespace Foam
{

//- The candidate that the fewest edits turn the given word into, ignoring case
word nearestWord(const word& given, const wordList& candidates);

//- Stop on a keyword that is not known. Keywords that start with an underscore
//  are the user's own variables.
void checkKeywords(const dictionary& dict, const wordList& known);

//- The same where OpenFOAM or a release passed over such keywords
void warnOfUnused(const dictionary& dict, const wordList& known);

//- Stop on an entry that goes on after its number, list or string, as a decimal
//  comma or a lost semicolon makes it. OpenFOAM's fields drop the rest.
void requireSingleValues(const dictionary& dict);

//- Stop, because the value of the keyword is none of the valid ones
[[noreturn]] void unknownChoice(
    const dictionary& dict, const word& key, const word& value,
    const wordList& valid);

//- The value of the keyword, which must be one of the valid ones
word readChoice(const dictionary& dict, const word& key, const wordList& valid);

word readChoice(
    const dictionary& dict, const word& key, const wordList& valid,
    const word& defaultValue);

//- The value of the keyword, which must be one finite number
scalar readNumber(const dictionary& dict, const word& key);

//- The value of the keyword, which must be a number above zero
scalar readPositive(const dictionary& dict, const word& key);

scalar
readPositive(const dictionary& dict, const word& key, scalar defaultValue);

//- The value of the keyword, which must be a number within the limits
scalar
readWithin(const dictionary& dict, const word& key, scalar least, scalar most);

//- The value of the keyword, which must be a whole number within the limits
label readCount(
    const dictionary& dict, const word& key, label defaultValue, label least,
    label most);

//- The relative error of a number that was written as text
scalar roundingOfText();

//- The sub-dictionary, or an empty one if there is no such entry. Any other
//  kind of entry is an error.
dictionary subDictOrEmpty(const dictionary& dict, const word& key);

} // namespace Foam

#endif
