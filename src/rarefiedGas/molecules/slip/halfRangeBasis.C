// SPDX-License-Identifier: GPL-3.0-or-later

#include "halfRangeBasis.H"

#include <map>

namespace Foam
{
namespace
{

constexpr int nAcross = 16;
constexpr int nAlong = 8;

//- For the mean over the half Gaussian, of polynomials and of fast waves
const std::vector<quadraturePoint>& fineHalfRule()
{
    static const std::vector<quadraturePoint> rule = []
    {
        constexpr scalar fastest = 12;
        std::vector<quadraturePoint> points = gaussLegendre(300, 0, fastest);
        for (quadraturePoint& point : points)
        {
            point.weight *= M_2_SQRTPI * std::exp(-sqr(point.x));
        }
        return points;
    }();
    return rule;
}

} // namespace

halfRangeBasis::halfRangeBasis(const int harmonic, const bool rotates)
    : harmonic_(harmonic), across_(nAcross, fineHalfRule()),
      nRotating_(rotates ? nAcross : 0)
{
    const auto along = orthonormalPolynomials::laguerre(nAlong, harmonic);
    const auto normalRule =
        orthonormalPolynomials(burnett::degree + 8, fineHalfRule()).gaussRule();
    const auto alongRule =
        orthonormalPolynomials::laguerre(burnett::degree / 2 + 6, 0)
            .gaussRule();

    const auto nPoints = Eigen::Index(normalRule.size() * alongRule.size());
    normal_.resize(nPoints);
    alongSqr_.resize(nPoints);
    rootWeights_.resize(nPoints);
    values_.resize(nPoints, nAcross * nAlong);
    Eigen::Index point = 0;
    for (const auto [c, share] : normalRule)
    {
        for (const auto [s, weight] : alongRule)
        {
            normal_[point] = c;
            alongSqr_[point] = s;
            rootWeights_[point] = std::sqrt(share * weight);
            const Eigen::MatrixXd products = across_(c) * along(s).transpose();
            values_.row(point) = rootWeights_[point]
                                 * std::pow(s, 0.5 * harmonic)
                                 * products.reshaped();
            ++point;
        }
    }
    const Eigen::MatrixXd streamed = normal_.matrix().asDiagonal() * values_;
    streaming_ = extended(values_.transpose() * streamed);
    projectOnBurnett();
}

const halfRangeBasis& halfRangeBasis::of(const int harmonic, const bool rotates)
{
    static std::map<std::pair<int, bool>, halfRangeBasis> bases;
    const std::pair key(harmonic, rotates);
    if (bases.count(key) == 0)
    {
        bases.emplace(key, halfRangeBasis(harmonic, rotates));
    }
    return bases.at(key);
}

void halfRangeBasis::projectOnBurnett()
{
    const Eigen::ArrayXd speeds = speedSqr().sqrt();
    Eigen::MatrixXd angular(speeds.size(), burnett::degree + 1);
    for (Eigen::Index point = 0; point < speeds.size(); ++point)
    {
        angular.row(point) =
            burnett::angular(normal_[point] / speeds[point]).col(harmonic_);
    }

    held_.resize(burnett::degree + 1);
    rests_.fill(values_);
    for (int l = harmonic_; l <= burnett::degree; ++l)
    {
        Eigen::MatrixXd modes(speeds.size(), burnett::count(l));
        for (Eigen::Index point = 0; point < speeds.size(); ++point)
        {
            modes.row(point) = rootWeights_[point] * angular(point, l)
                               * burnett::radial(l, speeds[point]);
        }
        held_[l] = modes.transpose() * values_;
        rests_[(l - harmonic_) % 2].noalias() -= modes * held_[l];
    }
}

Eigen::VectorXd halfRangeBasis::expand(const Eigen::ArrayXd& function) const
{
    const Eigen::VectorXd weighted =
        rootWeights_.array() * function * (alongSqr_ / 2).pow(0.5 * harmonic_);
    Eigen::VectorXd result = Eigen::VectorXd::Zero(size());
    result.head(values_.cols()) = values_.transpose() * weighted;
    return result;
}

Eigen::VectorXd
halfRangeBasis::expandRotating(const Eigen::ArrayXd& function) const
{
    Eigen::VectorXd result = Eigen::VectorXd::Zero(size());
    result.tail(nRotating_) = expand(function).head(nRotating_);
    return result;
}

Eigen::MatrixXd halfRangeBasis::extended(
    const Eigen::MatrixXd& matrix, const scalar factor) const
{
    Eigen::MatrixXd result = Eigen::MatrixXd::Zero(size(), size());
    result.topLeftCorner(values_.cols(), values_.cols()) =
        matrix.topLeftCorner(values_.cols(), values_.cols());
    result.bottomRightCorner(nRotating_, nRotating_) =
        factor * matrix.topLeftCorner(nRotating_, nRotating_);
    return result;
}

Eigen::MatrixXd
halfRangeBasis::streamingAlong(const halfRangeBasis& harmonic0) const
{
    const Eigen::MatrixXd streamed =
        (alongSqr_ / 2).sqrt().matrix().asDiagonal() * harmonic0.values_;
    return extended(values_.transpose() * streamed);
}

Eigen::MatrixXd halfRangeBasis::rotationalLosses(
    const rotationRates& rates, const bool odd) const
{
    const auto square = [](const Eigen::VectorXd& a) -> Eigen::MatrixXd
    { return a * a.transpose(); };
    const Eigen::ArrayXd one = Eigen::ArrayXd::Ones(normal_.size());

    Eigen::MatrixXd result = Eigen::MatrixXd::Zero(size(), size());
    result.diagonal().tail(nRotating_).setOnes();
    if (harmonic_ == 0 && !odd)
    {
        const Eigen::VectorXd Trot = expandRotating(one);
        result += rates.exchange * square(expand(speedSqr() / 1.5 - 1) - Trot)
                  - square(Trot);
    }
    else if (harmonic_ == 0 || !odd)
    {
        // The heat fluxes, whose mean squares are 5/4 and 1/2
        const Eigen::ArrayXd& speed = odd ? normal_ : one;
        const Eigen::VectorXd q = expand(speed * (speedSqr() - 2.5));
        const Eigen::VectorXd qRot = expandRotating(speed);
        result +=
            0.8 * rates.tt * square(q) + 2 * (rates.rr - 1) * square(qRot)
            + 0.8 * rates.tr * (q * qRot.transpose() + qRot * q.transpose());
    }
    return result;
}

Eigen::MatrixXd halfRangeBasis::losses(
    const linearCollisions& collisions, const Eigen::VectorXd& frequencies,
    const bool odd) const
{
    const Eigen::MatrixXd rest = frequencies.asDiagonal() * rests_[odd];
    Eigen::MatrixXd result(values_.cols(), values_.cols());
    result.triangularView<Eigen::Lower>() = rests_[odd].transpose() * rest;
    for (int l = harmonic_ + int(odd); l <= burnett::degree; l += 2)
    {
        const Eigen::MatrixXd lost = collisions.losses[l] * held_[l];
        result.triangularView<Eigen::Lower>() += held_[l].transpose() * lost;
    }
    result = Eigen::MatrixXd(result.selfadjointView<Eigen::Lower>());
    if (collisions.rotation)
    {
        return extended(result, 0)
               + collisions.rate * rotationalLosses(*collisions.rotation, odd);
    }
    return result;
}

Eigen::MatrixXd
halfRangeBasis::normalReflection(const scalar accommodation) const
{
    // The kernel multiplies Laguerre's polynomial k of c_n^2 by the k-th power
    // of 1 - accommodation. All those beyond the last get the same factor.
    constexpr int nModes = 100;
    const auto modes =
        orthonormalPolynomials::laguerre(nModes, 0, M_2_SQRTPI / 2);
    const scalar beyond = std::pow(1 - accommodation, nModes);

    Eigen::MatrixXd parts = Eigen::MatrixXd::Zero(nAcross, nModes);
    Eigen::MatrixXd result = Eigen::MatrixXd::Zero(nAcross, nAcross);
    for (const auto [c, weight] : fineHalfRule())
    {
        const Eigen::VectorXd p = across_(c);
        parts.noalias() += weight * c * p * modes(c * c).transpose();
        result.noalias() += beyond * weight * c * p * p.transpose();
    }
    for (int k = 0; k < nModes; ++k)
    {
        result.noalias() += (std::pow(1 - accommodation, k) - beyond)
                            * parts.col(k) * parts.col(k).transpose();
    }
    return result;
}

Eigen::MatrixXd halfRangeBasis::reflection(const wallScattering& wall) const
{
    const Eigen::MatrixXd normal = normalReflection(wall.normal);
    Eigen::MatrixXd result = (1 - wall.accommodation) * streaming();

    // Along the wall it multiplies a polynomial by 1 - tangential to its degree
    for (int j = 0; j < nAlong; ++j)
    {
        result.block(j * nAcross, j * nAcross, nAcross, nAcross) +=
            wall.accommodation
            * std::pow(1 - wall.tangential, 2 * j + harmonic_) * normal;
    }
    return extended(result, 1 - wall.rotational);
}

} // namespace Foam
