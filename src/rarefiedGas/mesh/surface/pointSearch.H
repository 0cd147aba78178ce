// SPDX-License-Identifier: GPL-3.0-or-later
// Finds points of a fixed set by position.

#ifndef pointSearch_H
#define pointSearch_H

#include "pointField.H"

#include <memory>

namespace Foam
{

class pointSearch
{
    struct tree;

    std::unique_ptr<const tree> tree_;

public:
    explicit pointSearch(const UList<point>& points);

    ~pointSearch();

    //- The set must not be empty
    label nearest(const point& x) const;

    labelList within(const point& x, scalar radius) const;
};

} // namespace Foam

#endif
