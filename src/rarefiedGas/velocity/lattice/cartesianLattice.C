// SPDX-License-Identifier: GPL-3.0-or-later

#include "cartesianLattice.H"
#include "lagrangeWeights.H"
#include "nodeField.H"

#include <algorithm>

Foam::nodeLattice::index Foam::cartesianLattice::extents() const
{
    return {axes_[0].size(), axes_[1].size(), axes_[2].size()};
}

std::vector<Foam::nodeLattice::index>
Foam::cartesianLattice::firstOctant() const
{
    std::vector<index> inside;
    index i;
    for (i[0] = axes_[0].halfSize(); i[0] < axes_[0].size(); ++i[0])
    {
        for (i[1] = axes_[1].halfSize(); i[1] < axes_[1].size(); ++i[1])
        {
            for (i[2] = axes_[2].halfSize(); i[2] < axes_[2].size(); ++i[2])
            {
                if (magSqr(velocity(i)) < sqr(radius_))
                {
                    inside.push_back(i);
                }
            }
        }
    }
    return inside;
}

void Foam::cartesianLattice::groupByDirection(
    index* first, label count, const axisFlags& counts) const
{
    if (count <= nodesPerBlock)
    {
        return;
    }

    const auto heading = [&](const index& i)
    {
        vector v = velocity(i);
        for (direction d = 0; d < 3; ++d)
        {
            v[d] = counts[d] ? v[d] : 0;
        }
        return v / (mag(v) + VSMALL);
    };

    vector low = vector::one;
    vector high = vector::zero;
    for (label i = 0; i < count; ++i)
    {
        low = min(low, heading(first[i]));
        high = max(high, heading(first[i]));
    }
    const vector spread = high - low;
    const auto widest = direction(
        std::max_element(spread.begin(), spread.end()) - spread.begin());

    std::stable_sort(
        first, first + count,
        [&](const index& a, const index& b)
        { return heading(a)[widest] < heading(b)[widest]; });

    const label half = (count / nodesPerBlock + 1) / 2 * nodesPerBlock;
    groupByDirection(first, half, counts);
    groupByDirection(first + half, count - half, counts);
}

Foam::nodeLattice::index
Foam::cartesianLattice::reflected(index i, const direction axis) const
{
    i[axis] = axes_[axis].size() - 1 - i[axis];
    return i;
}

Foam::vector Foam::cartesianLattice::velocity(const index& i) const
{
    return {axes_[0][i[0]], axes_[1][i[1]], axes_[2][i[2]]};
}

Foam::scalar Foam::cartesianLattice::weight(const index& i) const
{
    return axes_[0].weight(i[0]) * axes_[1].weight(i[1])
           * axes_[2].weight(i[2]);
}

Foam::label
Foam::cartesianLattice::level(const index& i, const wedgeAxes& wedge) const
{
    // The radial speed only rises. The azimuthal one rises while the molecule
    // nears the axis, and then falls.
    const auto fromMiddle = [&](const direction d)
    { return 2 * i[d] + 1 - axes_[d].size(); };
    const label radial = wedge.outward * fromMiddle(wedge.radial);
    const label left =
        axes_[wedge.azimuthal].size() - mag(fromMiddle(wedge.azimuthal));
    return radial + (radial > 0 ? left : -left);
}

Foam::nodeLattice::weightedNodes
Foam::cartesianLattice::around(const vector& zeta, const int nPoints) const
{
    const auto along = [&](const direction d)
    { return lagrangeWeights(axes_[d], zeta[d], nPoints); };
    const auto ofX = along(0);
    const auto ofY = along(1);

    weightedNodes nodes;
    for (const auto& [k, z] : along(2))
    {
        for (const auto& [j, y] : ofY)
        {
            for (const auto& [i, x] : ofX)
            {
                nodes.push_back({{i, j, k}, x * y * z});
            }
        }
    }
    return nodes;
}
