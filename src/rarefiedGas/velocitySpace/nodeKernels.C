// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeKernels.H"
#include "simdTargets.H"

#include <algorithm>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nodeKernels.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/cache_control.h>
#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

using namespace hwy::HWY_NAMESPACE;

constexpr CappedTag<double, nodesPerBlock> d;
constexpr int lanes = MaxLanes(d);
using doubles = Vec<decltype(d)>;

template<class Action>
HWY_INLINE void forVectors(const constNodeView shape, Action action)
{
    for (int block = 0; block < shape.nBlocks; ++block)
    {
        for (int row = 0; row < shape.nRows; ++row)
        {
            for (int i = 0; i < nodesPerBlock; i += lanes)
            {
                action(block, row, i);
            }
        }
    }
}

HWY_INLINE doubles expansion(
    const constNodeView functions, const double* coefficients, int block,
    int row, int i)
{
    const double* c = coefficients + std::ptrdiff_t(row) * functions.nRows;
    doubles sum = Zero(d);
    for (int m = 0; m < functions.nRows; ++m)
    {
        sum = MulAdd(Set(d, c[m]), Load(d, functions.at(block, m) + i), sum);
    }
    return sum;
}

void project(constNodeView f, constNodeView functions, double* sums)
{
    // Few enough rows at a time for their partial sums to stay in cache
    constexpr int batch = 16;
    const int n = functions.nRows;
    const alignedArray<double> partialSums(std::size_t(batch) * n * lanes);

    for (int first = 0; first < f.nRows; first += batch)
    {
        const int count = std::min(batch, f.nRows - first);
        std::fill_n(partialSums.data(), count * n * lanes, 0.0);

        for (int block = 0; block < f.nBlocks; block += 4)
        {
            // Too far for the processor to foresee
            const std::ptrdiff_t ahead =
                block + 4 < f.nBlocks ? 4 * f.blockStride : 0;
            for (int row = 0; row < count; ++row)
            {
                for (int i = 0; i < nodesPerBlock; i += lanes)
                {
                    doubles values[4];
                    for (int b = 0; b < 4; ++b)
                    {
                        const double* at = f.at(block + b, first + row) + i;
                        values[b] = Load(d, at);
                        hwy::Prefetch(at + ahead);
                    }
                    double* partial = partialSums.data() + row * n * lanes;
                    for (int m = 0; m < n; ++m, partial += lanes)
                    {
                        doubles sum = Load(d, partial);
                        for (int b = 0; b < 4; ++b)
                        {
                            sum = MulAdd(
                                values[b],
                                Load(d, functions.at(block + b, m) + i), sum);
                        }
                        Store(sum, d, partial);
                    }
                }
            }
        }
        for (int i = 0; i < count * n; ++i)
        {
            *sums++ =
                GetLane(SumOfLanes(d, Load(d, partialSums.data() + i * lanes)));
        }
    }
}

void addExpansion(
    nodeView result, constNodeView weight, constNodeView functions,
    const double* coefficients)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = result.at(block, row) + i;
            Store(
                MulAdd(
                    Load(d, weight.at(block, row) + i),
                    expansion(functions, coefficients, block, row, i),
                    Load(d, out)),
                d, out);
        });
}

void exponential(
    nodeView result, constNodeView functions, const double* coefficients)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            const doubles exponent =
                Max(expansion(functions, coefficients, block, row, i),
                    Set(d, -200));
            Store(
                Max(Exp(d, exponent), Set(d, distributionFloor)), d,
                result.at(block, row) + i);
        });
}

void logarithm(
    nodeView result, constNodeView f, constNodeView functions,
    const double* coefficients)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            const doubles value =
                Max(Load(d, f.at(block, row) + i), Set(d, distributionFloor));
            Store(
                Log(d, value)
                    - expansion(functions, coefficients, block, row, i),
                d, result.at(block, row) + i);
        });
}

void scaleRows(nodeView result, const double* factors, constNodeView x)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            Store(
                Set(d, factors[row]) * Load(d, x.at(block, row) + i), d,
                result.at(block, row) + i);
        });
}

void absolute(nodeView result, constNodeView x)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR {
            Store(
                Abs(Load(d, x.at(block, row) + i)), d,
                result.at(block, row) + i);
        });
}

void multiply(nodeView result, constNodeView x, constNodeView y)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            Store(
                Load(d, x.at(block, row) + i) * Load(d, y.at(block, row) + i),
                d, result.at(block, row) + i);
        });
}

void combine(
    nodeView result, double a, constNodeView x, double b, constNodeView y)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            Store(
                MulAdd(
                    Set(d, a), Load(d, x.at(block, row) + i),
                    Set(d, b) * Load(d, y.at(block, row) + i)),
                d, result.at(block, row) + i);
        });
}

void addKeepingPositive(nodeView f, constNodeView change, double fraction)
{
    forVectors(
        f,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = f.at(block, row) + i;
            const doubles old = Load(d, out);
            const doubles least =
                Max(Set(d, fraction) * old, Set(d, distributionFloor));
            Store(Max(old + Load(d, change.at(block, row) + i), least), d, out);
        });
}

void fadeWhereEmpty(
    nodeView change, constNodeView f, constNodeView full, double enough)
{
    forVectors(
        change,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = change.at(block, row) + i;
            const doubles filling =
                Load(d, f.at(block, row) + i)
                / (Set(d, enough) * Load(d, full.at(block, row) + i));
            Store(Load(d, out) * Min(filling, Set(d, 1)), d, out);
        });
}

void multiplyUpTo(nodeView x, constNodeView factors, const double* largest)
{
    forVectors(
        x,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = x.at(block, row) + i;
            const doubles factor =
                Min(Load(d, factors.at(block, row) + i), Set(d, largest[row]));
            Store(Load(d, out) * factor, d, out);
        });
}

void boundLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest)
{
    forVectors(
        rate,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = rate.at(block, row) + i;
            const doubles limit = Set(d, fastest[row]);
            const doubles knee = limit * Load(d, f.at(block, row) + i);
            const doubles share = knee / Max(Neg(Load(d, out)), knee);
            const doubles kept = share * (Set(d, 2) - share);
            Store(Load(d, out) * kept, d, out);
            if (stiffness.nRows > 0)
            {
                double* at = stiffness.at(block, row) + i;
                const doubles own = Load(d, at);
                const doubles rise =
                    own * own / MulAdd(own, own, Set(d, 0.25) * limit * limit);
                const doubles safe = own * MulAdd(Set(d, 2), rise, Set(d, 1));
                Store(Max(safe * kept, Min(safe, limit + limit)), d, at);
            }
        });
}

void gatherRows(nodeView result, constNodeView x, const int* rows)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR {
            Store(
                Load(d, x.at(block, rows[row]) + i), d,
                result.at(block, row) + i);
        });
}

const char* vectorUnit()
{
    return hwy::TargetName(HWY_TARGET);
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(project);
HWY_EXPORT(addExpansion);
HWY_EXPORT(exponential);
HWY_EXPORT(logarithm);
HWY_EXPORT(scaleRows);
HWY_EXPORT(absolute);
HWY_EXPORT(multiply);
HWY_EXPORT(combine);
HWY_EXPORT(addKeepingPositive);
HWY_EXPORT(fadeWhereEmpty);
HWY_EXPORT(multiplyUpTo);
HWY_EXPORT(boundLoss);
HWY_EXPORT(gatherRows);
HWY_EXPORT(vectorUnit);

void project(constNodeView f, constNodeView functions, double* sums)
{
    HWY_DYNAMIC_DISPATCH(project)(f, functions, sums);
}

void addExpansion(
    nodeView result, constNodeView weight, constNodeView functions,
    const double* coefficients)
{
    HWY_DYNAMIC_DISPATCH(addExpansion)(result, weight, functions, coefficients);
}

void exponential(
    nodeView result, constNodeView functions, const double* coefficients)
{
    HWY_DYNAMIC_DISPATCH(exponential)(result, functions, coefficients);
}

void logarithm(
    nodeView result, constNodeView f, constNodeView functions,
    const double* coefficients)
{
    HWY_DYNAMIC_DISPATCH(logarithm)(result, f, functions, coefficients);
}

void scaleRows(nodeView result, const double* factors, constNodeView x)
{
    HWY_DYNAMIC_DISPATCH(scaleRows)(result, factors, x);
}

void absolute(nodeView result, constNodeView x)
{
    HWY_DYNAMIC_DISPATCH(absolute)(result, x);
}

void multiply(nodeView result, constNodeView x, constNodeView y)
{
    HWY_DYNAMIC_DISPATCH(multiply)(result, x, y);
}

void combine(
    nodeView result, double a, constNodeView x, double b, constNodeView y)
{
    HWY_DYNAMIC_DISPATCH(combine)(result, a, x, b, y);
}

void addKeepingPositive(nodeView f, constNodeView change, double fraction)
{
    HWY_DYNAMIC_DISPATCH(addKeepingPositive)(f, change, fraction);
}

void fadeWhereEmpty(
    nodeView change, constNodeView f, constNodeView full, double enough)
{
    HWY_DYNAMIC_DISPATCH(fadeWhereEmpty)(change, f, full, enough);
}

void boundLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest)
{
    HWY_DYNAMIC_DISPATCH(boundLoss)(rate, stiffness, f, fastest);
}

void multiplyUpTo(nodeView x, constNodeView factors, const double* largest)
{
    HWY_DYNAMIC_DISPATCH(multiplyUpTo)(x, factors, largest);
}

void copy(nodeView result, constNodeView x)
{
    for (int block = 0; block < result.nBlocks; ++block)
    {
        std::memmove(
            result.at(block, 0), x.at(block, 0),
            sizeof(double) * nodesPerBlock * result.nRows);
    }
}

void gatherRows(nodeView result, constNodeView x, const int* rows)
{
    HWY_DYNAMIC_DISPATCH(gatherRows)(result, x, rows);
}

const char* vectorUnit()
{
    return HWY_DYNAMIC_DISPATCH(vectorUnit)();
}

} // namespace Foam::kernels
#endif
