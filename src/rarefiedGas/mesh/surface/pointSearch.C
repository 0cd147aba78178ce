// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointSearch.H"
#include "indexedOctree.H"
#include "treeDataPoint.H"

namespace Foam
{

pointSearch::pointSearch(const UList<point>& points) : points_(points)
{
    if (points_.empty())
    {
        return;
    }

    // A lopsided cube, so that flat or regular sets avoid its dividing planes
    const boundBox tight(points_, false);
    const scalar size = tight.mag() > 0 ? tight.mag() : 1;
    const treeBoundBox box(
        tight.min() - size * vector(0.0137, 0.0171, 0.0113),
        tight.min() + 1.01 * size * vector::one);

    const label levels = 20;
    const scalar leafSize = 10;
    const scalar duplicity = 3;
    tree_ = std::make_unique<indexedOctree<treeDataPoint>>(
        treeDataPoint(points_), box, levels, leafSize, duplicity);
}

pointSearch::~pointSearch() = default;

label pointSearch::nearest(const point& x) const
{
    const scalar reach = 2 * (mag(x - points_[0]) + tree_->bb().mag());
    return tree_->findNearest(x, sqr(reach)).index();
}

labelList pointSearch::within(const point& x, const scalar radius) const
{
    return tree_ ? tree_->findSphere(x, sqr(radius)) : labelList();
}

} // namespace Foam
