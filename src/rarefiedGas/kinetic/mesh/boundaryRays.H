// SPDX-License-Identifier: GPL-3.0-or-later
// How far straight lines go through the gas. Every rank tries a few thousand
// of them on its own faces, which costs less than a search tree would.

#ifndef boundaryRays_H
#define boundaryRays_H

#include "pointField.H"
#include "transportMesh.H"

namespace Foam
{

class boundaryRays
{
    struct facet
    {
        std::array<point, 3> corners;
        point centre;
        scalar radiusSqr;

        //- Out of the gas
        vector normal;
        bool isPhysical;
    };

    const transportMesh& cells_;
    std::vector<facet> facets_;

    //- Of a wedge: a point on it
    point onAxis_ = Zero;

    //- A distance, and the normal of the mirror there; zero at any other end
    using hit = Tuple2<scalar, vector>;

    hit nearestOnRank(const point& start, const vector& heading) const;

public:
    //- To the first wall or opening, and to the first boundary of any kind
    struct reach
    {
        scalar whole = GREAT;
        scalar straight = GREAT;
    };

    explicit boundaryRays(const transportMesh& cells);

    //- On all ranks together, with the same lines. They are reflected at
    //  mirrors and at the axis, and for a likeness at cyclics too.
    std::vector<reach> cast(pointField starts, vectorField headings) const;

    //- From the axis of a wedge
    scalar radius(const point& x) const;
};

} // namespace Foam

#endif
