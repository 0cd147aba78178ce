// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallAccommodation.H"
#include "dictionaryChecks.H"
#include "fvMesh.H"
#include "unusedInput.H"

namespace Foam
{
namespace
{

const char* const kineticFile = "constant/boltzmannProperties";

//- Adds the fields' entries, and returns where each of all stands
HashTable<word> gatherEntries(
    const fvPatch& patch, const wallLaw& ofT, const wallLaw& ofU,
    dictionary& entries)
{
    HashTable<word> places;
    for (const word& key : entries.toc())
    {
        places.set(key, word(kineticFile, false));
    }
    for (const auto& [field, law] :
         {std::pair("T", &ofT), std::pair("U", &ofU)})
    {
        const word place(
            patch.boundaryMesh().mesh().time().timeName() + '/' + field, false);
        for (const entry& item : law->accommodations())
        {
            const word& key = item.keyword();
            const scalar value = item.get<scalar>();
            if (!entries.found(key))
            {
                entries.add(item);
                places.set(key, place);
            }
            else if (mag(readNumber(entries, key) - value) > 1e-12)
            {
                FatalErrorInFunction
                    << "Entry '" << key << "' of patch " << patch.name()
                    << " is " << readNumber(entries, key) << " in "
                    << places[key] << ", but " << value << " in " << place
                    << '.' << nl << "A wall has one: remove the other. For"
                    << " momentum and energy to differ, give"
                    << " tangentialAccommodation and normalAccommodation."
                    << exit(FatalError);
            }
        }
    }
    return places;
}

} // namespace

bool wallAccommodation::isKnown(const word& type)
{
    return type == "diffuseWall" || type == "maxwellWall"
           || type == "cercignaniLampisWall";
}

dictionary wallAccommodation::conditionsOf(const fvMesh& mesh)
{
    const dictionary kinetic =
        optionalFile(mesh, "constant", "boltzmannProperties");
    dictionary conditions(fileName(kineticFile) / "boundaries");

    // A plain copy would refer to the file's dictionary, which is soon gone
    conditions.merge(subDictOrEmpty(kinetic, "boundaries"));
    return conditions;
}

wallAccommodation::wallAccommodation(
    const fvPatch& patch, const wallLaw& ofT, const wallLaw& ofU,
    const dictionary& conditions)
    : entries(conditions.subOrEmptyDict(patch.name()))
{
    const HashTable<word> places = gatherEntries(patch, ofT, ofU, entries);
    type = entries.getOrDefault<word>(
        "type", entries.found("normalAccommodation")
                        || entries.found("tangentialAccommodation")
                    ? "cercignaniLampisWall"
                : entries.found("accommodation") ? "maxwellWall"
                                                 : "diffuseWall");
    givesRotational = entries.found("rotationalAccommodation");
    for (const char* key :
         {"sticking", "outgassing", "vapourPressure", "power"})
    {
        if (isKnown(type) && entries.found(key))
        {
            FatalIOErrorInFunction(entries)
                << "Entry '" << key
                << "' of a wall belongs into T, and not into " << kineticFile
                << '.' << nl << "Move it to patch " << patch.name() << " there."
                << exit(FatalIOError);
        }
    }
    if (isKnown(type))
    {
        scattering = wallScattering::read(entries, 0);
    }
    else if (givesRotational)
    {
        scattering.rotational =
            readWithin(entries, "rotationalAccommodation", 0, 1);
    }
    entries.remove("rotationalAccommodation");
    if (type == "maxwellWall")
    {
        readNumber(entries, "accommodation");
    }

    for (const word& key : wallScattering::keywords())
    {
        const word owner =
            key == "accommodation" ? "maxwellWall" : "cercignaniLampisWall";
        if (!isKnown(type) || type == owner || !entries.found(key))
        {
            continue;
        }
        if (readNumber(entries, key) != 1)
        {
            FatalErrorInFunction
                << "Entry '" << key << "' of patch " << patch.name() << " in "
                << places[key] << " is for a " << owner << ", but "
                << (entries.found("type")
                        ? "the type in " + word(kineticFile, false)
                        : word("another entry", false))
                       .c_str()
                << " makes that patch a " << type << '.' << nl
                << "Remove the one or the other." << exit(FatalError);
        }
        entries.remove(key);
    }
}

} // namespace Foam
