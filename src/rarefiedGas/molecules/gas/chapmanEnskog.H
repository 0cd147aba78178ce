// SPDX-License-Identifier: GPL-3.0-or-later
// The first correction to the Maxwellian, and the transport coefficients that
// follow. In the notation of Sone, Molecular Gas Dynamics (2007):
//
//     L(c A) = -c (c^2 - 5/2),  L(c_x c_y B) = -2 c_x c_y
//
// The rotation of a diatomic gas leaves B and the shape of A as they are.

#ifndef chapmanEnskog_H
#define chapmanEnskog_H

#include "linearCollisions.H"

namespace Foam
{

class molecularModel;

class chapmanEnskog
{
    // Of the polynomials p_n1 in A, and of p_n2 in B
    Eigen::VectorXd a_;
    Eigen::VectorXd b_;

    //- What the rotation of a diatomic gas carries
    scalar rotationalGamma2_ = 0;

public:
    //- With so many polynomials, by default all
    explicit chapmanEnskog(const linearCollisions& collisions, int nTerms = 99);

    scalar A(scalar c) const;
    scalar B(scalar c) const;

    scalar gamma1() const;
    scalar gamma2() const;
    scalar translationalGamma2() const;
    scalar gamma3() const;
};

//- Those of the KGF equations at one temperature. For hard spheres they are
//  gamma1 sqrt(T), gamma2 sqrt(T), gamma3 T and gamma7.
struct transportCoefficients
{
    scalar Gamma1;
    scalar Gamma2;
    scalar Gamma3;
    scalar Gamma7;

    transportCoefficients(const molecularModel& gas, scalar T);
};

} // namespace Foam

#endif
