// SPDX-License-Identifier: GPL-3.0-or-later

#include "halfSpaceModes.H"
#include "denseAlgebra.H"
#include "scalar.H"

namespace Foam
{
namespace
{

//- The eigenvectors of a loss, without its invariants
struct lossyModes
{
    Eigen::MatrixXd vectors;
    Eigen::VectorXd rootValues;

    lossyModes(const Eigen::MatrixXd& losses, const int nInvariants)
    {
        const eigenPairs all(losses);
        const Eigen::Index count = losses.rows() - nInvariants;
        vectors = all.vectors.rightCols(count);

        // A coarse grid or a cubature may leave a mode without any loss
        rootValues = all.values.tail(count).cwiseMax(SMALL).cwiseSqrt();
    }

    //- The loss is this times its transpose
    Eigen::MatrixXd root() const { return vectors * rootValues.asDiagonal(); }

    Eigen::MatrixXd inverse() const
    {
        const Eigen::MatrixXd half =
            vectors * rootValues.cwiseInverse().asDiagonal();
        return half * half.transpose();
    }
};

} // namespace

halfSpaceModes::halfSpaceModes(
    const Eigen::MatrixXd& streaming, const Eigen::MatrixXd& evenLosses,
    const Eigen::MatrixXd& oddLosses, const int harmonic)
{
    // The invariants are 1, c^2 and c_n, or else c_t
    const lossyModes evenModes(evenLosses, 2 - harmonic);
    const lossyModes oddModes(oddLosses, 1 - harmonic);
    evenResponse = evenModes.inverse();
    oddResponse = oddModes.inverse();

    // rate S odd = E even and rate S even = O odd, for the streaming S and the
    // losses E and O. With E = U U^T the problem for U^T even is symmetric.
    const Eigen::MatrixXd spread = solveSymmetric(streaming, evenModes.root());
    const Eigen::MatrixXd oddRoot = oddModes.root();
    const Eigen::MatrixXd halfLost = oddRoot.transpose() * spread;
    const eigenPairs decay(halfLost.transpose() * halfLost);
    rates = decay.values.array().max(sqr(SMALL)).sqrt();
    const Eigen::MatrixXd perRate =
        decay.vectors * rates.inverse().matrix().asDiagonal();
    odd = spread * decay.vectors;
    even = solveSymmetric(streaming, oddRoot * (halfLost * perRate));
}

} // namespace Foam
