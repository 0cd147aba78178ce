// SPDX-License-Identifier: GPL-3.0-or-later
// The solutions of c_n dphi/dy = L phi that die out away from a plane wall, by
// Galerkin's method. Orthonormal functions of |c_n| serve both for the part of
// phi that is even in c_n and, with the sign of c_n, for the odd part. So
// even + odd leaves the wall, and even - odd arrives.

#ifndef halfSpaceModes_H
#define halfSpaceModes_H

#include <Eigen/Core>

namespace Foam
{

struct halfSpaceModes
{
    //- The inverses of -L, but for the invariants
    Eigen::MatrixXd evenResponse;
    Eigen::MatrixXd oddResponse;

    //- The solutions go as exp(-rate y), and have a column each
    Eigen::ArrayXd rates;
    Eigen::MatrixXd even;
    Eigen::MatrixXd odd;

    //- From the matrices of |c_n| and of -L. The harmonic is 1 if the functions
    //  have the factor c_t, and else 0.
    halfSpaceModes(
        const Eigen::MatrixXd& streaming, const Eigen::MatrixXd& evenLosses,
        const Eigen::MatrixXd& oddLosses, int harmonic);
};

} // namespace Foam

#endif
