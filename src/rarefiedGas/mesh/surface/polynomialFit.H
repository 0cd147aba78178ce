// SPDX-License-Identifier: GPL-3.0-or-later
// Derivatives at the origin of the least-squares polynomial through scattered
// points, as weights of the values at those points.

#ifndef polynomialFit_H
#define polynomialFit_H

#include "pointField.H"
#include "primitiveFields.H"

namespace Foam
{

struct polynomialFit
{
    vectorField gradient;
    symmTensorField hessian;

    //- The polynomial's variables are (axis1 & point) and (axis2 & point), and
    //  should be of order 1. An axis may be zero. Terms that the points do not
    //  determine are left out, higher degrees first.
    polynomialFit(
        const UList<point>& points, const UList<scalar>& importance,
        const vector& axis1, const vector& axis2, label degree);
};

} // namespace Foam

#endif
