// SPDX-License-Identifier: GPL-3.0-or-later
// Functions of the velocity for a gas on a plane wall: polynomials of the speed
// |c_n| across it, times polynomials of the squared speed s along it. In the
// harmonic 1 they have the further factor c_t. They are orthonormal over the
// Maxwellian, and serve both for the part of f that is even in c_n and, with
// the sign of c_n, for the odd part.
//
// A diatomic gas has further functions: those that do not depend on s, times
// the rotational energy less its mean.

#ifndef halfRangeBasis_H
#define halfRangeBasis_H

#include "linearCollisions.H"
#include "wallScattering.H"

namespace Foam
{

class halfRangeBasis
{
    int harmonic_;
    orthonormalPolynomials across_;
    Eigen::Index nRotating_;

    // At the points of a quadrature
    Eigen::ArrayXd normal_;
    Eigen::ArrayXd alongSqr_;
    Eigen::VectorXd rootWeights_;

    //- A column for each function, times those roots
    Eigen::MatrixXd values_;

    //- What Burnett's functions of each l hold of the functions
    std::vector<Eigen::MatrixXd> held_;

    //- What they leave of the even functions and the odd ones, like values_
    std::array<Eigen::MatrixXd, 2> rests_;

    Eigen::MatrixXd streaming_;

    halfRangeBasis(int harmonic, bool rotates);

    void projectOnBurnett();

    //- reflection() for the polynomials of |c_n| alone
    Eigen::MatrixXd normalReflection(scalar accommodation) const;

    //- With a block for the rotating functions, which is the corner of the
    //  matrix times a factor
    Eigen::MatrixXd
    extended(const Eigen::MatrixXd& matrix, scalar factor = 1) const;

    //- What rotation adds to losses(), over p/mu
    Eigen::MatrixXd
    rotationalLosses(const rotationRates& rates, bool odd) const;

public:
    //- 0 for a function of c_n and s alone, and 1 for c_t times one. All gases
    //  and temperatures share it.
    static const halfRangeBasis& of(int harmonic, bool rotates);

    Eigen::Index size() const { return values_.cols() + nRotating_; }

    //- At the points, for expand()
    Eigen::ArrayXd speedSqr() const { return normal_.square() + alongSqr_; }

    //- The coefficients of an even function, times c_t in the harmonic 1
    Eigen::VectorXd expand(const Eigen::ArrayXd& function) const;

    //- The same for a function of c_n times the rotational energy's departure.
    //  Zero in a monatomic gas.
    Eigen::VectorXd expandRotating(const Eigen::ArrayXd& function) const;

    //- The means of c_t times a function of this harmonic 1 and one of 0
    Eigen::MatrixXd streamingAlong(const halfRangeBasis& harmonic0) const;

    //- The means of |c_n| times two of the functions
    const Eigen::MatrixXd& streaming() const { return streaming_; }

    //- -L between the even functions, or the odd ones. The collision
    //  frequencies are those at the points.
    Eigen::MatrixXd losses(
        const linearCollisions& collisions, const Eigen::VectorXd& frequencies,
        bool odd) const;

    //- As streaming(), with one function returned by the wall
    Eigen::MatrixXd reflection(const wallScattering& wall) const;
};

} // namespace Foam

#endif
