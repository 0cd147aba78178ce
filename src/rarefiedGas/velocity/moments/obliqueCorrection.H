// SPDX-License-Identifier: GPL-3.0-or-later
// A correction to the tangential momentum of a distribution on a wall.
//
// Such a distribution jumps at zeta.n = 0. Unless the wall is normal to an
// axis, the jump cuts the grid into two ragged halves, and in each the sum of
// zeta_t f has an error of the first order that varies erratically with n. It
// can exceed a creep velocity many times. The correction takes the weight off
// the grazing nodes and gives it to those beside them, in the least way that
// is exact for Maxwellians of a range of temperatures times low powers of zeta.
// Mass and energy need none, as the halves are point images of each other.

#ifndef obliqueCorrection_H
#define obliqueCorrection_H

#include "velocityRange.H"

namespace Foam
{

class obliqueCorrection
{
    struct term
    {
        label arriving;
        label leaving;                // At minus its velocity
        std::array<float, 2> weights; // Along the tangents
    };

    std::array<vector, 2> tangents_{vector::zero, vector::zero};
    std::vector<term> terms_;

    //- For each node
    static std::vector<float> weightsAlong(
        const vector& tangent, const vector& normal, const velocityGrid& grid,
        const velocityRange& range);

public:
    //- None
    obliqueCorrection() = default;

    obliqueCorrection(
        const vector& normal, const velocityGrid& grid,
        const velocityRange& range);

    //- What to add to the momentum of a row
    vector operator()(constNodeView f, int row) const;
};

} // namespace Foam

#endif
