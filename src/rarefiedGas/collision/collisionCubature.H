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
#include "pairSampling.H"
#include "projectionStencil.H"

#include <cstdint>

namespace Foam
{

//- Isotropic scattering with sigma(g) = factor g^exponent
struct crossSection
{
    scalar factor;
    scalar exponent;

    //- Variable hard spheres whose viscosity at T = 1 is that of hard spheres
    static crossSection fromViscosityExponent(scalar omega);

    scalar operator()(scalar g) const
    {
        return factor * (exponent == 1 ? g : std::pow(g, exponent));
    }
};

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

    using permutation = std::array<direction, 3>;

    const velocityGrid& grid_;
    projectionStencil stencil_;
    crossSection sigma_;
    pairSampling sampling_;
    bool symmetric_;

    //- The exchanges of axes that every collision is repeated with
    std::vector<permutation> permutations_;

    //- Terms per lattice point, counting mirror images
    scalar yield_ = 0;

    std::vector<collision> collisions_;
    std::vector<scalar> nDraws_;
    collisionTerms terms_;

    void draw(scalar nLatticePoints, label seed, std::int64_t stream);
    void projectAll();
    void sortForCache();

public:
    //- A symmetric cubature is invariant under the grid's reflections and
    //  exchanges of axes; any other is in random order
    collisionCubature(
        const velocityGrid& grid, int stencilSize, const crossSection& sigma,
        pairSampling sampling, bool symmetric);

    //- Makes about this number of terms, or a few more. Each seed and stream
    //  has its own lattice shift.
    void generate(scalar nPoints, label seed, std::int64_t stream);

    const collisionTerms& terms() const { return terms_; }

    //- The number of terms, counting mirror images
    scalar nPoints() const { return scalar(terms_.size()) * terms_.nImages; }
};

} // namespace Foam

#endif
