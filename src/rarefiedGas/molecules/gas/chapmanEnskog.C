// SPDX-License-Identifier: GPL-3.0-or-later

#include "chapmanEnskog.H"
#include "denseAlgebra.H"
#include "collisionRules.H"
#include "molecularModel.H"
#include "vector.H"

#include <unsupported/Eigen/Polynomials>

namespace Foam
{
namespace
{

//- Twice the mean of c_x^2 c_y^2 Z(c) over the Maxwellian
template<class Function>
scalar shearMoment(const Function& Z)
{
    scalar sum = 0;
    forSpeeds(
        burnett::degree, [&](const double c, const double weight)
        { sum += 2.0 / 15 * weight * pow4(c) * Z(c); });
    return sum;
}

//- The rate at which the collisions between two heat fluxes, c_i A and c_j A,
//  make the stress (c_i c_j - c^2 delta_ij/3) B, summed over i and j
scalar stressOfHeatFluxes(const linearCollisions& collisions)
{
    // These give the gamma7 of hard spheres within 1e-4
    constexpr int nTerms = 6;
    constexpr int degree = 2 * nTerms;
    constexpr int nAzimuths = nTerms + 1;
    const chapmanEnskog f(collisions, nTerms);

    // In powers of c^2, as this is the inner loop
    Eigen::Matrix<scalar, nTerms, nTerms> powers;
    Eigen::Matrix<scalar, nTerms, 1> B;
    for (int i = 0; i < nTerms; ++i)
    {
        B[i] = f.B(std::sqrt(2.0 * i));
        for (int n = 0; n < nTerms; ++n)
        {
            powers(i, n) = std::pow(2.0 * i, n);
        }
    }
    B = solveSquare(powers, B);

    const auto means = burnett::radial(0).gaussRule();
    const auto angles = gaussLegendre(3 * nTerms + 1, -1, 1);
    const auto cosines = gaussLegendre(degree + 1, -1, 1);

    scalar sum = 0;
    const auto addPairs = [&](const double x, const double weight)
    {
        // Half of the relative velocity after a collision, and its rate
        const scalar g = M_SQRT2 * x;
        const vector before(g / 2, 0, 0);
        std::vector<std::pair<vector, scalar>> outcomes{
            {before, -collisions.law->legendreMoment(0, g)}};
        forDeflections(
            *collisions.law, degree, g, cosines,
            [&](const Eigen::Vector2d& to, const double rate)
            {
                for (int i = 0; i < nAzimuths; ++i)
                {
                    const scalar phi = M_PI * (i + 0.5) / nAzimuths;
                    outcomes.emplace_back(
                        g / 2
                            * vector(to[0], to[1] * cos(phi), to[1] * sin(phi)),
                        rate / nAzimuths);
                }
            });

        for (const auto [twiceSqr, share] : means)
        {
            for (const auto [cosine, part] : angles)
            {
                const vector G =
                    std::sqrt(twiceSqr / 2)
                    * vector(cosine, std::sqrt(1 - sqr(cosine)), 0);
                const vector p = (G + before) * f.A(mag(G + before));
                const vector q = (G - before) * f.A(mag(G - before));
                for (const auto& [half, rate] : outcomes)
                {
                    const vector c = G + half;
                    sum += weight * share * part / 2 * rate
                           * Eigen::poly_eval_horner(B, magSqr(c))
                           * ((p & c) * (q & c) - magSqr(c) * (p & q) / 3);
                }
            }
        }
    };
    forSpeeds(degree, addPairs);
    return sum;
}

} // namespace

chapmanEnskog::chapmanEnskog(
    const linearCollisions& collisions, const int nTerms)
    : a_(Eigen::VectorXd::Zero(burnett::count(1))),
      b_(Eigen::VectorXd::Zero(burnett::count(2)))
{
    // The first function of l = 1 is the momentum, in which A has no part
    const int nA = min(nTerms, int(collisions.losses[1].rows())) - 1;
    a_.segment(1, nA) = solveSymmetric(
        collisions.losses[1].block(1, 1, nA, nA),
        std::sqrt(1.25) * Eigen::VectorXd::Unit(nA, 0));
    const int nB = min(nTerms, int(collisions.losses[2].rows()));
    b_.head(nB) = solveSymmetric(
        collisions.losses[2].topLeftCorner(nB, nB),
        Eigen::VectorXd::Unit(nB, 0));

    if (const auto& rates = collisions.rotation)
    {
        const scalar Pr = gamma1() / gamma2();
        const scalar translational = rates->translationalConductivity(Pr);
        a_ *= translational * Pr / 2.5;
        rotationalGamma2_ =
            gamma1() * (rates->conductivity(Pr) - translational) / 2.5;
    }
}

scalar chapmanEnskog::A(const scalar c) const
{
    return std::sqrt(3.0) * a_.dot(burnett::radial(1)(c * c));
}

scalar chapmanEnskog::B(const scalar c) const
{
    return std::sqrt(15.0) * b_.dot(burnett::radial(2)(c * c));
}

scalar chapmanEnskog::gamma1() const
{
    return b_[0];
}

scalar chapmanEnskog::gamma2() const
{
    return translationalGamma2() + rotationalGamma2_;
}

scalar chapmanEnskog::translationalGamma2() const
{
    return a_[1] / std::sqrt(1.25);
}

scalar chapmanEnskog::gamma3() const
{
    return shearMoment([this](const scalar c) { return A(c) * B(c); });
}

transportCoefficients::transportCoefficients(
    const molecularModel& gas, const scalar T)
{
    const linearCollisions collisions = gas.at(T);
    const chapmanEnskog f(collisions);
    Gamma1 = f.gamma1() * std::sqrt(T);
    Gamma2 = f.gamma2() * std::sqrt(T);
    Gamma3 = f.gamma3() * T;

    // Gamma7 is dGamma3/dT less the factor of grad(T) grad(T) in the stress.
    // What is left of the two is the change of sqrt(T) B with T, at a fixed
    // velocity, and the collisions of the heat flux with itself.
    constexpr scalar nudge = 3e-3;
    const auto warmed = [&](const scalar ratio)
    {
        const chapmanEnskog other(gas.at(ratio * T));
        const scalar root = std::sqrt(ratio);
        return shearMoment([&](const scalar c)
                           { return f.A(c) * root * other.B(c / root); });
    };
    Gamma7 = (warmed(1 + nudge) - warmed(1 - nudge)) / (2 * nudge)
             - (collisions.law ? stressOfHeatFluxes(collisions) / 5 : 0);
}

} // namespace Foam
