// SPDX-License-Identifier: GPL-3.0-or-later
// Some blocks of nodes, in the order in which to take them

#ifndef blockRange_H
#define blockRange_H

#include <algorithm>
#include <climits>

namespace Foam
{

struct blockRange
{
    //- Places in the order; the last is not included
    int first = 0;
    int last = INT_MAX;

    //- The block at each place; null if that is its number
    const int* order = nullptr;

    struct iterator
    {
        int place;
        const int* order;

        int operator*() const { return order ? order[place] : place; }
        void operator++() { ++place; }
        bool operator!=(const iterator& end) const { return place < end.place; }
    };

    iterator begin() const { return {first, order}; }
    iterator end() const { return {last, order}; }

    int size() const { return std::max(last - first, 0); }

    //- Up to "count" of them, after skipping some
    blockRange part(const int skipped, const int count) const
    {
        return {
            first + skipped, std::min(first + skipped + count, last), order};
    }
};

} // namespace Foam

#endif
