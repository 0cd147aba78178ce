// SPDX-License-Identifier: GPL-3.0-or-later

#include "halfRangeBasis.H"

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

halfRangeBasis::halfRangeBasis(const int harmonic)
    : harmonic_(harmonic), across_(nAcross, fineHalfRule())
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
}

Eigen::VectorXd halfRangeBasis::expand(const Eigen::ArrayXd& function) const
{
    const Eigen::VectorXd weighted =
        rootWeights_.array() * function * (alongSqr_ / 2).pow(0.5 * harmonic_);
    return values_.transpose() * weighted;
}

Eigen::MatrixXd halfRangeBasis::streaming() const
{
    const Eigen::MatrixXd streamed = normal_.matrix().asDiagonal() * values_;
    return values_.transpose() * streamed;
}

Eigen::MatrixXd
halfRangeBasis::losses(const linearCollisions& collisions, const bool odd) const
{
    const Eigen::ArrayXd speeds = speedSqr().sqrt();
    Eigen::MatrixXd angular(speeds.size(), burnett::degree + 1);
    for (Eigen::Index point = 0; point < speeds.size(); ++point)
    {
        angular.row(point) =
            burnett::angular(normal_[point] / speeds[point]).col(harmonic_);
    }

    // What Burnett's functions hold of each function, and what they leave
    Eigen::MatrixXd result = Eigen::MatrixXd::Zero(size(), size());
    Eigen::MatrixXd rest = values_;
    for (int l = harmonic_ + int(odd); l <= burnett::degree; l += 2)
    {
        Eigen::MatrixXd modes(speeds.size(), burnett::count(l));
        for (Eigen::Index point = 0; point < speeds.size(); ++point)
        {
            modes.row(point) = rootWeights_[point] * angular(point, l)
                               * burnett::radial(l, speeds[point]);
        }
        const Eigen::MatrixXd held = modes.transpose() * values_;
        const Eigen::MatrixXd lost = collisions.losses[l] * held;
        result.noalias() += held.transpose() * lost;
        rest.noalias() -= modes * held;
    }
    for (Eigen::Index point = 0; point < speeds.size(); ++point)
    {
        rest.row(point) *= std::sqrt(collisions.frequency(speeds[point]));
    }
    result.noalias() += rest.transpose() * rest;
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
    return result;
}

} // namespace Foam
