// SPDX-License-Identifier: GPL-3.0-or-later

#include "gmres.H"
#include "sumOverRanks.H"

Foam::gmresResult Foam::gmres(
    const std::function<Eigen::MatrixXd(const Eigen::MatrixXd&)>& apply,
    const Eigen::MatrixXd& source, double tolerance, int maxIterations)
{
    const auto norm = [](const Eigen::MatrixXd& x)
    { return std::sqrt(sumOverRanks(x.squaredNorm())); };

    gmresResult result{Eigen::MatrixXd::Zero(source.rows(), source.cols())};
    const double size = norm(source);
    if (!(size > VSMALL))
    {
        return result;
    }

    // The Hessenberg matrix is turned triangular as it grows
    std::vector<Eigen::MatrixXd> basis{source / size};
    std::vector<std::pair<double, double>> rotations;
    Eigen::MatrixXd triangle =
        Eigen::MatrixXd::Zero(maxIterations + 1, maxIterations);
    Eigen::VectorXd target = Eigen::VectorXd::Unit(maxIterations + 1, 0);

    const auto rotate = [&rotations](const int i, double* column)
    {
        const auto [c, s] = rotations[i];
        const double upper = c * column[i] + s * column[i + 1];
        column[i + 1] = c * column[i + 1] - s * column[i];
        column[i] = upper;
    };

    int& j = result.nIterations;
    for (; j < maxIterations && std::abs(target[j]) > tolerance; ++j)
    {
        Eigen::MatrixXd next = apply(basis[j]);
        double* h = &triangle(0, j);
        for (int i = 0; i <= j; ++i)
        {
            h[i] = basis[i].cwiseProduct(next).sum();
        }
        sumOverRanks(h, j + 1);
        for (int i = 0; i <= j; ++i)
        {
            next -= h[i] * basis[i];
        }
        h[j + 1] = norm(next);
        basis.emplace_back(next / (h[j + 1] + VSMALL));

        for (int i = 0; i < j; ++i)
        {
            rotate(i, h);
        }
        const double length = std::hypot(h[j], h[j + 1]);
        if (length < SMALL)
        {
            break; // The rest of the source is out of the operator's range
        }
        rotations.emplace_back(h[j] / length, h[j + 1] / length);
        rotate(j, h);
        rotate(j, target.data());
    }
    result.residual = std::abs(target[j]);

    for (int i = j - 1; i >= 0; --i)
    {
        const double weight = target[i] / triangle(i, i);
        target.head(i) -= weight * triangle.col(i).head(i);
        result.solution += size * weight * basis[i];
    }
    return result;
}
