// SPDX-License-Identifier: GPL-3.0-or-later
// Eigen's decompositions, compiled once: each takes seconds wherever it is
// used. A loop over cells or faces should use them directly, with fixed sizes.

#ifndef denseAlgebra_H
#define denseAlgebra_H

#include <Eigen/Core>

namespace Foam
{

//- x with a x = b
Eigen::MatrixXd solveSquare(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b);

//- The same for a semidefinite a, of which the lower half is read
Eigen::MatrixXd
solveSymmetric(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b);

Eigen::MatrixXd
leastSquares(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b);

//- The square Q of a = Q R
Eigen::MatrixXd orthogonalFactor(const Eigen::MatrixXd& a);

//- The lower L of a = L L^T; empty unless a is positive definite
Eigen::MatrixXd choleskyFactor(const Eigen::MatrixXd& a);

//- Of a symmetric matrix, rising
struct eigenPairs
{
    Eigen::VectorXd values;
    Eigen::MatrixXd vectors;

    explicit eigenPairs(const Eigen::MatrixXd& a);
};

//- Of a symmetric tridiagonal matrix, rising
Eigen::VectorXd
eigenvaluesOf(const Eigen::VectorXd& diagonal, const Eigen::VectorXd& beside);

} // namespace Foam

#endif
