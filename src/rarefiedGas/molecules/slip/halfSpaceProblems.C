// SPDX-License-Identifier: GPL-3.0-or-later

#include "halfSpaceProblems.H"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace Foam
{
namespace
{

//- The eigenvectors of a loss times a power of their eigenvalues, without its
//  invariants
struct lossyModes
{
    Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> all;
    Eigen::Index count;

    lossyModes(const Eigen::MatrixXd& losses, const int nInvariants)
        : all(losses), count(losses.rows() - nInvariants)
    {
    }

    Eigen::MatrixXd times(const scalar power) const
    {
        return all.eigenvectors().rightCols(count)
               * all.eigenvalues()
                     .tail(count)
                     .array()
                     .pow(power)
                     .matrix()
                     .asDiagonal();
    }

    Eigen::MatrixXd inverse() const { return times(-1) * times(0).transpose(); }
};

Eigen::VectorXd frequenciesOf(const linearCollisions& collisions)
{
    return halfRangeBasis::of(0, collisions.rotation.has_value())
        .speedSqr()
        .unaryExpr([&](const scalar square)
                   { return collisions.frequency(std::sqrt(square)); });
}

} // namespace

halfSpaceProblems::freeSolutions::freeSolutions(
    const linearCollisions& collisions, const Eigen::VectorXd& frequencies,
    const int harmonic)
    : basis(halfRangeBasis::of(harmonic, collisions.rotation.has_value())),
      streaming(basis.streaming())
{
    // The invariants are 1, c^2 and c_n, or else c_t
    const Eigen::MatrixXd oddLosses =
        basis.losses(collisions, frequencies, true);
    const lossyModes evenModes(
        basis.losses(collisions, frequencies, false), 2 - harmonic);
    evenResponse = evenModes.inverse();
    oddResponse = lossyModes(oddLosses, 1 - harmonic).inverse();

    // rate S odd = E even and rate S even = O odd, for the streaming S and the
    // losses E and O. With E = U U^T the problem for U^T even is symmetric.
    const Eigen::LLT<Eigen::MatrixXd> perStreaming(streaming);
    const Eigen::MatrixXd spread = perStreaming.solve(evenModes.times(0.5));
    const Eigen::MatrixXd lost = oddLosses * spread;
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> decay(
        Eigen::MatrixXd(spread.transpose() * lost));
    rates = decay.eigenvalues().array().sqrt();
    const Eigen::MatrixXd perRate =
        decay.eigenvectors() * rates.inverse().matrix().asDiagonal();
    odd = spread * decay.eigenvectors();
    even = perStreaming.solve(Eigen::MatrixXd(lost * perRate));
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
    return system.householderQr().solve(
        Eigen::VectorXd(-ofEven * evenPart - ofOdd * oddPart));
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
    : thermal_(collisions, frequencies, 0),
      tangential_(collisions, frequencies, 1),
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
    const scalar slipLength = slip(Eigen::last);
    const scalar jumpLength = jump(Eigen::last);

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
        -slip(Eigen::last),
        -creep(Eigen::last),
        jump(Eigen::last),
        thermalStressSlip(slip, jump),
        tangential_.profile(slip, -shifted_ / 2),
        tangential_.profile(creep, -shifted_ / 2),
        thermal_.profile(jump, temperature_),
        thermal_.profile(jump, thermal_.basis.expand(one))};
}

} // namespace Foam
