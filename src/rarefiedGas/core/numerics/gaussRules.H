// SPDX-License-Identifier: GPL-3.0-or-later
// Gauss's quadrature rules, and Legendre's polynomials

#ifndef gaussRules_H
#define gaussRules_H

#include <vector>

namespace Foam
{

struct quadraturePoint
{
    double x;
    double weight;
};

//- Exact for polynomials of degree 2 n - 1 between the limits
std::vector<quadraturePoint> gaussLegendre(int n, double from, double to);

//- P_0(x) to P_degree(x)
std::vector<double> legendrePolynomials(int degree, double x);

} // namespace Foam

#endif
