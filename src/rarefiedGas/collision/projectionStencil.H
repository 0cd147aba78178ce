// SPDX-License-Identifier: GPL-3.0-or-later
// Spreads the two velocities after a collision over nodes of the grid, with
// weights that keep the pair's mass, momentum and energy.

#ifndef projectionStencil_H
#define projectionStencil_H

#include "intervalFinder.H"
#include "velocityGrid.H"

namespace Foam
{

class projectionStencil
{
public:
    //- The most nodes that one velocity is spread over
    static constexpr int maxSize = 7;

    //- The nodes and weights of the first velocity, then of the second.
    //  Each starts with its nearest node.
    struct projection
    {
        std::array<label, 2 * std::size_t(maxSize)> nodes;
        std::array<scalar, 2 * std::size_t(maxSize)> weights;
    };

private:
    using index = velocityGrid::index;

    const velocityGrid& grid_;
    int size_;
    std::array<intervalFinder, 3> nearest_;

    //- The nearest node, if it has neighbours on both sides along each axis
    bool findInner(const vector& zeta, index& node) const;

    bool twoPoint(
        const index& alpha, const index& beta, const vector& zeta,
        projection& result) const;

    bool fivePoint(const vector& zeta, label* nodes, scalar* weights) const;
    bool sevenPoint(const vector& zeta, label* nodes, scalar* weights) const;

public:
    //- The size is 2, 5 or 7; 2 needs a uniform grid
    projectionStencil(const velocityGrid& grid, int size);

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
