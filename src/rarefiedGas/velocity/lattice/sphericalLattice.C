// SPDX-License-Identifier: GPL-3.0-or-later

#include "sphericalLattice.H"
#include "lagrangeWeights.H"

#include <algorithm>

namespace Foam
{
namespace
{

constexpr label overlap = 2;

//- Lagrange's weights in the number of an angle. Where the angles crowd, f is
//  far smoother in that than in the angle itself.
std::vector<std::pair<int, scalar>> weightsInCount(
    const std::vector<scalar>& angles, const scalar angle, const int nPoints)
{
    auto weights = lagrangeWeights(angles, angle, nPoints);
    const int n = int(weights.size());
    const int first = weights[0].first;
    scalar count = 0;
    for (const auto& [i, weight] : lagrangeWeights(angles, angle, 2))
    {
        count += weight * (i - first);
    }
    const int below = min(int(count), n - 2);
    for (int step = 0; n > 2 && step < 8; ++step)
    {
        scalar miss = angle;
        for (int i = 0; i < n; ++i)
        {
            scalar& weight = weights[i].second = 1;
            for (int j = 0; j < n; ++j)
            {
                weight *= i == j ? 1 : (count - j) / (i - j);
            }
            miss -= weight * angles[first + i];
        }
        count += miss / (angles[first + below + 1] - angles[first + below]);
    }
    return weights;
}

} // namespace
} // namespace Foam

Foam::sphericalLattice::sphericalLattice(
    const direction pole, rule speeds, std::vector<ring> rings)
    : pole_(pole), speeds_(std::move(speeds)), rings_(std::move(rings))
{
    const auto nRings = label(rings_.size());
    for (label j = 0; j < 2 * nRings; ++j)
    {
        const ring& own = rings_[ringOf({0, j, 0})];
        latitudes_.push_back(j < nRings ? -own.latitude.x : own.latitude.x);

        const auto n = label(own.angles.size());
        std::vector<scalar>& circle = circles_.emplace_back();
        for (label k = -overlap; k < 4 * n + overlap; ++k)
        {
            const label quadrant = (k + 4 * n) / n - 4;
            const scalar angle =
                own.angles[angleOf({0, j, (k + 4 * n) % (4 * n)})].x;
            circle.push_back(
                quadrant % 2 ? (quadrant + 1) * M_PI_2 - angle
                             : quadrant * M_PI_2 + angle);
        }
    }
    for (label j = 0; j < overlap; ++j)
    {
        const scalar beyond = M_PI - rings_[nRings - 1 - j].latitude.x;
        latitudes_.insert(latitudes_.begin(), -beyond);
        latitudes_.push_back(beyond);
    }
}

Foam::label Foam::sphericalLattice::ringOf(const index& i) const
{
    const auto n = label(rings_.size());
    return i[1] < n ? n - 1 - i[1] : i[1] - n;
}

Foam::label Foam::sphericalLattice::angleOf(const index& i) const
{
    const auto n = label(rings_[ringOf(i)].angles.size());
    return min(i[2] % (2 * n), 2 * n - 1 - i[2] % (2 * n));
}

Foam::label Foam::sphericalLattice::nDirections() const
{
    label n = 0;
    for (const ring& own : rings_)
    {
        n += 8 * label(own.angles.size());
    }
    return n;
}

Foam::nodeLattice::index
Foam::sphericalLattice::along(index i, const label step) const
{
    const label n = 4 * label(rings_[ringOf(i)].angles.size());
    i[2] = (i[2] + step + n) % n;
    return i;
}

Foam::nodeLattice::index Foam::sphericalLattice::extents() const
{
    label most = 0;
    for (const ring& own : rings_)
    {
        most = max(most, label(own.angles.size()));
    }
    return {label(speeds_.size()), 2 * label(rings_.size()), 4 * most};
}

std::vector<Foam::nodeLattice::index>
Foam::sphericalLattice::firstOctant() const
{
    const auto nRings = label(rings_.size());
    std::vector<index> nodes;
    for (label j = 0; j < nRings; ++j)
    {
        for (label k = 0; k < label(rings_[j].angles.size()); ++k)
        {
            for (label i = 0; i < label(speeds_.size()); ++i)
            {
                nodes.push_back({i, nRings + j, k});
            }
        }
    }

    // On a plane mesh, the nodes of one angle point the same way
    if (nDirections() == extents()[1] * extents()[2])
    {
        std::stable_sort(
            nodes.begin(), nodes.end(),
            [](const index& a, const index& b) { return a[2] < b[2]; });
    }
    return nodes;
}

Foam::nodeLattice::index
Foam::sphericalLattice::reflected(index i, const direction axis) const
{
    if (axis == pole_)
    {
        i[1] = 2 * label(rings_.size()) - 1 - i[1];
        return i;
    }
    const auto n = label(rings_[ringOf(i)].angles.size());
    i[2] = ((axis == (pole_ + 1) % 3 ? 6 : 4) * n - 1 - i[2]) % (4 * n);
    return i;
}

Foam::vector Foam::sphericalLattice::velocity(const index& i) const
{
    // From the first octant, so that the images are exact
    const ring& own = rings_[ringOf(i)];
    const scalar angle = own.angles[angleOf(i)].x;
    const label quadrant = i[2] / label(own.angles.size());
    const scalar across = std::cos(own.latitude.x);

    vector heading;
    heading[pole_] =
        sign(latitudes_[i[1] + overlap]) * std::sin(own.latitude.x);
    heading[(pole_ + 1) % 3] =
        (quadrant % 3 == 0 ? across : -across) * std::cos(angle);
    heading[(pole_ + 2) % 3] =
        (quadrant < 2 ? across : -across) * std::sin(angle);
    return speeds_[i[0]].x * heading;
}

Foam::scalar Foam::sphericalLattice::weight(const index& i) const
{
    const ring& own = rings_[ringOf(i)];
    return speeds_[i[0]].weight * own.latitude.weight
           * own.angles[angleOf(i)].weight;
}

Foam::label
Foam::sphericalLattice::level(const index& i, const wedgeAxes& wedge) const
{
    const label steps = wedge.radial == (pole_ + 1) % 3
                            ? label(rings_[0].angles.size()) - angleOf(i)
                            : angleOf(i) + 1;
    return wedge.outward * velocity(i)[wedge.radial] > 0 ? steps : -steps;
}

Foam::nodeLattice::weightedNodes
Foam::sphericalLattice::onSphere(const vector& heading, const int nPoints) const
{
    const scalar x = heading[(pole_ + 1) % 3];
    const scalar y = heading[(pole_ + 2) % 3];
    const label last = 2 * label(rings_.size()) - 1;

    weightedNodes nodes;
    for (const auto& [place, ofRing] : weightsInCount(
             latitudes_, std::atan2(heading[pole_], std::hypot(x, y)), nPoints))
    {
        const label n = place - overlap;
        const label j = n < 0 ? -1 - n : n > last ? 2 * last + 1 - n : n;
        const scalar angle =
            M_PI + (j == n ? std::atan2(-y, -x) : std::atan2(y, x));
        for (const auto& [k, share] :
             weightsInCount(circles_[j], angle, nPoints))
        {
            nodes.emplace_back(along({0, j, k}, -overlap), ofRing * share);
        }
    }
    return nodes;
}

Foam::nodeLattice::weightedNodes
Foam::sphericalLattice::around(const vector& zeta, const int nPoints) const
{
    std::vector<scalar> speeds;
    for (const quadraturePoint& speed : speeds_)
    {
        speeds.push_back(speed.x);
    }
    const weightedNodes directions = onSphere(zeta, nPoints);
    weightedNodes nodes;
    for (const auto& [i, ofSpeed] : lagrangeWeights(speeds, mag(zeta), nPoints))
    {
        for (const auto& [node, share] : directions)
        {
            nodes.push_back({{i, node[1], node[2]}, ofSpeed * share});
        }
    }
    return nodes;
}
