// SPDX-License-Identifier: GPL-3.0-or-later

#include "valueEntries.H"
#include "dictionaryChecks.H"
#include "openfoamVersion.H"

#include <map>

namespace Foam
{
namespace
{

wordList joined(wordList first, const wordList& second)
{
    first.append(second);
    return first;
}

//- Null for a function that is not ours to know
const wordList* settingsOfForm(const word& form)
{
    static const wordList table{"outOfBounds", "interpolationScheme"};
    static const wordList wave{
        "t0", "amplitude", "frequency", "scale", "level"};
    static const wordList ramp{"start", "duration"};
    static const std::map<word, wordList> settings{
        {"uniform", {}},
        {"nonuniform", {}},
        {"constant", {}},
        {"polynomial", {"coeffs"}},
        {"expression", {"variables", "functions<scalar>", "functions<vector>"}},
        {"table", joined(table, {"file", "values"})},
        {"tableFile", joined(table, {"file"})},
        {"csvFile", joined(
                        table, {"file", "nHeaderLine", "refColumn", "separator",
                                "componentColumns", "mergeSeparators"})},
        {"sine", joined(wave, laterWaveKeywords("sine"))},
        {"cosine", joined(wave, laterWaveKeywords("cosine"))},
        {"square",
         joined(joined(wave, {"markSpace"}), laterWaveKeywords("square"))},
        {"scale", {"scale"}},
        {"step", ramp},
        {"linearRamp", ramp},
        {"quadraticRamp", ramp},
        {"halfCosineRamp", ramp},
        {"quarterCosineRamp", ramp},
        {"quarterSineRamp", ramp},
        {"mappedFile", joined(
                           {"fieldTable", "setAverage", "perturb", "points",
                            "mapMethod", "offset"},
                           laterMappingKeywords())}};
    return settings.count(form) ? &settings.at(form) : nullptr;
}

//- A setting may itself be a function
wordList withCoeffs(const wordList& keys)
{
    wordList all(keys);
    for (const word& key : keys)
    {
        all.append(word(key + "Coeffs"));
    }
    return all;
}

const wordList& scalingKeywords()
{
    static const wordList keys =
        withCoeffs({"coordinateSystem", "scale1", "scale2", "scale3"});
    return keys;
}

//- Lists were typed as text, whatever the header of their file says
void markAsText(dictionary& entries)
{
    for (entry& item : entries)
    {
        item.isDict() ? markAsText(item.dict())
                      : void(item.stream().format(IOstream::ASCII));
    }
}

} // namespace
} // namespace Foam

Foam::word Foam::formOf(const dictionary& patch, const word& key)
{
    const entry* given = patch.findEntry(key, keyType::LITERAL);
    if (given && given->isDict())
    {
        return given->dict().getOrDefault<word>("type", word::null);
    }
    if (!given || given->stream().empty())
    {
        return word::null;
    }
    const token& first = given->stream()[0];
    return first.isWord()     ? first.wordToken()
           : first.isString() ? word("expression")
                              : word("uniform");
}

const Foam::dictionary&
Foam::settingsOf(const dictionary& patch, const word& key)
{
    return patch.isDict(key) ? patch.subDict(key)
                             : patch.optionalSubDict(key + "Coeffs");
}

bool Foam::isScaled(const dictionary& settings)
{
    const wordList& keys = scalingKeywords();
    return std::any_of(
        keys.begin(), keys.end(),
        [&](const word& key) { return settings.found(key); });
}

Foam::wordList
Foam::keywordsOf(const dictionary& patch, const word& key, const bool isMain)
{
    wordList keys(1, key);
    const wordList* settings = settingsOfForm(formOf(patch, key));
    if (!settings || !settings->empty())
    {
        keys.append(word(key + "Coeffs"));
        keys.append(settings ? withCoeffs(*settings) : wordList());
    }
    return isMain ? joined(keys, scalingKeywords()) : keys;
}

std::shared_ptr<Foam::dictionary>
Foam::entriesOf(const dictionary& patch, const word& key, const bool isMain)
{
    auto own = std::make_shared<dictionary>(patch.name());
    const wordList keys = keywordsOf(patch, key, isMain);
    for (const entry& item : patch)
    {
        if (keys.found(item.keyword()))
        {
            own->add(item.clone(*own).ptr());
        }
    }

    // A function that has a dictionary of its own looks nowhere else
    auto& settings = const_cast<dictionary&>(settingsOf(*own, key));
    if (&settings != own.get())
    {
        requireSingleValues(settings);
        if (settingsOfForm(formOf(patch, key)))
        {
            warnOfUnused(
                settings, joined(
                              keywordsOf(patch, key, true),
                              {"type", "value", "expression"}));
        }
        for (const word& beside : own->toc())
        {
            if (beside != key && beside != key + "Coeffs")
            {
                settings.set(own->lookupEntry(beside, keyType::LITERAL));
                own->remove(beside);
            }
        }
    }

    // Without one, v1912 returns the scaled values from freed memory
    if (isScaled(settings) && !settings.found("coordinateSystem"))
    {
        IStringStream text("coordinateSystem { type cartesian; origin (0 0 0); "
                           "e1 (1 0 0); e3 (0 0 1); }");
        const dictionary plain(text);
        settings.merge(plain);
    }
    markAsText(*own);
    return own;
}

void Foam::checkPatchKeywords(
    const dictionary& patch, const wordList& values, wordList known)
{
    // Releases took these beside any function
    static const wordList tolerated{
        "file",      "outOfBounds", "interpolationScheme",
        "t0",        "amplitude",   "frequency",
        "period",    "scale",       "level",
        "markSpace", "start",       "duration"};

    requireSingleValues(patch);
    bool hasFunction = false;
    for (const word& key : values)
    {
        const wordList own = keywordsOf(patch, key, key == values.first());
        hasFunction =
            hasFunction || (patch.found(key) && own.found(key + "Coeffs"));
        known.append(patch.found(key) ? own : wordList(1, key));
    }
    checkKeywords(patch, hasFunction ? joined(known, tolerated) : known);
    warnOfUnused(patch, known);
}
