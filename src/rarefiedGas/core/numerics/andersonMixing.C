// SPDX-License-Identifier: GPL-3.0-or-later

#include "andersonMixing.H"
#include "denseAlgebra.H"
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
    const label n = projections.size();
    Eigen::MatrixXd normal(n, n);
    for (label j = 0; j < n; ++j)
    {
        for (label i = j; i < n; ++i)
        {
            normal(i, j) = normal(j, i) = products_[j][i - j];
        }
    }
    normal.diagonal() *= 1 + damping_;

    // The last pivot is what the newer steps leave of a step's square. If that
    // is rounding, the step would get a weight that only multiplies noise.
    constexpr scalar leastShare = 1e-10;
    std::vector<label> kept;
    for (label j = 0; j < n; ++j)
    {
        const auto last = Eigen::Index(kept.size());
        kept.push_back(j);
        const Eigen::MatrixXd factor = choleskyFactor(normal(kept, kept));
        if (factor.size() == 0
            || !(
                sqr(factor(last, last))
                > leastShare * products_[j][0] + VSMALL))
        {
            kept.pop_back();
        }
    }

    const Eigen::VectorXd ofKept = solveSymmetric(
        normal(kept, kept), Eigen::VectorXd::Map(projections.cdata(), n)(kept));
    scalarField weights(n, 0);
    Eigen::VectorXd::Map(weights.data(), n)(kept) = ofKept;
    return weights;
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
