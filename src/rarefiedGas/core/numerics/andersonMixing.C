// SPDX-License-Identifier: GPL-3.0-or-later

#include "andersonMixing.H"
#include "sumOverRanks.H"
#include "PstreamReduceOps.H"

#include <numeric>
#include <vector>

namespace Foam
{
namespace
{

scalar dotProduct(const scalarField& a, const scalarField& b)
{
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

} // namespace

void andersonMixing::restart()
{
    *this = andersonMixing(depth_, damping_);
}

scalarField andersonMixing::coefficients(const scalarField& projections) const
{
    // Cholesky factors of the normal equations. A step that newer ones all
    // but span gets a zero column, and so a zero coefficient.
    const label n = projections.size();
    std::vector<scalarField> factor(n, scalarField(n, 0));
    scalarField x(n, 0);
    for (label j = 0; j < n; ++j)
    {
        const scalar pivot =
            (1 + damping_) * products_[j][0] - sumSqr(factor[j]);
        if (pivot > 1e-10 * products_[j][0] + VSMALL)
        {
            for (label i = j + 1; i < n; ++i)
            {
                factor[i][j] =
                    (products_[j][i - j] - dotProduct(factor[i], factor[j]))
                    / sqrt(pivot);
            }
            x[j] = (projections[j] - dotProduct(factor[j], x)) / sqrt(pivot);
            factor[j][j] = sqrt(pivot);
        }
    }
    for (label j = n - 1; j >= 0; --j)
    {
        if (factor[j][j] > 0)
        {
            for (label i = j + 1; i < n; ++i)
            {
                x[j] -= factor[i][j] * x[i];
            }
            x[j] /= factor[j][j];
        }
    }
    return x;
}

scalarField andersonMixing::mix(scalarField& result, const scalarField& change)
{
    if (depth_ > 0 && hasStarted_)
    {
        resultSteps_.emplace_front(result - lastResult_);
        changeSteps_.emplace_front(change - lastChange_);
        products_.emplace_front();
    }
    hasStarted_ = true;
    lastResult_ = result;
    lastChange_ = change;

    const auto n = static_cast<label>(products_.size());
    if (n == 0)
    {
        return {};
    }

    scalarField sums(2 * n);
    for (label i = 0; i < n; ++i)
    {
        sums[i] = dotProduct(changeSteps_[i], changeSteps_[0]);
        sums[n + i] = dotProduct(changeSteps_[i], change);
    }
    sumOverRanks(sums);
    products_[0] = SubList<scalar>(sums, n);

    scalarField weights(coefficients(scalarField(SubList<scalar>(sums, n, n))));
    for (label i = 0; i < n; ++i)
    {
        const scalarField& step = resultSteps_[i];
        forAll(result, j)
        {
            result[j] -= weights[i] * step[j];
        }
    }
    if (n == depth_)
    {
        resultSteps_.pop_back();
        changeSteps_.pop_back();
        products_.pop_back();
    }
    return weights;
}

} // namespace Foam
