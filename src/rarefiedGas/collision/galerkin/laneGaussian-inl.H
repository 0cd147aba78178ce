// SPDX-License-Identifier: GPL-3.0-or-later
// Gaussians fitted to values on the nodes, with a cell in each lane. Highway
// includes this file once for each instruction set.

#if defined(laneGaussian_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef laneGaussian_inl_H
#undef laneGaussian_inl_H
#else
#define laneGaussian_inl_H
#endif

#include "hermiteTransform-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE::inLanes
{

struct gaussian
{
    doubles rho;
    doubles U[3];
    doubles T;

    //- The central second moments less their trace, over rho T^2
    doubles stress[3][3];
};

//- Calls action(j, k, slot, (zeta - U)^2/T) for the nodes of plane i
template<class Action>
HWY_INLINE void forNodes(
    const nodeLines& grid, const int i, const gaussian& g, const Action action)
{
    const doubles perT = Set(d, 1) / g.T;
    const auto along = [&](const int axis, const int n) HWY_ATTR
    {
        const doubles c = Set(d, grid.nodes[axis][n]) - g.U[axis];
        return c * c * perT;
    };
    grid.forLines(
        i,
        [&](const int j, const nodeLines::span z, const int offset) HWY_ATTR
        {
            const doubles ofLine = along(0, i) + along(1, j);
            for (int k = z.first; k < z.last; ++k)
            {
                action(j, k, offset + k, ofLine + along(2, k));
            }
        });
}

//- The one with the moments of value(slot)
template<class Value>
HWY_INLINE gaussian fitted(const nodeLines& grid, const Value value)
{
    gaussian g{};
    auto& second = g.stress;
    for (int i = 0; i < grid.size(0); ++i)
    {
        grid.forLines(
            i,
            [&](const int j, const nodeLines::span z, const int offset) HWY_ATTR
            {
                doubles sums[3]{Zero(d), Zero(d), Zero(d)};
                for (int k = z.first; k < z.last; ++k)
                {
                    doubles term =
                        value(offset + k) * Set(d, grid.weights[2][k]);
                    for (doubles& sum : sums)
                    {
                        sum += term;
                        term *= Set(d, grid.nodes[2][k]);
                    }
                }
                const doubles w =
                    Set(d, grid.weights[0][i] * grid.weights[1][j]);
                const doubles x = Set(d, grid.nodes[0][i]);
                const doubles y = Set(d, grid.nodes[1][j]);
                const doubles flux[3]{
                    w * x * sums[0], w * y * sums[0], w * sums[1]};
                g.rho += w * sums[0];
                for (int axis = 0; axis < 3; ++axis)
                {
                    g.U[axis] += flux[axis];
                    second[0][axis] += x * flux[axis];
                    second[1][axis] += y * flux[axis];
                }
                second[2][2] += w * sums[2];
            });
    }
    for (int axis = 0; axis < 3; ++axis)
    {
        g.U[axis] = grid.even[axis] ? Zero(d) : g.U[axis] / g.rho;
    }
    for (int a = 0; a < 3; ++a)
    {
        for (int b = a; b < 3; ++b)
        {
            const bool cancels = a != b && (grid.even[a] || grid.even[b]);
            second[a][b] = second[b][a] =
                cancels ? Zero(d) : second[a][b] / g.rho - g.U[a] * g.U[b];
        }
    }
    const doubles mean =
        (second[0][0] + second[1][1] + second[2][2]) * Set(d, 1.0 / 3);

    // All may be on one node
    g.T = Max(mean + mean, Set(d, 1e-3));
    for (int a = 0; a < 3; ++a)
    {
        second[a][a] -= mean;
        for (doubles& component : second[a])
        {
            component /= g.T * g.T;
        }
    }
    return g;
}

//- The temperature of a frame at g.U in which value(slot), of the mass g.rho,
//  has an expansion that converges: over half that of its hottest part
template<class Value>
HWY_INLINE doubles
coveringT(const nodeLines& grid, const gaussian& g, const Value value)
{
    // <c^12> of a Maxwellian
    constexpr double ofMaxwellian = 135135.0 / 64;

    // Of the temperature that this moment gives. A narrower frame resolves
    // more, but lets errors of the far tails grow in the highest degrees.
    constexpr double share = 0.9;

    doubles sum = Zero(d);
    for (int i = 0; i < grid.size(0); ++i)
    {
        forNodes(
            grid, i, g,
            [&](int j, int k, int slot, const doubles x) HWY_ATTR
            {
                const double w = grid.weights[0][i] * grid.weights[1][j]
                                 * grid.weights[2][k];
                const doubles cube = x * x * x;
                sum = MulAdd(value(slot) * Set(d, w), cube * cube, sum);
            });
    }
    const doubles ratio =
        Max(sum / (g.rho * Set(d, ofMaxwellian)), Set(d, 1e-30));
    return g.T
           * Max(
               Set(d, 1),
               Set(d, share) * Exp(d, Log(d, ratio) * Set(d, 1.0 / 6)));
}

} // namespace Foam::kernels::HWY_NAMESPACE::inLanes
HWY_AFTER_NAMESPACE();

#endif
