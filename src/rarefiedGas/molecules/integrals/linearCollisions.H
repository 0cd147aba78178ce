// SPDX-License-Identifier: GPL-3.0-or-later
// The collision integral near the Maxwellian of one temperature. Velocities are
// in its thermal speeds, and times are those in which such a speed covers the
// length k/rho.

#ifndef linearCollisions_H
#define linearCollisions_H

#include "burnettFunctions.H"
#include "rotationRates.H"
#include "scatteringLaw.H"

#include <optional>

namespace Foam
{

struct linearCollisions
{
    //- For each l: -L between Burnett's functions
    std::vector<Eigen::MatrixXd> losses;

    //- In these units. Null for a model that relaxes at a single rate.
    std::shared_ptr<const scatteringLaw> law;

    //- p/mu, of such a model or of a diatomic gas
    scalar rate = 0;

    //- Of a diatomic gas. The losses are then those of its elastic collisions.
    std::optional<rotationRates> rotation;

    //- Boltzmann's, at the temperature T, with the law's rates times a factor
    linearCollisions(
        std::shared_ptr<const scatteringLaw> ofGas, scalar T, scalar factor,
        int degree = burnett::degree);

    //- Shakhov's
    linearCollisions(scalar stressRate, scalar Pr);

    //- The rate at which all that is finer than Burnett's functions decays
    scalar frequency(scalar speed) const;
};

} // namespace Foam

#endif
