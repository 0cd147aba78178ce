// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityGrid.H"

#include <algorithm>
#include <map>

Foam::velocityGrid::velocityGrid(
    axisList axes, scalar radius, const axisFlags& even, const wedgeAxes& wedge)
    : axes_(std::move(axes)), radius_(radius), even_(even), wedge_(wedge)
{
    for (direction d = 0; d < 3; ++d)
    {
        if (!even_[d])
        {
            signBit_[d] = nOctants_;
            nOctants_ *= 2;
        }
    }

    std::vector<index> octant = firstOctant();
    nodesPerOctant_ = label(octant.size());
    octant = inBlocks(octant);

    // The kernels take blocks four at a time
    const label unit = nodesPerBlock * max(label(1), 4 / nOctants_);
    octantSize_ = (label(octant.size()) + unit - 1) / unit * unit;

    indices_.resize(size(), index{});
    velocities_.resize(size(), vector::zero);
    weights_.resize(size(), 0);
    nodeAt_.resize(
        std::size_t(axes_[0].size()) * axes_[1].size() * axes_[2].size(), -1);

    // Downwards, so that an even axis ends with its positive index
    for (label signs = 7; signs >= 0; --signs)
    {
        for (label local = 0; local < label(octant.size()); ++local)
        {
            index i = octant[local];
            if (i[0] < 0)
            {
                continue;
            }
            label node = local;
            scalar weight = 1;
            for (direction d = 0; d < 3; ++d)
            {
                weight *= axes_[d].weight(i[d]);
                if (signs & (1 << d))
                {
                    i[d] = axes_[d].size() - 1 - i[d];
                    node += signBit_[d] * octantSize_;
                }
            }
            nodeAt_[flat(i)] = node;
            indices_[node] = i;
            velocities_[node] = velocity(i);
            weights_[node] += weight;
        }
    }
}

std::vector<Foam::velocityGrid::index> Foam::velocityGrid::firstOctant() const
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

void Foam::velocityGrid::groupByDirection(index* first, label count) const
{
    if (count <= nodesPerBlock)
    {
        return;
    }

    const auto heading = [this](const index& i)
    {
        vector v = velocity(i);
        for (direction d = 0; d < 3; ++d)
        {
            v[d] = even_[d] || (wedge_.exist() && d == wedge_.azimuthal) ? 0
                                                                         : v[d];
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
    groupByDirection(first, half);
    groupByDirection(first + half, count - half);
}

Foam::label Foam::velocityGrid::level(const index& i) const
{
    if (!wedge_.exist())
    {
        return 0;
    }

    // The radial speed only rises. The azimuthal one rises while the molecule
    // nears the axis, and then falls.
    const auto fromMiddle = [&](const direction d)
    { return 2 * i[d] + 1 - axes_[d].size(); };
    const label radial = wedge_.outward * fromMiddle(wedge_.radial);
    const label left =
        axes_[wedge_.azimuthal].size() - mag(fromMiddle(wedge_.azimuthal));
    return radial + (radial > 0 ? left : -left);
}

std::vector<Foam::velocityGrid::index>
Foam::velocityGrid::inBlocks(std::vector<index> octant) const
{
    std::map<label, std::vector<index>> levels;
    for (const index& i : octant)
    {
        levels[level(i)].push_back(i);
    }
    octant.clear();
    for (auto& [number, nodes] : levels)
    {
        groupByDirection(nodes.data(), label(nodes.size()));
        octant.insert(octant.end(), nodes.begin(), nodes.end());
        while (octant.size() % nodesPerBlock != 0)
        {
            octant.push_back({-1, -1, -1});
        }
    }
    return octant;
}

bool Foam::velocityGrid::isUniform() const
{
    return axes_[0].isUniform() && axes_[1].isUniform() && axes_[2].isUniform();
}

std::vector<std::pair<Foam::label, Foam::scalar>>
Foam::velocityGrid::surrounding(const vector& zeta) const
{
    index low{};
    vector fraction;
    for (direction d = 0; d < 3; ++d)
    {
        const velocityAxis& axis = axes_[d];
        while (low[d] + 2 < axis.size() && axis[low[d] + 1] <= zeta[d])
        {
            ++low[d];
        }
        fraction[d] = std::clamp(
            (zeta[d] - axis[low[d]]) / (axis[low[d] + 1] - axis[low[d]]), 0.0,
            1.0);
    }

    std::vector<std::pair<label, scalar>> corners;
    for (int corner = 0; corner < 8; ++corner)
    {
        index i = low;
        scalar weight = 1;
        for (direction d = 0; d < 3; ++d)
        {
            const int step = (corner >> d) & 1;
            i[d] += step;
            weight *= step ? fraction[d] : 1 - fraction[d];
        }
        if (nodeAt(i) >= 0)
        {
            corners.emplace_back(nodeAt(i), weight);
        }
    }
    return corners;
}

Foam::label Foam::velocityGrid::mirrorBlock(label block, direction axis) const
{
    const label blocksPerOctant = octantSize_ / nodesPerBlock;
    return ((block / blocksPerOctant) ^ signBit_[axis]) * blocksPerOctant
           + block % blocksPerOctant;
}

Foam::scalar Foam::velocityGrid::momentError(scalar T, const vector& U) const
{
    scalar mass = 0;
    scalar energy = 0;
    vector momentum = vector::zero;
    for (label node = 0; node < size(); ++node)
    {
        const vector c = (velocities_[node] - U) / std::sqrt(T);
        const scalar f = weights_[node] * std::exp(-min(magSqr(c), 200.0))
                         / std::pow(M_PI * T, 1.5);
        mass += f;
        momentum += f * c;
        energy += f * magSqr(c);
    }
    for (direction d = 0; d < 3; ++d)
    {
        momentum[d] = even_[d] ? 0 : momentum[d];
    }
    return max(
        max(mag(mass - 1), mag(momentum)),
        mag(energy / (1.5 * mass + VSMALL) - 1));
}
