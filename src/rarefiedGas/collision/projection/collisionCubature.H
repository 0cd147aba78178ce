// SPDX-License-Identifier: GPL-3.0-or-later
// Builds the terms of the collision integral from shifted Korobov lattices.
//
// J = (1/4) sum (delta_a + delta_b - delta_a' - delta_b') (f' f'_* - f f_*)
//         sigma(g) w_a w_b/n_ab,
// where n_ab is the expected number of draws of the pair and sigma is the
// collision kernel B integrated over directions. Collisions that leave the
// grid are dropped but count as draws.

#ifndef collisionCubature_H
#define collisionCubature_H

#include "collisionTerms.H"
#include "controlVariates.H"
#include "pairSampling.H"
#include "projectionStencil.H"

#include <cstdint>

namespace Foam
{

class collisionCubature
{
    using index = velocityGrid::index;

    struct collision
    {
        index alpha;
        index beta;
        float polar;
        float azimuth;
    };

    const velocityGrid& grid_;
    velocityRange range_;
    projectionStencil stencil_;
    crossSection sigma_;
    pairSampling sampling_;
    bool symmetric_;

    //- Terms per lattice point, counting mirror images
    scalar yield_ = 0;

    std::vector<collision> collisions_;
    std::vector<scalar> nDraws_;
    collisionTerms terms_;
    scalar nPoints_ = 0;

    void draw(scalar nLatticePoints, label seed, std::int64_t stream);
    drawnCollision evaluate(const collision& c) const;

    //- With a factor for each collision, or none
    void projectAll(const std::vector<float>& factors = {});

public:
    //- A symmetric cubature is invariant under the grid's reflections, draws
    //  pairs by their importance in the range, and uses control variates. Any
    //  other draws all nodes alike and is in random order.
    collisionCubature(
        const velocityGrid& grid, const velocityRange& range, int stencilSize,
        const crossSection& sigma, bool symmetric);

    //- Makes about this number of terms, or a few more. Each seed and stream
    //  has its own lattice shift.
    void generate(scalar nPoints, label seed, std::int64_t stream);

    const collisionTerms& terms() const { return terms_; }

    //- The number of terms, counting mirror images
    scalar nPoints() const { return nPoints_; }
};

} // namespace Foam

#endif
