// SPDX-License-Identifier: GPL-3.0-or-later
// The pattern in which the nodes of a velocity grid lie. Three numbers index a
// node, and each octant is a mirror image of the first.

#ifndef nodeLattice_H
#define nodeLattice_H

#include "wedgeAxes.H"

#include <array>
#include <vector>

namespace Foam
{

class nodeLattice
{
public:
    using index = std::array<label, 3>;
    using axisFlags = std::array<bool, 3>;
    using weightedNodes = std::vector<std::pair<index, scalar>>;

    virtual ~nodeLattice() = default;

    //- One more than the highest of each number
    virtual index extents() const = 0;

    virtual std::vector<index> firstOctant() const = 0;

    //- Orders some of those, so that the nodes of a block point the same way
    //  along the axes that count
    virtual void
    groupByDirection(index* first, label count, const axisFlags& counts) const
    {
    }

    virtual index reflected(index i, direction axis) const = 0;

    virtual vector velocity(const index& i) const = 0;
    virtual scalar weight(const index& i) const = 0;

    //- Rises along the path of a molecule on a wedge
    virtual label level(const index& i, const wedgeAxes& wedge) const = 0;

    //- For interpolation by polynomials through so many nodes each way. Some
    //  may lie outside the grid.
    virtual weightedNodes around(const vector& zeta, int nPoints) const = 0;
};

} // namespace Foam

#endif
