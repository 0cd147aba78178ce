// SPDX-License-Identifier: GPL-3.0-or-later
// Spreads the two velocities after a collision over nodes of the grid, with
// weights that keep the pair's mass, momentum and energy.
//
// The paper centres a stencil on the nearest node. Where the coldest Maxwellian
// falls by exp(a) from one node to the next, with a > 2, the negative weights
// of such stencils outweigh the positive ones on the outer node and drive it to
// zero. There the inner node is the centre up to 1 - 1/a of the way, which is
// the nearest in the mean over the collisions that end between the two.

#ifndef projectionStencil_H
#define projectionStencil_H

#include "intervalFinder.H"
#include "velocityRange.H"

namespace Foam
{

class projectionStencil
{
public:
    //- The most nodes that one velocity is spread over
    static constexpr int maxSize = 7;

    //- The nodes and weights of the first velocity, then of the second.
    //  Each starts with its centre.
    struct projection
    {
        std::array<label, 2 * std::size_t(maxSize)> nodes;
        std::array<scalar, 2 * std::size_t(maxSize)> weights;
    };

private:
    using index = velocityGrid::index;

    const velocityGrid& grid_;
    int size_;
    std::array<intervalFinder, 3> centreOf_;

    //- The centre, if it has neighbours on both sides along each axis
    bool findInner(const vector& zeta, index& node) const;

    bool twoPoint(
        const index& alpha, const index& beta, const vector& zeta,
        projection& result) const;

    bool fivePoint(const vector& zeta, label* nodes, scalar* weights) const;
    bool sevenPoint(const vector& zeta, label* nodes, scalar* weights) const;

public:
    //- The size is 2, 5 or 7; 2 needs a uniform grid
    projectionStencil(
        const velocityGrid& grid, int size, const velocityRange& range);

    const velocityGrid& grid() const { return grid_; }
    int size() const { return size_; }

    //- Projects the collision of two nodes after which their relative velocity
    //  has the direction omega. False if the stencil leaves the grid.
    bool project(
        const index& alpha, const index& beta, const vector& omega,
        projection& result) const;
};

} // namespace Foam

#endif
