// SPDX-License-Identifier: GPL-3.0-or-later

#include "burnettFunctions.H"

namespace Foam
{

const orthonormalPolynomials& burnett::radial(const int l)
{
    static const std::vector<orthonormalPolynomials> all = []
    {
        std::vector<orthonormalPolynomials> made;
        for (int i = 0; i <= degree; ++i)
        {
            made.push_back(orthonormalPolynomials::laguerre(
                count(i), i + 0.5, M_2_SQRTPI));
        }
        return made;
    }();
    return all[l];
}

Eigen::VectorXd burnett::radial(const int l, const double c)
{
    return std::pow(c, l) * radial(l)(c * c);
}

Eigen::MatrixXd burnett::angular(const double cosine)
{
    static const Eigen::MatrixXd steps = Eigen::MatrixXd::NullaryExpr(
        degree + 1, degree + 1,
        [](const Eigen::Index l, const Eigen::Index m)
        {
            return l > m ? std::sqrt(
                       double(l * l - m * m) / double(4 * l * l - 1))
                         : 0;
        });

    const double sine = std::sqrt(std::max(1 - cosine * cosine, 0.0));
    Eigen::MatrixXd P = Eigen::MatrixXd::Zero(degree + 1, degree + 1);
    for (int m = 0; m <= degree; ++m)
    {
        P(m, m) = m ? std::sqrt(1 + 0.5 / m) * sine * P(m - 1, m - 1) : 1;
        for (int l = m; l < degree; ++l)
        {
            P(l + 1, m) =
                (cosine * P(l, m) - (l > m ? steps(l, m) * P(l - 1, m) : 0))
                / steps(l + 1, m);
        }
    }
    return P;
}

} // namespace Foam
