// SPDX-License-Identifier: GPL-3.0-or-later

#include "polynomialFit.H"

#include <numeric>
#include <vector>

namespace Foam
{
namespace
{

//- A term is left out if less of it than this is independent of earlier ones
constexpr scalar leastIndependentPart = 5e-3;

//- A polynomial: its weighted values at the points, and its derivatives at 0
struct term
{
    scalarField values;
    vector gradient = Zero;
    symmTensor hessian = Zero;

    void add(const scalar factor, const term& other)
    {
        forAll(values, i)
        {
            values[i] += factor * other.values[i];
        }
        gradient += factor * other.gradient;
        hessian += factor * other.hessian;
    }
};

term monomial(
    const UList<point>& points, const UList<scalar>& importance,
    const vector& axis1, const label power1, const vector& axis2,
    const label power2)
{
    term result{scalarField(importance)};
    forAll(points, i)
    {
        for (label n = 0; n < power1 + power2; ++n)
        {
            result.values[i] *= (n < power1 ? axis1 : axis2) & points[i];
        }
    }

    const vector& first = power1 > 0 ? axis1 : axis2;
    const vector& last = power2 > 0 ? axis2 : axis1;
    if (power1 + power2 == 1)
    {
        result.gradient = first;
    }
    else if (power1 + power2 == 2)
    {
        result.hessian = twoSymm(first * last);
    }
    return result;
}

} // namespace

polynomialFit::polynomialFit(
    const UList<point>& points, const UList<scalar>& importance,
    const vector& axis1, const vector& axis2, const label degree)
    : gradient(points.size(), Zero), hessian(points.size(), Zero)
{
    // Gram-Schmidt; the fit is then the sum of the projections on the basis
    const scalar negligible = 1e-4 * sqrt(sumSqr(importance));
    std::vector<term> basis;
    for (label total = 0; total <= degree; ++total)
    {
        for (label power2 = 0; power2 <= total; ++power2)
        {
            term next = monomial(
                points, importance, axis1, total - power2, axis2, power2);
            const scalar whole = sqrt(sumSqr(next.values));
            for (const term& earlier : basis)
            {
                next.add(
                    -std::transform_reduce(
                        next.values.begin(), next.values.end(),
                        earlier.values.begin(), 0.0),
                    earlier);
            }

            const scalar left = sqrt(sumSqr(next.values));
            if (left > max(leastIndependentPart * whole, negligible))
            {
                basis.push_back(
                    {scalarField(next.values / left), next.gradient / left,
                     next.hessian / left});
            }
        }
    }

    for (const term& unit : basis)
    {
        forAll(points, i)
        {
            gradient[i] += importance[i] * unit.values[i] * unit.gradient;
            hessian[i] += importance[i] * unit.values[i] * unit.hessian;
        }
    }
}

} // namespace Foam
