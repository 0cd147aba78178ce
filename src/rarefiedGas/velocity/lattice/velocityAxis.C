// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityAxis.H"
#include "hermiteModes.H"
#include "orthonormalPolynomials.H"

#include <cmath>
#include <numeric>

namespace
{

using scalars = std::vector<Foam::scalar>;

void scaleBy(scalars& values, const Foam::scalar factor)
{
    for (auto& value : values)
    {
        value *= factor;
    }
}

Foam::scalar total(const scalars& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}

//- The normalised Hermite function of an order, but for a constant factor
Foam::scalar hermiteFunction(const int order, const Foam::scalar x)
{
    Foam::scalar previous = 0;
    Foam::scalar value = std::exp(-x * x / 2);
    for (int i = 1; i <= order; ++i)
    {
        const Foam::scalar next = std::sqrt(2.0 / i) * x * value
                                  - std::sqrt((i - 1.0) / i) * previous;
        previous = value;
        value = next;
    }
    return value;
}

} // namespace

Foam::velocityAxis::velocityAxis(const scalars& nodes, const scalars& weights)
    : nodes_(nodes.rbegin(), nodes.rend()),
      weights_(weights.rbegin(), weights.rend())
{
    scaleBy(nodes_, -1);
    nodes_.insert(nodes_.end(), nodes.begin(), nodes.end());
    weights_.insert(weights_.end(), weights.begin(), weights.end());
}

Foam::velocityAxis Foam::velocityAxis::cells(const scalars& widths)
{
    scalars centres;
    scalar edge = 0;
    for (const scalar width : widths)
    {
        centres.push_back(edge + width / 2);
        edge += width;
    }
    return {centres, widths};
}

Foam::velocityAxis Foam::velocityAxis::uniform(label n, scalar radius)
{
    return cells(scalars(n, radius / n));
}

Foam::velocityAxis
Foam::velocityAxis::quadratic(label n, scalar first, scalar radius)
{
    scalars widths(n);
    for (label i = 0; i < n; ++i)
    {
        widths[i] = i * i;
    }
    const scalar growth = (radius - n * first) / total(widths);
    for (auto& width : widths)
    {
        width = first + growth * width;
    }
    return cells(widths);
}

Foam::velocityAxis
Foam::velocityAxis::geometric(label n, scalar ratio, scalar radius)
{
    scalars widths(n);
    for (label i = 0; i < n; ++i)
    {
        widths[i] = std::pow(ratio, i);
    }
    scaleBy(widths, radius / total(widths));
    return cells(widths);
}

Foam::velocityAxis Foam::velocityAxis::hermite(label n, scalar radius)
{
    const int order = 2 * int(n);
    const scalar step = 0.5 / std::sqrt(order); // Below the least root distance

    scalars nodes, weights;
    for (int i = 0; label(nodes.size()) < n; ++i)
    {
        scalar low = i * step;
        scalar high = low + step;
        const bool positive = hermiteFunction(order, low) > 0;
        if (positive == (hermiteFunction(order, high) > 0))
        {
            continue;
        }
        for (int halving = 0; halving < 60; ++halving)
        {
            const scalar middle = (low + high) / 2;
            ((hermiteFunction(order, middle) > 0) == positive ? low : high) =
                middle;
        }
        nodes.push_back(low);
        weights.push_back(
            std::sqrt(M_PI) / order / sqr(hermiteFunction(order - 1, low)));
    }
    const scalar factor = radius / total(weights);
    scaleBy(nodes, factor);
    scaleBy(weights, factor);
    return {nodes, weights};
}

Foam::velocityAxis Foam::velocityAxis::stretched(
    scalar spacing, scalar stretch, scalar grading, scalar radius)
{
    // Graded nodes grow by exp(rate); the rule's error is exp(-pi^2/rate)
    constexpr scalar rate = 0.5;

    scalars nodes, weights;
    for (label i = 0;; ++i)
    {
        const scalar s = rate * (i + 0.5);
        const scalar inner = grading * std::sinh(s);
        const scalar u = std::asinh(inner) / rate;
        const scalar slope = grading * std::cosh(s) / std::hypot(1.0, inner);
        const scalar node = spacing / stretch * std::sinh(stretch * u);
        if (node >= radius)
        {
            return {nodes, weights};
        }
        nodes.push_back(node);
        weights.push_back(spacing * std::cosh(stretch * u) * slope);
    }
}

Foam::velocityAxis Foam::velocityAxis::gauss(const label n, const span over)
{
    const scalar far = 5 + 3 * std::sqrt(n);
    std::vector<quadraturePoint> fine =
        gaussLegendre(8 * n + 100, over == span::whole ? -far : 0, far);
    for (auto& [x, weight] : fine)
    {
        weight *= std::exp(-x * x);
    }
    scalars nodes, weights;
    for (const auto& [x, weight] :
         orthonormalPolynomials(over == span::whole ? 2 * n : n, fine)
             .gaussRule())
    {
        if (x > 0)
        {
            nodes.push_back(x);
            weights.push_back(weight * std::exp(x * x));
        }
    }
    return {nodes, weights};
}

Foam::velocityAxis
Foam::velocityAxis::mapped(const scalar scale, const scalar stretch) const
{
    velocityAxis axis(*this);
    for (label i = 0; i < size(); ++i)
    {
        const scalar u = nodes_[i];
        axis.nodes_[i] =
            scale * (stretch > 0 ? std::sinh(stretch * u) / stretch : u);
        axis.weights_[i] *= scale * std::cosh(stretch * u);
    }
    return axis;
}

int Foam::velocityAxis::resolvedDegree(
    const int most, const scalar T, const scalar U) const
{
    constexpr scalar largestAlias = 0.03;
    constexpr int nGrad = 4;

    int resolved = most;
    for (const scalar speed : {0.0, U})
    {
        Eigen::MatrixXd errors =
            -Eigen::MatrixXd::Identity(most + 1, min(nGrad, most + 1));
        for (label i = 0; i < size(); ++i)
        {
            const scalar c = (nodes_[i] - speed) / std::sqrt(T);
            const scalars values = hermitePolynomials(most, c);
            const auto H = Eigen::VectorXd::Map(values.data(), most + 1);
            errors += (weights_[i] * std::exp(-c * c) / std::sqrt(M_PI * T) * H)
                          .lazyProduct(H.head(errors.cols()).transpose());
        }
        for (int n = resolved; n > 0; --n)
        {
            if (errors.row(n).cwiseAbs().maxCoeff() > largestAlias)
            {
                resolved = n - 1;
            }
        }
    }
    return resolved;
}

bool Foam::velocityAxis::isUniform() const
{
    const scalar step = nodes_[1] - nodes_[0];
    for (label i = 1; i < size(); ++i)
    {
        if (mag(nodes_[i] - nodes_[i - 1] - step) > 1e-12 * step)
        {
            return false;
        }
    }
    return true;
}
