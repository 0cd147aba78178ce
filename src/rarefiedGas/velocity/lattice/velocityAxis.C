// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityAxis.H"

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
