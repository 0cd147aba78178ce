// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointSearch.H"
#include "ListOps.H"

#include <unsupported/Eigen/BVH>

namespace Foam
{
namespace
{

using box = Eigen::AlignedBox3d;

Eigen::Vector3d positionOf(const point& x)
{
    return {x.x(), x.y(), x.z()};
}

} // namespace

//- Its boxes are as flat as a wall, which shortens a search from afar
struct pointSearch::tree
{
    std::vector<box> points;
    Eigen::KdBVH<double, 3, label> boxes;

    //- Calls action(point, the square of its distance) for the points of a box
    //  with a square up to the limit, which the action may lower
    template<class Action>
    void visit(
        const int index, const Eigen::Vector3d& x, const double& limit,
        const Action& action) const
    {
        using volumes = decltype(boxes)::VolumeIterator;
        volumes child = nullptr, lastChild = nullptr;
        const label *leaf = nullptr, *lastLeaf = nullptr;
        boxes.getChildren(index, child, lastChild, leaf, lastLeaf);
        for (; leaf != lastLeaf; ++leaf)
        {
            const double square = points[*leaf].squaredExteriorDistance(x);
            if (square <= limit)
            {
                action(*leaf, square);
            }
        }

        std::pair<double, int> nearer{-1, -1}, farther{-1, -1};
        for (auto* next = &nearer; child != lastChild; ++child, next = &farther)
        {
            *next = {
                boxes.getVolume(*child).squaredExteriorDistance(x), *child};
        }
        if (farther.first < nearer.first)
        {
            std::swap(nearer, farther);
        }
        for (const auto& [square, inner] : {nearer, farther})
        {
            if (inner >= 0 && square <= limit)
            {
                visit(inner, x, limit, action);
            }
        }
    }
};

pointSearch::pointSearch(const UList<point>& points)
{
    auto made = std::make_unique<tree>();
    for (const point& x : points)
    {
        made->points.emplace_back(positionOf(x));
    }
    const labelList numbers(identity(points.size()));
    made->boxes.init(
        numbers.begin(), numbers.end(), made->points.begin(),
        made->points.end());
    tree_ = std::move(made);
}

pointSearch::~pointSearch() = default;

label pointSearch::nearest(const point& x) const
{
    std::pair<double, label> best{VGREAT, 0};
    tree_->visit(
        tree_->boxes.getRootIndex(), positionOf(x), best.first,
        [&](const label i, const double square) {
            best = std::min(best, {square, i});
        });
    return best.second;
}

labelList pointSearch::within(const point& x, const scalar radius) const
{
    labelList found;
    tree_->visit(
        tree_->boxes.getRootIndex(), positionOf(x), sqr(radius),
        [&](const label i, double) { found.append(i); });
    sort(found);
    return found;
}

} // namespace Foam
