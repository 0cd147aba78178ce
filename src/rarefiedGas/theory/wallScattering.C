// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallScattering.H"
#include "dictionaryChecks.H"

namespace Foam
{

wallScattering wallScattering::read(const dictionary& dict)
{
    // A wall that takes nothing has no finite slip or jump
    constexpr scalar least = 1e-4;

    const auto within = [&](const word& key, const scalar most)
    { return dict.found(key) ? readWithin(dict, key, least, most) : 1; };
    return {
        within("accommodation", 1), within("normalAccommodation", 1),
        within("tangentialAccommodation", 2)};
}

} // namespace Foam
