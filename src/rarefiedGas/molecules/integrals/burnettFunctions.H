// SPDX-License-Identifier: GPL-3.0-or-later
// Burnett's functions of the velocity c, in thermal speeds:
//
//     c^l p_nl(c^2) P_lm(cos theta) sqrt(2) cos(m phi)
//
// without the last two factors for m = 0. They are orthonormal over the
// Maxwellian. A linear operator that is invariant under rotation keeps l and m,
// and is the same for each m.

#ifndef burnettFunctions_H
#define burnettFunctions_H

#include "orthonormalPolynomials.H"

namespace Foam
{

namespace burnett
{

//- The highest 2 n + l
constexpr int degree = 24;

//- How many n there are for this l
constexpr int count(const int l)
{
    return (degree - l) / 2 + 1;
}

//- The p_nl
const orthonormalPolynomials& radial(int l);

//- c^l p_nl(c^2), for each n
Eigen::VectorXd radial(int l, double c);

//- P_lm in the row l and the column m, with a mean square of 1
Eigen::MatrixXd angular(double cosine);

} // namespace burnett

} // namespace Foam

#endif
