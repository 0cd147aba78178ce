// SPDX-License-Identifier: GPL-3.0-or-later

#include "sphericalRules.H"
#include "denseAlgebra.H"
#include "orthonormalPolynomials.H"

#include <algorithm>

namespace Foam::sphericalRules
{
namespace
{

//- Over less than the distance of two nodes
scalar
countBetween(const density& nodesPerRadian, const scalar from, const scalar to)
{
    static const rule unit = gaussLegendre(4, 0, 1);
    scalar sum = 0;
    for (const auto& [x, weight] : unit)
    {
        sum += weight * nodesPerRadian(from + x * (to - from));
    }
    return sum * (to - from);
}

rule midpoints(
    const density& nodesPerRadian, const label least, const scalar edge)
{
    constexpr scalar longestStep = 0.1;

    std::vector<scalar> places{0};
    std::vector<scalar> counts{0};
    while (places.back() < M_PI_2)
    {
        const scalar from = places.back();
        places.push_back(
            min(from + min(0.5 / nodesPerRadian(from), longestStep), M_PI_2));
        counts.push_back(
            counts.back() + countBetween(nodesPerRadian, from, places.back()));
    }

    const label n = max(label(std::ceil(counts.back())), least);
    const scalar step = counts.back() / n;

    // A half wave in the count brings the edge midway between two nodes
    const auto beside = std::upper_bound(places.begin(), places.end(), edge)
                        - places.begin() - 1;
    const scalar atEdge =
        (counts[beside] + countBetween(nodesPerRadian, places[beside], edge))
        / step;
    const scalar whole = std::round(atEdge);
    const scalar wave = whole > 0 && whole < n
                            ? (atEdge - whole) / std::sin(M_PI * whole / n)
                            : 0;

    rule result;
    for (label i = 0; i < n; ++i)
    {
        const scalar phase = M_PI * (i + 0.5) / n;
        const scalar count = (i + 0.5 + wave * std::sin(phase)) * step;
        const auto below = std::upper_bound(counts.begin(), counts.end(), count)
                           - counts.begin() - 1;
        scalar x = places[below];
        for (int newton = 0; newton < 4; ++newton)
        {
            x += (count - counts[below]
                  - countBetween(nodesPerRadian, places[below], x))
                 / nodesPerRadian(x);
        }
        result.push_back(
            {x, (1 + wave * M_PI / n * std::cos(phase)) * step
                    / nodesPerRadian(x)});
    }
    return result;
}

//- The least change of the weights that gives cos(2 m x), for the first few m,
//  these integrals. So a gas at rest has no stress, to rounding.
template<class Integral>
void makeExact(rule& points, const Integral& integral)
{
    const auto n = Eigen::Index(points.size());
    const Eigen::Index nExact = std::min<Eigen::Index>(n, 3);
    const Eigen::MatrixXd waves = Eigen::MatrixXd::NullaryExpr(
        nExact, n,
        [&](const Eigen::Index m, const Eigen::Index i)
        { return std::cos(2 * scalar(m) * points[i].x); });
    const Eigen::VectorXd weights = Eigen::VectorXd::NullaryExpr(
        n, [&](const Eigen::Index i) { return points[i].weight; });
    const Eigen::VectorXd missing =
        Eigen::VectorXd::NullaryExpr(
            nExact, [&](const Eigen::Index m) { return integral(scalar(m)); })
        - waves * weights;
    const Eigen::MatrixXd gram =
        waves * weights.asDiagonal() * waves.transpose();
    const Eigen::VectorXd shares =
        waves.transpose() * solveSymmetric(gram, missing);
    for (Eigen::Index i = 0; i < n; ++i)
    {
        points[i].weight *= 1 + shares[i];
    }
}

} // namespace

rule angles(const density& nodesPerRadian, const label least, const scalar edge)
{
    rule result = midpoints(nodesPerRadian, least, edge);
    makeExact(result, [](const scalar m) { return m == 0 ? M_PI_2 : 0; });
    return result;
}

rule latitudes(const density& nodesPerRadian, const label least)
{
    rule result = midpoints(nodesPerRadian, least, 0);
    const auto n = label(result.size());
    for (label i = 0; i < n; ++i)
    {
        // From the pole, in the variable in which the nodes are evenly spaced
        const scalar u = M_PI_2 * (n - i - 0.5) / n;
        scalar sum = 1;
        for (label m = 1; m < n; ++m)
        {
            sum -= 2 * std::cos(2 * m * u) / (4 * m * m - 1);
        }
        result[i].weight *= M_2_PI * sum * std::cos(result[i].x) / std::sin(u);
    }
    makeExact(
        result,
        [](const scalar m) { return std::cos(M_PI * m) / (1 - 4 * m * m); });
    return result;
}

rule planeLatitudes(const label n)
{
    rule cosines = gaussLegendre(4 * n + 20, 0, M_PI_2);
    for (quadraturePoint& point : cosines)
    {
        point = {std::cos(point.x), point.weight * std::cos(point.x)};
    }
    rule result = orthonormalPolynomials(n, cosines).gaussRule();
    std::reverse(result.begin(), result.end());
    for (quadraturePoint& point : result)
    {
        point.x = std::acos(point.x);
    }
    return result;
}

rule speeds(const label n, const scalar T)
{
    rule fine = gaussLegendre(4 * n + 60, 0, 5 + 2 * std::sqrt(n));
    for (auto& [x, weight] : fine)
    {
        weight *= x * x * std::exp(-x * x);
    }
    const orthonormalPolynomials polynomials(n, fine);
    rule result = polynomials.gaussRule();
    for (auto& [x, weight] : result)
    {
        // Christoffel's weight keeps its accuracy in the far tail
        weight =
            std::exp(x * x) / polynomials(x).squaredNorm() * std::pow(T, 1.5);
        x *= std::sqrt(T);
    }
    return result;
}

scalar speedError(const rule& speeds, const scalar T, const scalar U)
{
    scalar mass = 0;
    scalar energy = 0;
    for (const auto& [c, weight] : speeds)
    {
        // The mean of exp(2 zeta.U/T) over the directions, over its largest
        const scalar z = 4 * c * U / T + 1e-100;
        const scalar f = 4 * M_PI * weight * std::exp(-sqr(c - U) / T)
                         * -std::expm1(-z) / z / std::pow(M_PI * T, 1.5);
        mass += f;
        energy += f * c * c;
    }
    return max(mag(mass - 1), mag((energy / mass - U * U) / (1.5 * T) - 1));
}

} // namespace Foam::sphericalRules
