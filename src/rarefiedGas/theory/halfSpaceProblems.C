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

} // namespace

halfSpaceProblems::freeSolutions::freeSolutions(
    const linearCollisions& collisions, const int harmonic)
    : basis(harmonic), streaming(basis.streaming())
{
    // The invariants are 1, c^2 and c_n, or else c_t
    const Eigen::MatrixXd oddLosses = basis.losses(collisions, true);
    const lossyModes evenModes(basis.losses(collisions, false), 2 - harmonic);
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
    : thermal_(collisions, 0), tangential_(collisions, 1)
{
}

wallResponse halfSpaceProblems::solve(const wallScattering& wall) const
{
    using Eigen::VectorXd;
    const Eigen::ArrayXd e = thermal_.basis.speedSqr();
    const Eigen::ArrayXd one = Eigen::ArrayXd::Ones(e.size());
    const VectorXd none = VectorXd::Zero(thermal_.basis.size());

    // An invariant that grows as eta
    const auto withGradient =
        [&](const freeSolutions& of, const VectorXd& grows)
    {
        const VectorXd streamed = of.streaming * grows;
        return of.amounts(wall, grows, none, -of.oddResponse * streamed);
    };

    const VectorXd flow = tangential_.basis.expand(one);
    const VectorXd slip = withGradient(tangential_, 2 * flow);
    const VectorXd creep = tangential_.amounts(
        wall, 2 * flow,
        -tangential_.evenResponse * tangential_.basis.expand(e - 2.5), none);
    const VectorXd jump =
        withGradient(thermal_, thermal_.basis.expand(e - 2.5));

    return {
        -slip(Eigen::last),
        -creep(Eigen::last),
        jump(Eigen::last),
        tangential_.profile(slip, -flow),
        tangential_.profile(creep, -flow),
        thermal_.profile(jump, thermal_.basis.expand(e / 1.5 - 1)),
        thermal_.profile(jump, thermal_.basis.expand(one))};
}

} // namespace Foam
