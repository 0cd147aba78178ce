// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallScattering.H"
#include "dictionaryChecks.H"

namespace Foam
{

wordList wallScattering::keywords()
{
    return {
        "accommodation", "normalAccommodation", "tangentialAccommodation",
        "rotationalAccommodation"};
}

wallScattering wallScattering::read(const dictionary& dict, const scalar least)
{
    const auto within = [&](const word& key, const scalar most)
    { return dict.found(key) ? readWithin(dict, key, least, most) : 1; };
    wallScattering wall{
        within("accommodation", 1), within("normalAccommodation", 1),
        within("tangentialAccommodation", 2)};
    if (dict.found("rotationalAccommodation"))
    {
        wall.rotational = readWithin(dict, "rotationalAccommodation", 0, 1);
    }
    return wall;
}

std::string wallScattering::description() const
{
    const auto shown = [](const scalar x)
    { return std::string(word::printf("%.6g", x)); };
    std::string text =
        !isMaxwells()
            ? "a Cercignani-Lampis wall of the accommodations " + shown(normal)
                  + " (normal) and " + shown(tangential) + " (tangential)"
        : accommodation < 1
            ? "a Maxwell wall of the accommodation " + shown(accommodation)
            : "a diffuse wall";
    if (rotational != ofEnergy())
    {
        text += ", with the rotational accommodation " + shown(rotational);
    }
    return text;
}

} // namespace Foam
