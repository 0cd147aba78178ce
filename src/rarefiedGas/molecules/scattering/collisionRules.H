// SPDX-License-Identifier: GPL-3.0-or-later
// Quadrature over the speeds of two molecules, and over their deflection

#ifndef collisionRules_H
#define collisionRules_H

#include "gaussRules.H"
#include "scatteringLaw.H"

#include <Eigen/Core>
#include <numeric>

namespace Foam
{

//- Calls action(speed, weight) with the rule for the mean over a Gaussian
//  exp(-x^2) in three dimensions, of polynomials up to twice the degree
template<class Action>
void forSpeeds(const int degree, const Action& action, const int roughness = 1)
{
    // In the root of the speed, which makes a power law smooth at zero
    const double fastest = std::sqrt(degree + 1.0) + 4.5;
    for (const auto [root, weight] :
         gaussLegendre(roughness * (2 * degree + 30), 0, std::sqrt(fastest)))
    {
        const double x = root * root;
        action(
            x, 2 * root * weight * 2 * M_2_SQRTPI * x * x * std::exp(-x * x));
    }
}

//- Calls action(direction after the collision, rate) with a rule that is exact
//  for polynomials of the degree. The direction before is the first axis.
template<class Action>
void forDeflections(
    const scatteringLaw& law, const int degree, const double g,
    const std::vector<quadraturePoint>& cosines, const Action& action)
{
    std::vector<double> moments(degree + 1);
    for (int l = 0; l <= degree; ++l)
    {
        moments[l] = (l + 0.5) * law.legendreMoment(l, g);
    }
    for (const auto [cosine, weight] : cosines)
    {
        const std::vector<double> P = legendrePolynomials(degree, cosine);
        action(
            Eigen::Vector2d(cosine, std::sqrt(1 - cosine * cosine)),
            weight
                * std::inner_product(P.begin(), P.end(), moments.begin(), 0.0));
    }
}

//- The mean of x^(2 power) g integral((1 - P_order) d sigma) over the pairs
//  of a gas, where x^2 is their energy over k T. But for a factor, that is
//  Chapman and Cowling's Omega(order, power), for the orders 1 and 2.
inline scalar collisionIntegral(
    const scatteringLaw& law, const int order, const int power, const scalar T)
{
    constexpr int degree = 24;
    scalar sum = 0;
    forSpeeds(
        degree,
        [&](const double x, const double weight)
        {
            const scalar g = std::sqrt(2 * T) * x;
            sum += weight * std::pow(x, 2 * power)
                   * (law.legendreMoment(0, g) - law.legendreMoment(order, g));
        });
    return sum;
}

} // namespace Foam

#endif
