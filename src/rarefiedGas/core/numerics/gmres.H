// SPDX-License-Identifier: GPL-3.0-or-later
// GMRES without restarts for vectors that are spread over the ranks

#ifndef gmres_H
#define gmres_H

#include <Eigen/Core>
#include <functional>

namespace Foam
{

struct gmresResult
{
    Eigen::MatrixXd solution;
    int nIterations = 0;

    //- Relative to the source, or to the solution where that is far smaller
    double residual = 0;
};

//- Solves apply(x) = source; a matrix counts as one vector
gmresResult gmres(
    const std::function<Eigen::MatrixXd(const Eigen::MatrixXd&)>& apply,
    const Eigen::MatrixXd& source, double tolerance, int maxIterations);

} // namespace Foam

#endif
