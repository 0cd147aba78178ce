// SPDX-License-Identifier: GPL-3.0-or-later

#include "isotropicAverage.H"
#include "denseAlgebra.H"
#include "gaussRules.H"

namespace Foam
{
namespace
{

//- R_nl(r) for n from 0, normalised, with a positive leading coefficient
Eigen::VectorXd radialFunctions(const int l, const int count, const double r)
{
    const double alpha = l + 0.5;
    Eigen::VectorXd R(count);
    R[0] = std::pow(r, l) * std::sqrt(std::tgamma(1.5) / std::tgamma(l + 1.5));
    for (int n = 0; n + 1 < count; ++n)
    {
        R[n + 1] = ((r * r - 2 * n - alpha - 1) * R[n]
                    - (n ? std::sqrt(n * (n + alpha)) * R[n - 1] : 0))
                   / std::sqrt((n + 1) * (n + 1 + alpha));
    }
    return R;
}

//- The sum of the squared raising operators of the three axes, within a class.
//  It takes the Burnett function (n, l, m) to a multiple of (n + 1, l, m).
Eigen::MatrixXd raising(const hermiteModes& modes, const int modeClass)
{
    const int n = modes.count(modeClass);
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(n, n);
    for (int from = 0; from < n; ++from)
    {
        const hermiteMode& mode = modes[modes.first(modeClass) + from];
        for (int d = 0; d < 3 && degreeOf(mode) + 2 <= modes.degree(); ++d)
        {
            hermiteMode raised = mode;
            raised[d] += 2;
            matrix(modes.place(raised), from) =
                std::sqrt(raised[d] * (raised[d] - 1));
        }
    }
    return matrix;
}

} // namespace
} // namespace Foam

Foam::isotropicAverage::isotropicAverage(const int degree) : degree_(degree)
{
    for (int l = 0; l <= degree; ++l)
    {
        const int count = (degree - l) / 2 + 1;
        radial_.emplace_back(Eigen::MatrixXd::Zero(count, count));
    }
}

void Foam::isotropicAverage::add(
    const double weight, const Eigen::Vector2d& u, const double v)
{
    const double length = u.norm();
    const std::vector<double> P =
        legendrePolynomials(degree_, length > 0 ? u.x() / length : 1);
    for (int l = 0; l <= degree_; ++l)
    {
        const int count = int(radial_[l].rows());
        radial_[l].noalias() += weight * P[l]
                                * radialFunctions(l, count, length)
                                * radialFunctions(l, count, v).transpose();
    }
}

Foam::classMatrices Foam::isotropicAverage::inHermiteModes() const
{
    const hermiteModes modes(degree_);
    classMatrices matrices;
    for (int modeClass = 0; modeClass < hermiteModes::nClasses; ++modeClass)
    {
        const int size = modes.count(modeClass);
        const Eigen::MatrixXd raise = raising(modes, modeClass);
        matrices[modeClass].setZero(size, size);

        // The modes of degree l start at "first"; those before are fewer by one
        // for each function (0, l, m), which nothing is raised to
        for (int first = 0, nBefore = 0; first < size;)
        {
            const int l = degreeOf(modes[modes.first(modeClass) + first]);
            const int nModes =
                (l - degreeOf(modes[modes.first(modeClass)])) / 2;
            const int count = (nModes + 1) * (nModes + 2) / 2;
            const Eigen::MatrixXd Q = orthogonalFactor(
                raise.block(first, first - nBefore, count, nBefore));

            for (int m = nBefore; m < count; ++m)
            {
                Eigen::MatrixXd family =
                    Eigen::MatrixXd::Zero(size, radial_[l].rows());
                family.col(0).segment(first, count) = Q.col(m);
                for (Eigen::Index n = 1; n < family.cols(); ++n)
                {
                    family.col(n) = (raise * family.col(n - 1)).normalized();
                }
                matrices[modeClass].noalias() +=
                    family * radial_[l] * family.transpose();
            }
            first += count;
            nBefore = count;
        }
    }
    return matrices;
}
