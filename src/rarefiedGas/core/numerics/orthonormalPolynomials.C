// SPDX-License-Identifier: GPL-3.0-or-later

#include "orthonormalPolynomials.H"
#include "denseAlgebra.H"

namespace Foam
{

orthonormalPolynomials::orthonormalPolynomials(
    const int size, const std::vector<quadraturePoint>& rule)
    : orthonormalPolynomials(size)
{
    // Stieltjes's procedure, on the values times the roots of the weights
    Eigen::ArrayXd x(rule.size());
    Eigen::ArrayXd present(rule.size());
    for (Eigen::Index i = 0; i < x.size(); ++i)
    {
        x[i] = rule[i].x;
        present[i] = std::sqrt(rule[i].weight);
    }
    Eigen::ArrayXd last = Eigen::ArrayXd::Zero(x.size());
    for (int k = 0; k < size; ++k)
    {
        steps_[k] = present.matrix().norm();
        present /= steps_[k];
        centres_[k] = (x * present.square()).sum();
        last = (x - centres_[k]) * present - steps_[k] * last;
        last.swap(present);
    }
}

orthonormalPolynomials orthonormalPolynomials::laguerre(
    const int size, const double power, const double factor)
{
    orthonormalPolynomials result(size);
    for (int k = 0; k < size; ++k)
    {
        result.centres_[k] = 2 * k + power + 1;
        result.steps_[k] =
            std::sqrt(k ? k * (k + power) : factor * std::tgamma(power + 1));
    }
    return result;
}

Eigen::VectorXd orthonormalPolynomials::operator()(const double x) const
{
    Eigen::VectorXd p(size());
    p[0] = 1 / steps_[0];
    for (int k = 0; k + 1 < size(); ++k)
    {
        p[k + 1] = ((x - centres_[k]) * p[k] - (k ? steps_[k] * p[k - 1] : 0))
                   / steps_[k + 1];
    }
    return p;
}

std::vector<quadraturePoint> orthonormalPolynomials::gaussRule() const
{
    // Unlike an eigenvector, this gives the smallest weights all their digits
    std::vector<quadraturePoint> rule;
    for (const double x : eigenvaluesOf(centres_, steps_.tail(size() - 1)))
    {
        rule.push_back({x, 1 / (*this)(x).squaredNorm()});
    }
    return rule;
}

} // namespace Foam
