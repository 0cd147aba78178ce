// SPDX-License-Identifier: GPL-3.0-or-later
// Removes most of the sampling error of a fixed cubature.
//
// For a Maxwellian M and a polynomial phi, the sum over all drawn collisions of
// strength M M_* (change of phi + phi_*)^2 has a known limit. The regression
// estimator rescales each strength by a factor near 1, so that these sums are
// exact for the stresses and heat fluxes at several temperatures. The sums use
// the unprojected velocities and include the collisions that leave the grid,
// so the grid's own error stays, and the factors tend to 1 with more points.

#ifndef controlVariates_H
#define controlVariates_H

#include "crossSection.H"
#include "velocityRange.H"

#include <functional>

namespace Foam
{

//- A drawn collision: the velocities before it and the direction after it
struct drawnCollision
{
    vector first;
    vector second;
    vector omega;

    //- sigma w w_*/(4 expected draws)
    scalar strength;
};

//- The factor of each of n collisions
std::vector<float> controlVariateFactors(
    std::size_t n, const std::function<drawnCollision(std::size_t)>& collision,
    const crossSection& sigma, const velocityRange& range);

} // namespace Foam

#endif
