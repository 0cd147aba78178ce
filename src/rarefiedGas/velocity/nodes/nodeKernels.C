// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeKernels.H"
#include "simdTargets.H"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <vector>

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

//- The processor does not foresee the stride from block to block
HWY_INLINE void prefetchAhead(constNodeView x, int block, int row, int i)
{
    hwy::Prefetch(x.at(std::min(block + 2, x.nBlocks - 1), row) + i);
}

//- exp(x), not below the floor of a distribution, in half the operations of
//  Highway's, which also serves the ends of the range
HWY_INLINE doubles flooredExp(doubles x)
{
    constexpr RebindToSigned<decltype(d)> integers;
    x = Min(Max(x, Set(d, -200)), Set(d, 700));

    // x = n log(2) + t. The sum rounds n into the low bits, with 1023 added.
    constexpr double logHigh = 0x1.62e42fee00000p-1;
    constexpr double logLow = 0x1.a39ef35793c76p-33;
    const doubles rounder = Set(d, 0x1.8p52 + 1023);
    const doubles rounded = MulAdd(x, Set(d, M_LOG2E), rounder);
    const doubles n = rounded - rounder;
    const doubles t =
        NegMulAdd(n, Set(d, logLow), NegMulAdd(n, Set(d, logHigh), x));

    // Taylor's series to t^13, in two chains
    constexpr auto term = [](const int order)
    {
        double value = 1;
        for (int i = 2; i <= order; ++i)
        {
            value /= i;
        }
        return value;
    };
    constexpr std::array<double, 14> terms{
        term(13), term(12), term(11), term(10), term(9), term(8), term(7),
        term(6),  term(5),  term(4),  term(3),  term(2), 1,       1};
    doubles odd = Set(d, terms[0]);
    doubles even = Set(d, terms[1]);
    for (std::size_t i = 2; i < terms.size(); i += 2)
    {
        odd = MulAdd(odd, t * t, Set(d, terms[i]));
        even = MulAdd(even, t * t, Set(d, terms[i + 1]));
    }
    const doubles power = BitCast(d, ShiftLeft<52>(BitCast(integers, rounded)));
    return Max(power * MulAdd(odd, t, even), Set(d, distributionFloor));
}

//- The sums of so many rows and functions fill the registers
constexpr int tileRows = lanes == 8 ? 4 : 2;
constexpr int tileFunctions = 5;

//- Adds to the partial sums of tileRows rows, from the function "first" on
template<int width = tileFunctions>
HWY_INLINE void projectTile(
    const constNodeView f, const constNodeView functions, int first,
    doubles* partial, const std::ptrdiff_t ahead)
{
    const int n = functions.nRows;
    for (; first + width <= n; first += width)
    {
        doubles sums[tileRows][width];
        for (int row = 0; row < tileRows; ++row)
        {
            for (int m = 0; m < width; ++m)
            {
                sums[row][m] = partial[row * n + first + m];
            }
        }
        for (int block = 0; block < f.nBlocks; ++block)
        {
            for (int i = 0; i < nodesPerBlock; i += lanes)
            {
                for (int row = 0; row < tileRows; ++row)
                {
                    const double* at =
                        f.at(block, std::min(row, f.nRows - 1)) + i;
                    const doubles value = Load(d, at);
                    hwy::Prefetch(at + ahead);
                    for (int m = 0; m < width; ++m)
                    {
                        sums[row][m] = MulAdd(
                            value, Load(d, functions.at(block, first + m) + i),
                            sums[row][m]);
                    }
                }
            }
        }
        for (int row = 0; row < tileRows; ++row)
        {
            for (int m = 0; m < width; ++m)
            {
                partial[row * n + first + m] = sums[row][m];
            }
        }
    }
    if constexpr (width > 1)
    {
        projectTile<width - 1>(f, functions, first, partial, ahead);
    }
}

void project(constNodeView f, constNodeView functions, double* sums)
{
    const int batch = std::min(rowsPerRun, f.nRows + tileRows);
    constexpr int blocksAtOnce = 4;
    const int n = functions.nRows;
    const alignedArray<double> room(std::size_t(batch) * n * lanes);
    auto* const partial = reinterpret_cast<doubles*>(room.data());

    for (int first = 0; first < f.nRows; first += batch)
    {
        const int count = std::min(batch, f.nRows - first);
        std::fill_n(partial, batch * n, Zero(d));
        for (int block = 0; block < f.nBlocks; block += blocksAtOnce)
        {
            // Too far for the processor to foresee
            const std::ptrdiff_t ahead = block + blocksAtOnce < f.nBlocks
                                             ? blocksAtOnce * f.blockStride
                                             : 0;
            for (int row = 0; row < count; row += tileRows)
            {
                projectTile(
                    {f.at(block, first + row), f.blockStride, blocksAtOnce,
                     count - row},
                    {functions.at(block, 0), functions.blockStride,
                     blocksAtOnce, n},
                    0, partial + std::ptrdiff_t(row) * n, ahead);
            }
        }
        for (int i = 0; i < count * n; ++i)
        {
            *sums++ = GetLane(SumOfLanes(d, partial[i]));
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
            prefetchAhead(weight, block, row, i);
            prefetchAhead(result, block, row, i);
        });
}

void exponential(
    nodeView result, constNodeView functions, const double* coefficients)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            Store(
                flooredExp(expansion(functions, coefficients, block, row, i)),
                d, result.at(block, row) + i);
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

void addScaledRows(nodeView result, const double* factors, constNodeView x)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = result.at(block, row) + i;
            const doubles value = Load(d, x.at(block, row) + i);
            Store(MulAdd(Set(d, factors[row]), value, Load(d, out)), d, out);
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

void saturatedRatio(nodeView result, constNodeView x, constNodeView y)
{
    forVectors(
        result,
        [=](int block, int row, int i) HWY_ATTR
        {
            const doubles value = Load(d, x.at(block, row) + i);
            Store(
                value / (Load(d, y.at(block, row) + i) + Abs(value)), d,
                result.at(block, row) + i);
        });
}

void scaleByExpm1(nodeView f, constNodeView v)
{
    forVectors(
        f,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = f.at(block, row) + i;
            const doubles factor =
                flooredExp(Load(d, v.at(block, row) + i)) - Set(d, 1);
            Store(
                Max(Load(d, out) * factor, Set(d, distributionFloor)), d, out);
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

void subtractUpTo(nodeView f, constNodeView change, double share)
{
    forVectors(
        f,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = f.at(block, row) + i;
            const doubles old = Load(d, out);
            const doubles most = Set(d, share) * old;
            const doubles asked = Load(d, change.at(block, row) + i);
            Store(
                Max(old - Min(Max(asked, Neg(most)), most),
                    Set(d, distributionFloor)),
                d, out);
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

//- In single precision, which is enough for a change
namespace single
{

constexpr CappedTag<float, nodesPerBlock> d;
constexpr int lanes = MaxLanes(d);
using floats = Vec<decltype(d)>;
constexpr int mostFunctions = 14;

//- exp(x) as scale (1 + excess), for x from -87 to 87
struct exponential
{
    floats scale;
    floats excess;

    HWY_INLINE explicit exponential(const floats x)
    {
        constexpr RebindToSigned<decltype(d)> integers;
        const floats rounder = Set(d, 0x1.8p23F + 127);
        const floats rounded = MulAdd(x, Set(d, float(M_LOG2E)), rounder);
        const floats t = NegMulAdd(rounded - rounder, Set(d, float(M_LN2)), x);
        scale = BitCast(d, ShiftLeft<23>(BitCast(integers, rounded)));
        excess = Set(d, 1.0F / 120);
        for (const float term : {1.0F / 24, 1.0F / 6, 0.5F, 1.0F})
        {
            excess = MulAdd(excess, t, Set(d, term));
        }
        excess *= t;
    }
};

//- Some functions of the nodes of one block
struct table
{
    HWY_ALIGN float values[mostFunctions][nodesPerBlock];
    const int size;

    table(const constNodeView functions, const int block)
        : size(functions.nRows)
    {
        for (int m = 0; m < size; ++m)
        {
            std::copy_n(functions.at(block, m), nodesPerBlock, values[m]);
        }
    }

    HWY_INLINE floats
    expansion(const std::vector<float>& coefficients, int row, int i) const
    {
        const float* c = &coefficients[std::size_t(row) * size];
        floats sum = Zero(d);
        for (int m = 0; m < size; ++m)
        {
            sum = MulAdd(Set(d, c[m]), Load(d, values[m] + i), sum);
        }
        return sum;
    }
};

//- For a row's nodes: E(from) and (E(to) + E(from) P)/E(from)
HWY_INLINE void moveOfRow(
    const table& exponents, const table& functions,
    const std::array<std::vector<float>, 3>& coefficients, const int row,
    float* before, float* growth)
{
    const floats lowest = Set(d, float(std::log(distributionFloor)));
    for (int i = 0; i < nodesPerBlock; i += lanes)
    {
        const floats x = exponents.expansion(coefficients[0], row, i);
        const floats floored = Max(x, lowest);
        const floats rise =
            exponents.expansion(coefficients[1], row, i) + (x - floored);
        const exponential from(floored);
        const exponential step(Min(Max(rise, lowest - floored), Set(d, 87)));
        Store(MulAdd(from.scale, from.excess, from.scale), d, before + i);
        Store(
            MulAdd(step.scale, step.excess, step.scale - Set(d, 1))
                + functions.expansion(coefficients[2], row, i),
            d, growth + i);
    }
}

} // namespace single

void moveExponential(
    nodeView f, constNodeView exponents, const double* from, const double* to,
    constNodeView functions, const double* coefficients)
{
    // Of the first exponent, of its rise, and of P + 1
    std::array<std::vector<float>, 3> narrow;
    for (int i = 0; i < f.nRows * exponents.nRows; ++i)
    {
        narrow[0].push_back(float(from[i]));
        narrow[1].push_back(float(to[i] - from[i]));
    }
    for (int i = 0; i < f.nRows * functions.nRows; ++i)
    {
        narrow[2].push_back(
            float(coefficients[i] + double(i % functions.nRows == 0)));
    }

    constexpr Rebind<float, decltype(d)> half;
    const alignedArray<float> room(2L * f.nRows * nodesPerBlock);
    float* const before = room.data();
    float* const growth = before + std::ptrdiff_t(f.nRows) * nodesPerBlock;
    for (int block = 0; block < f.nBlocks; ++block)
    {
        const single::table inExponent(exponents, block);
        const single::table inPolynomial(functions, block);
        for (int row = 0, at = 0; row < f.nRows; ++row, at += nodesPerBlock)
        {
            single::moveOfRow(
                inExponent, inPolynomial, narrow, row, before + at,
                growth + at);
            prefetchAhead(f, block, row, 0);
            prefetchAhead(f, block, row, nodesPerBlock / 2);
        }
        double* const values = f.at(block, 0);
        for (int i = 0; i < f.nRows * nodesPerBlock; i += lanes)
        {
            const doubles old = Load(d, values + i);
            const doubles moving =
                Min(old + old, PromoteTo(d, Load(half, before + i)));
            const doubles least =
                Max(Set(d, keptFraction) * old, Set(d, distributionFloor));
            Store(
                Max(MulAdd(moving, PromoteTo(d, Load(half, growth + i)), old),
                    least),
                d, values + i);
        }
    }
}

//- Bends the losses. newStiffness(old, limit, share) is given the share of a
//  loss that lies below the limit.
template<class NewStiffness>
void bendLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest,
    const NewStiffness& newStiffness)
{
    forVectors(
        rate,
        [=](int block, int row, int i) HWY_ATTR
        {
            double* out = rate.at(block, row) + i;
            const doubles limit = Set(d, fastest[row]);
            const doubles knee = limit * Load(d, f.at(block, row) + i);
            const doubles share = knee / Max(Neg(Load(d, out)), knee);
            Store(Load(d, out) * (share * (Set(d, 2) - share)), d, out);
            if (stiffness.nRows > 0)
            {
                double* at = stiffness.at(block, row) + i;
                Store(newStiffness(Load(d, at), limit, share), d, at);
            }
        });
}

void boundSteadyLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest)
{
    bendLoss(
        rate, stiffness, f, fastest,
        [](doubles own, doubles limit, doubles share) HWY_ATTR {
            return MulAdd(
                limit + limit, NegMulAdd(share, share, Set(d, 1)), own);
        });
}

void boundLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest)
{
    bendLoss(
        rate, stiffness, f, fastest,
        [](doubles own, doubles limit, doubles share) HWY_ATTR
        {
            const doubles kept = share * (Set(d, 2) - share);
            const doubles rise =
                own * own / MulAdd(own, own, Set(d, 0.25) * limit * limit);
            const doubles safe = own * MulAdd(Set(d, 2), rise, Set(d, 1));
            return Max(safe * kept, Min(safe, limit + limit));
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
HWY_EXPORT(addScaledRows);
HWY_EXPORT(multiply);
HWY_EXPORT(saturatedRatio);
HWY_EXPORT(scaleByExpm1);
HWY_EXPORT(combine);
HWY_EXPORT(addKeepingPositive);
HWY_EXPORT(subtractUpTo);
HWY_EXPORT(fadeWhereEmpty);
HWY_EXPORT(moveExponential);
HWY_EXPORT(boundLoss);
HWY_EXPORT(boundSteadyLoss);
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

void addScaledRows(nodeView result, const double* factors, constNodeView x)
{
    HWY_DYNAMIC_DISPATCH(addScaledRows)(result, factors, x);
}

void multiply(nodeView result, constNodeView x, constNodeView y)
{
    HWY_DYNAMIC_DISPATCH(multiply)(result, x, y);
}

void saturatedRatio(nodeView result, constNodeView x, constNodeView y)
{
    HWY_DYNAMIC_DISPATCH(saturatedRatio)(result, x, y);
}

void scaleByExpm1(nodeView f, constNodeView v)
{
    HWY_DYNAMIC_DISPATCH(scaleByExpm1)(f, v);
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

void moveExponential(
    nodeView f, constNodeView exponents, const double* from, const double* to,
    constNodeView functions, const double* coefficients)
{
    HWY_DYNAMIC_DISPATCH(moveExponential)
    (f, exponents, from, to, functions, coefficients);
}

void boundSteadyLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest)
{
    HWY_DYNAMIC_DISPATCH(boundSteadyLoss)(rate, stiffness, f, fastest);
}

void boundLoss(
    nodeView rate, nodeView stiffness, constNodeView f, const double* fastest)
{
    HWY_DYNAMIC_DISPATCH(boundLoss)(rate, stiffness, f, fastest);
}

void subtractUpTo(nodeView f, constNodeView change, double share)
{
    HWY_DYNAMIC_DISPATCH(subtractUpTo)(f, change, share);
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
