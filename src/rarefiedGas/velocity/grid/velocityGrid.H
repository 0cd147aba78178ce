// SPDX-License-Identifier: GPL-3.0-or-later
// The nodes of a nodeLattice, as they are stored. A grid is Cartesian, or
// spherical where molecules fly far and need many directions.
//
// Along an "even" axis the distribution is symmetric and only the positive
// half is stored, with double weight. The stored nodes are numbered octant by
// octant, each a mirror image of the first, and within an octant so that the
// nodes of a block point the same way. An octant is padded to whole blocks
// with nodes at rest that weigh nothing.
//
// On a wedge, molecules pass from node to node as they fly, always to the next
// "level". There a block has nodes of one level only, so that a sweep can take
// the blocks in the molecules' order.

#ifndef velocityGrid_H
#define velocityGrid_H

#include "nodeField.H"
#include "sphericalLattice.H"
#include "velocityAxis.H"

#include <memory>

namespace Foam
{

class velocityGrid
{
public:
    using axisList = std::array<velocityAxis, 3>;
    using axisFlags = std::array<bool, 3>;

    //- On a Cartesian grid, a position on the three whole axes
    using index = nodeLattice::index;

private:
    axisList axes_;
    scalar radius_;
    axisFlags even_;
    wedgeAxes wedge_;

    std::shared_ptr<const sphericalLattice> spheres_;
    std::shared_ptr<const nodeLattice> lattice_;
    index extents_;

    //- The bit of the octant's number that marks the negative half of an axis
    index signBit_{};

    label nOctants_ = 1;
    label nodesPerOctant_ = 0;
    label octantSize_ = 0;

    std::vector<index> indices_;
    std::vector<vector> velocities_;
    std::vector<scalar> weights_;
    std::vector<label> nodeAt_;

    //- In the order of the blocks, with the index -1 for padding between them
    std::vector<index> inBlocks(std::vector<index> octant) const;

    label flat(const index& i) const
    {
        return (i[0] * extents_[1] + i[1]) * extents_[2] + i[2];
    }

public:
    //- With spheres, the axes and the radius are those of box()
    velocityGrid(
        axisList axes, scalar radius, const axisFlags& even = {},
        const wedgeAxes& wedge = {},
        std::shared_ptr<const sphericalLattice> spheres = nullptr);

    const nodeLattice& lattice() const { return *lattice_; }

    //- Null if the grid is Cartesian
    const sphericalLattice* spheres() const { return spheres_.get(); }

    //- A Cartesian grid that holds this one
    velocityGrid box() const { return {axes_, radius_, even_}; }

    const axisList& axes() const { return axes_; }
    scalar radius() const { return radius_; }
    const axisFlags& even() const { return even_; }

    const wedgeAxes& wedge() const { return wedge_; }

    //- Rises along the path of a molecule on a wedge
    label level(const index& i) const;

    bool isUniform() const;

    //- Whether it has the same nodes and weights
    bool operator==(const velocityGrid& other) const
    {
        return velocities_ == other.velocities_ && weights_ == other.weights_;
    }

    //- The number of nodes of the whole grid
    label nNodes() const { return 8 * nodesPerOctant_; }

    //- The number of nodes that are stored, without padding
    label nStored() const { return nOctants_ * nodesPerOctant_; }

    //- The length of a row of a nodeField
    label size() const { return nOctants_ * octantSize_; }

    label nBlocks() const { return size() / nodesPerBlock; }
    label nOctants() const { return nOctants_; }
    label octantSize() const { return octantSize_; }

    bool isPadding(label node) const { return weights_[node] == 0; }

    const vector& operator[](label node) const { return velocities_[node]; }
    scalar weight(label node) const { return weights_[node]; }
    const index& indexOf(label node) const { return indices_[node]; }

    //- On a Cartesian grid
    vector velocity(const index& i) const
    {
        return {axes_[0][i[0]], axes_[1][i[1]], axes_[2][i[2]]};
    }

    //- The stored node that stands for an index, or -1 outside the grid
    label nodeAt(const index& i) const
    {
        for (direction d = 0; d < 3; ++d)
        {
            if (i[d] < 0 || i[d] >= extents_[d])
            {
                return -1;
            }
        }
        return nodeAt_[flat(i)];
    }

    //- The stored node at minus a node's velocity
    label opposite(label node) const;

    //- The nodes around a velocity, with their trilinear weights. Those
    //  outside the grid are left out.
    std::vector<std::pair<label, scalar>> surrounding(const vector& zeta) const;

    //- The block with the same nodes, reflected along an axis
    label mirrorBlock(label block, direction axis) const;

    //- The largest relative error in the density, velocity and temperature of
    //  a Maxwellian
    scalar momentError(scalar T, const vector& U) const;
};

} // namespace Foam

#endif
