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

    // A preconditioner can blow up one mode, as across a strong shock. That is
    // then all of the source, which must not be the measure of the rest.
    constexpr double mostOverSolution = 3;

    Eigen::VectorXd weights;
    result.residual = 1;
    int& j = result.nIterations;
    for (; j < maxIterations && result.residual > tolerance; ++j)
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

        weights = triangle.topLeftCorner(j + 1, j + 1)
                      .triangularView<Eigen::Upper>()
                      .solve(target.head(j + 1));
        result.residual =
            std::abs(target[j + 1])
            / std::clamp(mostOverSolution * weights.norm(), SMALL, 1.0);
    }

    for (int i = 0; i < j; ++i)
    {
        result.solution += size * weights[i] * basis[i];
    }
    return result;
}
