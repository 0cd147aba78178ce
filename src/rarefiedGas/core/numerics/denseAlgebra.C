// SPDX-License-Identifier: GPL-3.0-or-later

#include "denseAlgebra.H"

#include <Eigen/Dense>

namespace Foam
{

using Eigen::MatrixXd;

MatrixXd solveSquare(const MatrixXd& a, const MatrixXd& b)
{
    return Eigen::PartialPivLU<MatrixXd>(a).solve(b);
}

MatrixXd solveSymmetric(const MatrixXd& a, const MatrixXd& b)
{
    return Eigen::LDLT<MatrixXd>(a).solve(b);
}

MatrixXd leastSquares(const MatrixXd& a, const MatrixXd& b)
{
    return Eigen::HouseholderQR<MatrixXd>(a).solve(b);
}

MatrixXd orthogonalFactor(const MatrixXd& a)
{
    return Eigen::HouseholderQR<MatrixXd>(a).householderQ();
}

MatrixXd choleskyFactor(const MatrixXd& a)
{
    const Eigen::LLT<MatrixXd> factors(a);
    return factors.info() == Eigen::Success ? MatrixXd(factors.matrixL())
                                            : MatrixXd();
}

eigenPairs::eigenPairs(const MatrixXd& a)
{
    const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(a);
    values = solver.eigenvalues();
    vectors = solver.eigenvectors();
}

Eigen::VectorXd
eigenvaluesOf(const Eigen::VectorXd& diagonal, const Eigen::VectorXd& beside)
{
    return Eigen::SelfAdjointEigenSolver<MatrixXd>()
        .computeFromTridiagonal(diagonal, beside, Eigen::EigenvaluesOnly)
        .eigenvalues();
}

} // namespace Foam
