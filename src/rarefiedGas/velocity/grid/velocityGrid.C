// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityGrid.H"
#include "cartesianLattice.H"

#include <algorithm>
#include <map>

Foam::velocityGrid::velocityGrid(
    axisList axes, scalar radius, const axisFlags& even, const wedgeAxes& wedge,
    std::shared_ptr<const sphericalLattice> spheres)
    : axes_(std::move(axes)), radius_(radius), even_(even), wedge_(wedge),
      spheres_(std::move(spheres)),
      lattice_(
          spheres_ ? std::shared_ptr<const nodeLattice>(spheres_)
                   : std::make_shared<cartesianLattice>(axes_, radius)),
      extents_(lattice_->extents())
{
    for (direction d = 0; d < 3; ++d)
    {
        if (!even_[d])
        {
            signBit_[d] = nOctants_;
            nOctants_ *= 2;
        }
    }

    std::vector<index> octant = lattice_->firstOctant();
    nodesPerOctant_ = label(octant.size());
    octant = inBlocks(octant);

    // The kernels take blocks four at a time
    const label unit = nodesPerBlock * max(label(1), 4 / nOctants_);
    octantSize_ = (label(octant.size()) + unit - 1) / unit * unit;

    indices_.resize(size(), index{});
    velocities_.resize(size(), vector::zero);
    weights_.resize(size(), 0);
    nodeAt_.resize(std::size_t(extents_[0]) * extents_[1] * extents_[2], -1);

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
            for (direction d = 0; d < 3; ++d)
            {
                if (signs & (1 << d))
                {
                    i = lattice_->reflected(i, d);
                    node += signBit_[d] * octantSize_;
                }
            }
            nodeAt_[flat(i)] = node;
            indices_[node] = i;
            velocities_[node] = lattice_->velocity(i);
            weights_[node] += lattice_->weight(i);
        }
    }
}

Foam::label Foam::velocityGrid::level(const index& i) const
{
    return wedge_.exist() ? lattice_->level(i, wedge_) : 0;
}

std::vector<Foam::velocityGrid::index>
Foam::velocityGrid::inBlocks(std::vector<index> octant) const
{
    std::map<label, std::vector<index>> levels;
    for (const index& i : octant)
    {
        levels[level(i)].push_back(i);
    }
    axisFlags counts{};
    for (direction d = 0; d < 3; ++d)
    {
        counts[d] = !even_[d] && !(wedge_.exist() && d == wedge_.azimuthal);
    }
    octant.clear();
    for (auto& [number, nodes] : levels)
    {
        lattice_->groupByDirection(nodes.data(), label(nodes.size()), counts);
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
    return !spheres_ && axes_[0].isUniform() && axes_[1].isUniform()
           && axes_[2].isUniform();
}

std::vector<std::pair<Foam::label, Foam::scalar>>
Foam::velocityGrid::surrounding(const vector& zeta) const
{
    std::vector<std::pair<label, scalar>> corners;
    for (const auto& [i, weight] : lattice_->around(zeta, 2))
    {
        if (nodeAt(i) >= 0)
        {
            corners.emplace_back(nodeAt(i), weight);
        }
    }
    return corners;
}

Foam::label Foam::velocityGrid::opposite(const label node) const
{
    index i = indices_[node];
    for (direction d = 0; d < 3; ++d)
    {
        i = lattice_->reflected(i, d);
    }
    return nodeAt(i);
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
