// SPDX-License-Identifier: GPL-3.0-or-later

#include "rankHalo.H"

#include <algorithm>

Foam::rankHalo::rankHalo(const globalIndex& items, const labelUList& numbers)
    : numbers_(numbers)
{
    std::sort(numbers_.begin(), numbers_.end());
    numbers_.resize(label(
        std::unique(numbers_.begin(), numbers_.end()) - numbers_.begin()));

    places_ = numbers_;
    List<Map<label>> remotePlaces;
    map_ = std::make_shared<mapDistribute>(items, places_, remotePlaces);
}

Foam::label Foam::rankHalo::find(const label number) const
{
    return label(
        std::lower_bound(numbers_.begin(), numbers_.end(), number)
        - numbers_.begin());
}
