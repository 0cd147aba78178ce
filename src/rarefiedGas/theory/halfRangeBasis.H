// SPDX-License-Identifier: GPL-3.0-or-later
// Functions of the velocity for a gas on a plane wall: polynomials of the speed
// |c_n| across it, times polynomials of the squared speed s along it. In the
// harmonic 1 they have the further factor c_t. They are orthonormal over the
// Maxwellian, and serve both for the part of f that is even in c_n and, with
// the sign of c_n, for the odd part.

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

    // At the points of a quadrature
    Eigen::ArrayXd normal_;
    Eigen::ArrayXd alongSqr_;
    Eigen::VectorXd rootWeights_;

    //- A column for each function, times those roots
    Eigen::MatrixXd values_;

    //- reflection() for the polynomials of |c_n| alone
    Eigen::MatrixXd normalReflection(scalar accommodation) const;

public:
    //- 0 for a function of c_n and s alone, and 1 for c_t times one
    explicit halfRangeBasis(int harmonic);

    Eigen::Index size() const { return values_.cols(); }

    //- At the points, for expand()
    Eigen::ArrayXd speedSqr() const { return normal_.square() + alongSqr_; }

    //- The coefficients of an even function, times c_t in the harmonic 1
    Eigen::VectorXd expand(const Eigen::ArrayXd& function) const;

    //- The means of |c_n| times two of the functions
    Eigen::MatrixXd streaming() const;

    //- -L between the even functions, or the odd ones
    Eigen::MatrixXd losses(const linearCollisions& collisions, bool odd) const;

    //- As streaming(), with one function returned by the wall
    Eigen::MatrixXd reflection(const wallScattering& wall) const;
};

} // namespace Foam

#endif
