// SPDX-License-Identifier: GPL-3.0-or-later
// Checks on dictionary entries.

#include "dictionaryChecks.H"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>
#include <vector>

namespace Foam
{
namespace
{

//- Levenshtein distance, ignoring case
size_t editDistance(const std::string& a, const std::string& b)
{
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a)
    {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j < row.size(); ++j)
        {
            const bool same = std::tolower(letter) == std::tolower(b[j - 1]);
            const size_t replaced = diagonal + (same ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

//- VHS for variableHardSphere
std::string initialsOf(const std::string& name)
{
    std::string initials;
    for (const char letter : name)
    {
        if (initials.empty() || std::isupper(letter))
        {
            initials += char(std::toupper(letter));
        }
    }
    return initials;
}

std::string listed(const wordList& words)
{
    std::string text;
    for (const word& item : words)
    {
        text += (text.empty() ? "" : ", ") + item;
    }
    return text;
}

bool isUnknown(const word& key, const wordList& known)
{
    return !known.found(key) && key != "FoamFile" && key[0] != '_';
}

//- Where the number, string or list ends that begins with this token
label endOfValue(const tokenList& tokens, label at)
{
    const auto is = [&](const label i, const token::punctuationToken sign)
    { return i < tokens.size() && tokens[i] == sign; };

    // A list may begin with its size
    at += label(tokens[at].isLabel() && is(at + 1, token::BEGIN_LIST));
    label depth = 0;
    do
    {
        depth += label(is(at, token::BEGIN_LIST) || is(at, token::BEGIN_BLOCK))
                 - label(is(at, token::END_LIST) || is(at, token::END_BLOCK));
    } while (++at < tokens.size() && (depth > 0 || is(at, token::BEGIN_BLOCK)));
    return at;
}

} // namespace

word nearestWord(const word& given, const wordList& candidates)
{
    for (const word& candidate : candidates)
    {
        if (given.size() > 1 && given == initialsOf(candidate))
        {
            return candidate;
        }
    }
    const auto* nearest = std::min_element(
        candidates.begin(), candidates.end(),
        [&](const word& a, const word& b)
        { return editDistance(given, a) < editDistance(given, b); });
    return nearest == candidates.end() ? word::null : *nearest;
}

void checkKeywords(const dictionary& dict, const wordList& known)
{
    for (const entry& item : dict)
    {
        const word& key = item.keyword();
        if (isUnknown(key, known))
        {
            FatalIOErrorInFunction(dict)
                << "Unknown keyword '" << key << "'. Did you mean '"
                << nearestWord(key, known) << "'?" << nl
                << "Valid keywords: " << listed(known).c_str()
                << exit(FatalIOError);
        }
    }
}

void warnOfUnused(const dictionary& dict, const wordList& known)
{
    for (const word& key : dict.toc())
    {
        if (isUnknown(key, known))
        {
            WarningInFunction
                << "Entry '" << key << "' of " << dict.name()
                << " has no effect there." << nl << "    Correct or remove it,"
                << " or begin its name with _ if it is a variable of your own."
                << nl << endl;
        }
    }
}

void requireSingleValues(const dictionary& dict)
{
    const wordList withValue{
        "uniform", "nonuniform", "constant", "table", "polynomial"};
    for (const entry& item : dict)
    {
        if (item.isDict() || item.stream().size() < 2
            || item.keyword() == "dimensions" || item.keyword()[0] == '_')
        {
            continue;
        }
        const tokenList& tokens = item.stream();
        const bool hasForm =
            tokens[0].isWord() && withValue.found(tokens[0].wordToken());
        const label end = endOfValue(tokens, label(hasForm));
        if (end < tokens.size())
        {
            FatalIOErrorInFunction(dict)
                << "Entry '" << item.keyword() << "' of " << dict.name()
                << " goes on after its value, with '" << tokens[end] << "'."
                << nl << "End it with a semicolon. Write a number with a"
                << " decimal point, and without spaces, units or arithmetic."
                << exit(FatalIOError);
        }
    }
}

void unknownChoice(
    const dictionary& dict, const word& key, const word& value,
    const wordList& valid)
{
    FatalIOErrorInFunction(dict)
        << "Unknown " << key << " '" << value << "'. Did you mean '"
        << nearestWord(value, valid) << "'?" << nl
        << "Valid choices: " << listed(valid).c_str() << exit(FatalIOError);
    std::abort(); // Not reached: OpenFOAM's exit is not marked noreturn
}

word readChoice(const dictionary& dict, const word& key, const wordList& valid)
{
    if (!dict.found(key))
    {
        FatalIOErrorInFunction(dict)
            << "The entry '" << key
            << "' is missing. Set it to one of: " << listed(valid).c_str()
            << exit(FatalIOError);
    }
    word value = dict.get<word>(key);
    if (!valid.found(value))
    {
        unknownChoice(dict, key, value, valid);
    }
    return value;
}

word readChoice(
    const dictionary& dict, const word& key, const wordList& valid,
    const word& defaultValue)
{
    return dict.found(key) ? readChoice(dict, key, valid) : defaultValue;
}

scalar readNumber(const dictionary& dict, const word& key)
{
    if (!dict.found(key))
    {
        FatalIOErrorInFunction(dict)
            << "The entry '" << key << "' is missing. Add '" << key
            << " <number>;'" << exit(FatalIOError);
    }
    const ITstream& tokens = dict.lookup(key);
    if (tokens.size() != 1 || !tokens[0].isNumber()
        || !std::isfinite(tokens[0].number()))
    {
        FatalIOErrorInFunction(dict)
            << "The entry '" << key << "' must be one number and a semicolon,"
            << " with a decimal point (not a comma) and no unit."
            << exit(FatalIOError);
    }
    return tokens[0].number();
}

scalar readPositive(const dictionary& dict, const word& key)
{
    const scalar value = readNumber(dict, key);
    if (value <= 0)
    {
        FatalIOErrorInFunction(dict)
            << "The entry '" << key << "' is " << value
            << ", but it must be positive." << exit(FatalIOError);
    }
    return value;
}

scalar
readPositive(const dictionary& dict, const word& key, scalar defaultValue)
{
    return dict.found(key) ? readPositive(dict, key) : defaultValue;
}

} // namespace Foam

Foam::scalar Foam::readWithin(
    const dictionary& dict, const word& key, const scalar least,
    const scalar most)
{
    const scalar value = readNumber(dict, key);
    if (value < least || value > most)
    {
        FatalIOErrorInFunction(dict)
            << "Entry '" << key << "' is " << value << '.' << nl
            << "Give a value from " << least << " to " << most << '.'
            << exit(FatalIOError);
    }
    return value;
}

Foam::label Foam::readCount(
    const dictionary& dict, const word& key, const label defaultValue,
    const label least, const label most)
{
    const scalar value = dict.found(key) ? readNumber(dict, key) : defaultValue;
    if (value != std::floor(value) || value < least || value > most)
    {
        FatalIOErrorInFunction(dict)
            << "Entry '" << key << "' is " << value << '.' << nl
            << "Give a whole number from " << least << " to " << most << '.'
            << exit(FatalIOError);
    }
    return label(value);
}

Foam::scalar Foam::roundingOfText()
{
    return std::pow(10.0, 1.0 - IOstream::defaultPrecision());
}

Foam::dictionary Foam::subDictOrEmpty(const dictionary& dict, const word& key)
{
    if (dict.found(key) && !dict.isDict(key))
    {
        FatalIOErrorInFunction(dict)
            << "Entry '" << key << "' must be a dictionary." << nl << "Write "
            << key << " { ... }." << exit(FatalIOError);
    }
    return dict.subOrEmptyDict(key);
}
