// SPDX-License-Identifier: GPL-3.0-or-later

#include "halfSpaceProblems.H"
#include "denseAlgebra.H"

namespace Foam
{
namespace
{

const halfRangeBasis&
basisFor(const linearCollisions& collisions, const int harmonic)
{
    return halfRangeBasis::of(harmonic, collisions.rotation.has_value());
}

Eigen::VectorXd frequenciesOf(const linearCollisions& collisions)
{
    return basisFor(collisions, 0)
        .speedSqr()
        .unaryExpr([&](const scalar square)
                   { return collisions.frequency(std::sqrt(square)); });
}

} // namespace

halfSpaceProblems::freeSolutions::freeSolutions(
    const linearCollisions& collisions, const Eigen::VectorXd& frequencies,
    const halfRangeBasis& functions, const int harmonic)
    : halfSpaceModes(
        functions.streaming(), functions.losses(collisions, frequencies, false),
        functions.losses(collisions, frequencies, true), harmonic),
      basis(functions), streaming(basis.streaming())
{
}

Eigen::VectorXd halfSpaceProblems::freeSolutions::amounts(
    const wallScattering& wall, const Eigen::VectorXd& invariant,
    const Eigen::VectorXd& evenPart, const Eigen::VectorXd& oddPart) const
{
    // What leaves the wall, even + odd, is the reflection of even - odd. In the
    // harmonic 0 one equation only says that no mass passes, and any density
    // will do.
    const Eigen::MatrixXd returned = basis.reflection(wall);
    const Eigen::MatrixXd ofEven = streaming - returned;
    const Eigen::MatrixXd ofOdd = streaming + returned;
    Eigen::MatrixXd system(basis.size(), rates.size() + 1);
    system << ofEven * even + ofOdd * odd, ofEven * invariant;
    return leastSquares(system, -ofEven * evenPart - ofOdd * oddPart);
}

layerProfile halfSpaceProblems::freeSolutions::profile(
    const Eigen::VectorXd& amounts, const Eigen::VectorXd& function) const
{
    const Eigen::VectorXd means = even.transpose() * function;
    return {rates, amounts.head(rates.size()).cwiseProduct(means)};
}

halfSpaceProblems::halfSpaceProblems(const linearCollisions& collisions)
    : halfSpaceProblems(collisions, frequenciesOf(collisions))
{
}

halfSpaceProblems::halfSpaceProblems(
    const linearCollisions& collisions, const Eigen::VectorXd& frequencies)
    : thermal_(collisions, frequencies, basisFor(collisions, 0), 0),
      tangential_(collisions, frequencies, basisFor(collisions, 1), 1),
      streamingAlong_(tangential_.basis.streamingAlong(thermal_.basis))
{
    const Eigen::ArrayXd e = thermal_.basis.speedSqr();
    const Eigen::ArrayXd one = Eigen::ArrayXd::Ones(e.size());
    const Eigen::VectorXd Trot = thermal_.basis.expandRotating(one);
    shifted_ = tangential_.basis.expand(2 * one);
    warmed_ = thermal_.basis.expand(e - 2.5) + Trot;
    temperature_ = (thermal_.basis.expand(e - 1.5) + Trot)
                   / (collisions.rotation ? 2.5 : 1.5);
}

scalar halfSpaceProblems::thermalStressSlip(
    const Eigen::VectorXd& slip, const Eigen::VectorXd& jump) const
{
    // If the jump's solution J grows along the wall, the harmonic 1 has the
    // source -c_t J. By reciprocity, the flux c_n S(-c) phi for the slip's
    // solution S is zero on the wall, and changes by that source times S(-c).
    using Eigen::ArrayXd;
    using Eigen::VectorXd;
    const freeSolutions& ofS = tangential_;
    const freeSolutions& ofJ = thermal_;
    const Eigen::MatrixXd& along = streamingAlong_;
    const scalar slipLength = slip.tail<1>()[0];
    const scalar jumpLength = jump.tail<1>()[0];

    // The parts beyond the layers
    const VectorXd shear = -ofS.oddResponse * (ofS.streaming * shifted_);
    const VectorXd heat = -ofJ.oddResponse * (ofJ.streaming * warmed_);
    const VectorXd heatAlong = -ofS.evenResponse * (along * warmed_);
    const VectorXd stress =
        -ofS.oddResponse * VectorXd(ofS.streaming * heatAlong + along * heat);

    // The integral of the source times S(-c), less that of those parts
    const ArrayXd S = slip.head(ofS.rates.size());
    const ArrayXd J = jump.head(ofJ.rates.size());
    const Eigen::MatrixXd evenJ = along * ofJ.even;
    const Eigen::MatrixXd oddJ = along * ofJ.odd;
    const auto means = [](const Eigen::MatrixXd& modes, const VectorXd& a)
    { return ArrayXd(modes.transpose() * a); };
    scalar source =
        (J / ofJ.rates
         * (means(oddJ, shear)
            - (slipLength + 1 / ofJ.rates) * means(evenJ, shifted_)))
            .sum()
        + (S / ofS.rates
           * (means(ofS.odd, along * heat)
              - (jumpLength + 1 / ofS.rates)
                    * means(ofS.even, along * warmed_)))
              .sum();
    const Eigen::MatrixXd products =
        ofS.odd.transpose() * oddJ - ofS.even.transpose() * evenJ;
    for (Eigen::Index j = 0; j < J.size(); ++j)
    {
        source +=
            J[j]
            * (S * products.col(j).array() / (ofS.rates + ofJ.rates[j])).sum();
    }

    const VectorXd shearFlux = ofS.streaming * shear;
    return (source + jumpLength * shearFlux.dot(heatAlong)
            - slipLength * shifted_.dot(ofS.streaming * stress))
           / shearFlux.dot(shifted_);
}

wallResponse halfSpaceProblems::solve(const wallScattering& wall) const
{
    using Eigen::VectorXd;
    const VectorXd none = VectorXd::Zero(thermal_.basis.size());

    // An invariant that grows as eta
    const auto withGradient =
        [&](const freeSolutions& of, const VectorXd& grows)
    {
        const VectorXd streamed = of.streaming * grows;
        return of.amounts(wall, grows, none, -of.oddResponse * streamed);
    };

    const VectorXd slip = withGradient(tangential_, shifted_);
    const VectorXd creep = tangential_.amounts(
        wall, shifted_,
        -tangential_.evenResponse * VectorXd(streamingAlong_ * warmed_), none);
    const VectorXd jump = withGradient(thermal_, warmed_);
    const Eigen::ArrayXd one = thermal_.basis.speedSqr() * 0 + 1;

    return {
        -slip.tail<1>()[0],
        -creep.tail<1>()[0],
        jump.tail<1>()[0],
        thermalStressSlip(slip, jump),
        tangential_.profile(slip, -shifted_ / 2),
        tangential_.profile(creep, -shifted_ / 2),
        thermal_.profile(jump, temperature_),
        thermal_.profile(jump, thermal_.basis.expand(one))};
}

} // namespace Foam
