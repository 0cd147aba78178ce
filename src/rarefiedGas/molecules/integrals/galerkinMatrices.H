// SPDX-License-Identifier: GPL-3.0-or-later
// The moments of the collision integral between Hermite modes, for a gas at
// rest with rho = T = k = 1.
//
// The two molecules' Gaussians split into one of their mean velocity and one of
// their relative velocity. A collision keeps the first, which Hermite's
// addition theorem integrates exactly. What is left is an isotropicAverage over
// the relative speed and the angle of deflection.

#ifndef galerkinMatrices_H
#define galerkinMatrices_H

#include "isotropicAverage.H"
#include "scatteringLaw.H"

#include <climits>

namespace Foam
{

//- The collision frequency of a molecule of this speed
scalar collisionFrequency(const scatteringLaw& law, scalar speed);

//- The linearised integral without a molecule's own loss, K = L + nu, between
//  the modes of a Gaussian whose temperature is "width"
classMatrices
linearGain(const scatteringLaw& law, const hermiteModes& modes, scalar width);

//- The part of the integral that is quadratic in the modes' amplitudes
struct quadraticTerms
{
    //- For each class of the result: the numbers of the modes to multiply
    std::array<std::vector<std::array<int, 2>>, hermiteModes::nClasses> pairs;

    //- A column for each pair
    classMatrices weights;

    //- Of the pairs whose degrees add up to mostDegree at most. In the gas's
    //  own frame the modes below the degree two have no amplitude. The results
    //  above the lossDegree are the gain's alone.
    quadraticTerms(
        const scatteringLaw& law, const hermiteModes& modes, int mostDegree,
        int leastDegree = 2, int lossDegree = INT_MAX);
};

} // namespace Foam

#endif
