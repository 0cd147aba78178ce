// SPDX-License-Identifier: GPL-3.0-or-later
// The slip, the creep and the temperature jump of a gas on a plane wall, and
// their Knudsen layers: the solutions of c_n dphi/deta = L phi that go over
// into Chapman and Enskog's. eta is the distance over k/rho.

#ifndef halfSpaceProblems_H
#define halfSpaceProblems_H

#include "halfRangeBasis.H"
#include "halfSpaceModes.H"

namespace Foam
{

//- A sum of amount exp(-rate eta)
struct layerProfile
{
    Eigen::ArrayXd rates;
    Eigen::ArrayXd amounts;

    scalar operator()(scalar eta) const
    {
        return (amounts * (-eta * rates).max(-200).exp()).sum();
    }
};

//- With the names and the signs of slipCoefficients and knudsenFits
struct wallResponse
{
    scalar k0;
    scalar K1;
    scalar d1;
    scalar a4;

    layerProfile Y0;
    layerProfile halfY1;
    layerProfile Theta1;
    layerProfile Omega1;
};

class halfSpaceProblems
{
    //- All of one harmonic that does not depend on the wall
    struct freeSolutions : halfSpaceModes
    {
        const halfRangeBasis& basis;
        const Eigen::MatrixXd& streaming;

        freeSolutions(
            const linearCollisions& collisions,
            const Eigen::VectorXd& frequencies, const halfRangeBasis& functions,
            int harmonic);

        //- How much of each mode, and last of an invariant, makes up at the
        //  wall for the parts of a solution in the gas
        Eigen::VectorXd amounts(
            const wallScattering& wall, const Eigen::VectorXd& invariant,
            const Eigen::VectorXd& evenPart,
            const Eigen::VectorXd& oddPart) const;

        //- Of the mean of a function
        layerProfile profile(
            const Eigen::VectorXd& amounts,
            const Eigen::VectorXd& function) const;
    };

    freeSolutions thermal_;
    freeSolutions tangential_;

    //- From the first harmonic to the second, by c_t
    Eigen::MatrixXd streamingAlong_;

    //- A shift of the velocity by 1, and one of log(T) at constant pressure
    Eigen::VectorXd shifted_;
    Eigen::VectorXd warmed_;

    //- The gas's temperature, of translation and rotation together
    Eigen::VectorXd temperature_;

    //- From the amounts of the solutions for slip and for jump
    scalar thermalStressSlip(
        const Eigen::VectorXd& slip, const Eigen::VectorXd& jump) const;

    //- With the collisions' frequencies at the points that both bases have
    halfSpaceProblems(
        const linearCollisions& collisions, const Eigen::VectorXd& frequencies);

public:
    explicit halfSpaceProblems(const linearCollisions& collisions);

    wallResponse solve(const wallScattering& wall) const;
};

} // namespace Foam

#endif
