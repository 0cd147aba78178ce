// SPDX-License-Identifier: GPL-3.0-or-later

#include "projectionKernels.H"
#include "simdTargets.H"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "projectionKernels.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

using namespace hwy::HWY_NAMESPACE;

constexpr CappedTag<float, nodesPerBlock> d;
constexpr int lanes = MaxLanes(d);
using floats = Vec<decltype(d)>;

//- Two vectors for each slot, side by side
struct tileView
{
    float* data;

    float* first(unsigned slot, unsigned image = 0) const
    {
        return data + std::size_t((slot * 2 * lanes) ^ (image * 2 * lanes));
    }

    float* second(unsigned slot, unsigned image = 0) const
    {
        return first(slot, image) + lanes;
    }
};

struct square
{
    HWY_ALIGN float values[lanes][lanes];

    HWY_INLINE void transpose()
    {
#if HWY_TARGET != HWY_SCALAR
        floats v[lanes], next[lanes];
        for (int i = 0; i < lanes; ++i)
        {
            v[i] = Load(d, values[i]);
        }
        // Each round rotates the bits of an element's index by one
#pragma GCC unroll 4
        for (int round = 1; round < lanes; round *= 2)
        {
            for (int i = 0; i < lanes; i += 2)
            {
                next[i / 2] = ConcatEven(d, v[i + 1], v[i]);
                next[(i + lanes) / 2] = ConcatOdd(d, v[i + 1], v[i]);
            }
            for (int i = 0; i < lanes; ++i)
            {
                v[i] = next[i];
            }
        }
        for (int i = 0; i < lanes; ++i)
        {
            Store(v[i], d, values[i]);
        }
#endif
    }
};

//- Calls store(node, vector over the rows). Spare lanes repeat the last row.
template<class Action>
HWY_INLINE void toLanes(const constNodeView from, Action store)
{
    square s;
    for (int node = 0; node < from.nBlocks * nodesPerBlock; node += lanes)
    {
        for (int row = 0; row < lanes; ++row)
        {
            const double* in = &from(std::min(row, from.nRows - 1), node);
            for (int i = 0; i < lanes; ++i)
            {
                s.values[row][i] = float(in[i]);
            }
        }
        s.transpose();
        for (int i = 0; i < lanes; ++i)
        {
            store(node + i, Load(d, s.values[i]));
        }
    }
}

//- The reverse, with load(node)
template<class Action>
HWY_INLINE void fromLanes(const nodeView to, Action load)
{
    square s;
    for (int node = 0; node < to.nBlocks * nodesPerBlock; node += lanes)
    {
        for (int i = 0; i < lanes; ++i)
        {
            Store(load(node + i), d, s.values[i]);
        }
        s.transpose();
        for (int row = 0; row < to.nRows; ++row)
        {
            double* out = &to(row, node);
            for (int i = 0; i < lanes; ++i)
            {
                out[i] = s.values[row][i];
            }
        }
    }
}

//- exp(x) - 1 to a relative 3e-7, in half the operations of Highway's
HWY_INLINE floats expm1(floats x)
{
    constexpr RebindToSigned<decltype(d)> integers;
    x = Min(Max(x, Set(d, -largestExponent)), Set(d, largestExponent));

    // x = n log(2) + t. The sum rounds n into the low bits, with 127 added.
    const floats rounder = Set(d, 0x1.8p23F + 127);
    const floats rounded = MulAdd(x, Set(d, float(M_LOG2E)), rounder);
    const floats t = NegMulAdd(rounded - rounder, Set(d, float(M_LN2)), x);
    const floats power = BitCast(d, ShiftLeft<23>(BitCast(integers, rounded)));

    floats series = MulAdd(t, Set(d, 1.0F / 720), Set(d, 1.0F / 120));
    series = MulAdd(t, series, Set(d, 1.0F / 24));
    series = MulAdd(t, series, Set(d, 1.0F / 6));
    series = MulAdd(t, series, Set(d, 0.5F));
    return MulAdd(power, MulAdd(t * t, series, t), power - Set(d, 1));
}

HWY_INLINE void addTo(float* to, const floats a, const floats b)
{
    Store(MulAdd(a, b, Load(d, to)), d, to);
}

// A term is one long chain of dependent operations. Both kernels therefore take
// a group of terms through three loops: gather, evaluate, scatter.

//- The tile holds g, which follows the terms to first order, and 1/m
template<int S>
floats relaxTile(const collisionTerms& terms, float time, const tileView tile)
{
    constexpr std::ptrdiff_t nSlots = 2 + 2 * S;
    constexpr std::ptrdiff_t nWeights = nSlots - 1;
    const auto nTerms = std::ptrdiff_t(terms.size());

    struct gathered
    {
        floats exponent;
        floats perLoss;    // 1/(m_a m_b)
        floats perReverse; // The same at the stencils' first nodes
        floats response;   // Of the exponent to a unit of moved mass
        floats largest;    // Relative change of a node by that
    } group[termsPerGroup];
    floats moved[termsPerGroup];
    floats excluded = Zero(d);

    for (std::ptrdiff_t first = 0; first < nTerms; first += termsPerGroup)
    {
        const auto count =
            std::min(std::ptrdiff_t(termsPerGroup), nTerms - first);
        const int* slots = &terms.slots[first * nSlots];
        const float* weights = &terms.weights[first * nWeights];

        for (std::ptrdiff_t t = 0; t < count; ++t)
        {
            const int* at = slots + t * nSlots;
            const float* r = weights + t * nWeights - 1;
            const floats a = Load(d, tile.second(at[0]));
            const floats b = Load(d, tile.second(at[1]));
            gathered sums{
                Neg(Load(d, tile.first(at[0])) + Load(d, tile.first(at[1]))),
                a * b,
                Load(d, tile.second(at[2])) * Load(d, tile.second(at[2 + S])),
                a + b, Max(a, b)};
#pragma GCC unroll 14
            for (int i = 2; i < nSlots; ++i)
            {
                const floats share = Set(d, r[i]);
                const floats effect = share * Load(d, tile.second(at[i]));
                sums.exponent =
                    MulAdd(share, Load(d, tile.first(at[i])), sums.exponent);
                sums.response = MulAdd(share, effect, sums.response);
                sums.largest = Max(sums.largest, S == 2 ? effect : Abs(effect));
            }
            group[t] = sums;
        }

        const bool hasNext = first + 2 * termsPerGroup <= nTerms;
        for (std::ptrdiff_t t = 0; t < count; ++t)
        {
            for (int i = 0; S > 2 && hasNext && i < nSlots; ++i)
            {
                const int next = slots[(termsPerGroup + t) * nSlots + i];
                hwy::Prefetch(tile.first(next));
                hwy::Prefetch(tile.second(next));
            }
            const gathered& term = group[t];
            const floats strength = Set(d, time * weights[t * nWeights]);
            const floats loss = strength / term.perLoss;
            const floats full = loss * expm1(term.exponent);

            // A stiff term stops at its own equilibrium
            const floats limited =
                full / Max(Set(d, 1), Max(loss, loss + full) * term.response);
            const auto allowed =
                Abs(limited) * term.largest < Set(d, largestTermChange);
            moved[t] = IfThenElseZero(allowed, limited);

            // Without the interpolation, which can be huge where it fails
            const floats bound = Abs(
                MulSub(strength, ApproximateReciprocal(term.perReverse), loss));
            excluded +=
                IfThenElse(allowed, Min(Abs(full - limited), bound), bound);
        }

        for (std::ptrdiff_t t = 0; t < count; ++t)
        {
            const int* at = slots + t * nSlots;
            const float* r = weights + t * nWeights - 1;
            const floats taken = Neg(moved[t]);
#pragma GCC unroll 16
            for (int i = 0; i < nSlots; ++i)
            {
                float* g = tile.first(at[i]);
                addTo(
                    g, i < 2 ? moved[t] : taken * Set(d, r[i]),
                    Load(d, g + lanes));
            }
        }
    }
    return excluded;
}

//- For the nodes a and b of a group of terms, adds an amount to the second
//  vector of each image; for their stencils, the amount times share(r)
template<int nImages, class Share>
HWY_INLINE void scatter(
    const collisionTerms& terms, const std::ptrdiff_t first, const int count,
    const tileView tile, const floats (*toPair)[nImages],
    const floats (*toStencils)[nImages], const Share share)
{
    const int nSlots = terms.slotsPerTerm();
    const int* slots = &terms.slots[first * nSlots];
    const float* r = &terms.weights[first * (nSlots - 1)] - 1;

    for (int t = 0; t < count; ++t, slots += nSlots, r += nSlots - 1)
    {
        floats amounts[nImages];
        for (int image = 0; image < nImages; ++image)
        {
            amounts[image] = toStencils[t][image];
            addTo(tile.second(slots[0], image), toPair[t][image], Set(d, 1));
            addTo(tile.second(slots[1], image), toPair[t][image], Set(d, 1));
        }
#pragma GCC unroll 2
        for (int i = 2; i < nSlots; ++i)
        {
            const int slot = slots[i];
            const floats weight = share(Set(d, r[i]));
            for (int image = 0; image < nImages; ++image)
            {
                addTo(tile.second(slot, image), amounts[image], weight);
            }
        }
    }
}

//- "sums" holds g and the rate; "masses" holds m and the stiffness
template<int nImages>
void sumTile(
    const collisionTerms& terms, const tileView sums, const tileView masses,
    const bool withStiffness)
{
    // Few, so that their nodes are still in the first cache for the scatter
    constexpr int groupSize = 16 / nImages;

    // The neighbours in a stencil move together, hence more than the diagonal
    const floats stencilCoupling = Set(d, 2.5F);

    const int nSlots = terms.slotsPerTerm();
    const auto nTerms = std::ptrdiff_t(terms.size());
    floats loss[groupSize][nImages];
    floats moved[groupSize][nImages];

    for (std::ptrdiff_t first = 0; first < nTerms; first += groupSize)
    {
        const int count =
            int(std::min(std::ptrdiff_t(groupSize), nTerms - first));
        const int* slots = &terms.slots[first * nSlots];
        const float* r = &terms.weights[first * (nSlots - 1)] - 1;

        for (int t = 0; t < count; ++t, slots += nSlots, r += nSlots - 1)
        {
            // Two sums halve the chain
            floats a[nImages], b[nImages];
            for (int image = 0; image < nImages; ++image)
            {
                a[image] = Neg(Load(d, sums.first(slots[0], image)));
                b[image] = Neg(Load(d, sums.first(slots[1], image)));
                loss[t][image] = Set(d, r[1])
                                 * Load(d, masses.first(slots[0], image))
                                 * Load(d, masses.first(slots[1], image));
            }
            for (int i = 2; i < nSlots; i += 2)
            {
                for (int image = 0; image < nImages; ++image)
                {
                    a[image] = MulAdd(
                        Set(d, r[i]), Load(d, sums.first(slots[i], image)),
                        a[image]);
                    b[image] = MulAdd(
                        Set(d, r[i + 1]),
                        Load(d, sums.first(slots[i + 1], image)), b[image]);
                }
            }
            for (int image = 0; image < nImages; ++image)
            {
                moved[t][image] = a[image] + b[image];
            }
        }

        const std::ptrdiff_t ahead =
            first + 2 * groupSize <= nTerms ? 0 : -groupSize;
        for (int t = 0; t < count; ++t)
        {
            const int* next =
                slots + std::max(ahead + t, -std::ptrdiff_t(count)) * nSlots;
            for (int image = 0; image < nImages; ++image)
            {
                for (int i = 0; i < 2; ++i)
                {
                    hwy::Prefetch(sums.first(next[i], image));
                    hwy::Prefetch(sums.second(next[i], image));
                    hwy::Prefetch(masses.first(next[i], image));
                }
                moved[t][image] = loss[t][image] * expm1(moved[t][image]);
            }
        }

        scatter<nImages>(
            terms, first, count, sums, moved, moved,
            [](floats weight) HWY_ATTR { return Neg(weight); });

        if (withStiffness)
        {
            for (int t = 0; t < count; ++t)
            {
                for (int image = 0; image < nImages; ++image)
                {
                    moved[t][image] =
                        stencilCoupling * (loss[t][image] + moved[t][image]);
                }
            }
            scatter<nImages>(
                terms, first, count, masses, loss, moved,
                [](floats weight) HWY_ATTR { return weight * weight; });
        }
    }
}

HWY_INLINE floats floored(const floats f)
{
    return Max(f, Set(d, float(distributionFloor)));
}

void relaxByTerms(
    const collisionTerms& terms, double time, constNodeView f, constNodeView g,
    nodeView change, double* excluded, float* work)
{
    const int* slotOf = terms.slotOfNode.data();
    const double* weights = terms.nodeWeights.data();
    const tileView tile{work};

    // The initial g and f, by node
    const tileView start{tile.first(int(terms.slotOfNode.size()))};

    for (int row = 0; row < f.nRows; row += lanes)
    {
        const int count = std::min(lanes, f.nRows - row);
        toLanes(
            g.rows(row, count),
            [=](int node, floats value) HWY_ATTR
            {
                Store(value, d, tile.first(slotOf[node]));
                Store(value, d, start.first(node));
            });
        toLanes(
            f.rows(row, count),
            [=](int node, floats value) HWY_ATTR
            {
                value = floored(value);
                Store(
                    Set(d, float(1 / weights[node])) / value, d,
                    tile.second(slotOf[node]));
                Store(value, d, start.second(node));
            });

        const auto t = float(time);
        floats lost = terms.stencilSize == 2   ? relaxTile<2>(terms, t, tile)
                      : terms.stencilSize == 5 ? relaxTile<5>(terms, t, tile)
                                               : relaxTile<7>(terms, t, tile);

        // Several terms together can still empty a node
        fromLanes(
            change.rows(row, count),
            [=, &lost](int node) HWY_ATTR
            {
                const floats value = Load(d, start.second(node));
                const floats asked = Load(d, tile.first(slotOf[node]))
                                     - Load(d, start.first(node));
                const floats given = Max(asked, Set(d, keptFraction - 1));
                lost += (given - asked) * value * Set(d, float(weights[node]));
                return given * value;
            });

        HWY_ALIGN float perRow[lanes];
        Store(lost, d, perRow);
        for (int i = 0; i < count; ++i)
        {
            excluded[row + i] = perRow[i] / time;
        }
    }
}

void sumTerms(
    const collisionTerms& terms, double factor, constNodeView f,
    constNodeView g, nodeView rate, nodeView stiffness, float* work)
{
    const int* slotOf = terms.slotOfNode.data();
    const double* weights = terms.nodeWeights.data();
    const tileView sums{work};
    const tileView masses{sums.first(int(terms.slotOfNode.size()))};
    const bool withStiffness = stiffness.nRows > 0;

    const auto perWeight = [=](int node) HWY_ATTR
    { return Set(d, weights[node] > 0 ? float(factor / weights[node]) : 0); };

    for (int row = 0; row < f.nRows; row += lanes)
    {
        const int count = std::min(lanes, f.nRows - row);
        toLanes(
            g.rows(row, count),
            [=](int node, floats value) HWY_ATTR
            {
                Store(value, d, sums.first(slotOf[node]));
                Store(Zero(d), d, sums.second(slotOf[node]));
            });
        toLanes(
            f.rows(row, count),
            [=](int node, floats value) HWY_ATTR
            {
                Store(
                    floored(value) * Set(d, float(weights[node])), d,
                    masses.first(slotOf[node]));
                Store(Zero(d), d, masses.second(slotOf[node]));
            });

        (terms.nImages == 8   ? sumTile<8>
         : terms.nImages == 4 ? sumTile<4>
         : terms.nImages == 2 ? sumTile<2>
                              : sumTile<1>)(terms, sums, masses, withStiffness);

        fromLanes(
            rate.rows(row, count), [=](int node) HWY_ATTR
            { return Load(d, sums.second(slotOf[node])) * perWeight(node); });

        if (withStiffness)
        {
            fromLanes(
                stiffness.rows(row, count),
                [=](int node) HWY_ATTR
                {
                    const float* mass = masses.first(slotOf[node]);
                    return Set(d, float(factor)) * Load(d, mass + lanes)
                           / Max(Load(d, mass), Set(d, 1e-36F));
                });
        }
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "quietArithmetic.H"

namespace Foam::kernels
{

HWY_EXPORT(relaxByTerms);
HWY_EXPORT(sumTerms);

std::size_t collisionTileSize(const collisionTerms& terms)
{
    return 4 * terms.slotOfNode.size() * nodesPerBlock;
}

void relaxByTerms(
    const collisionTerms& terms, double time, constNodeView f, constNodeView g,
    nodeView change, double* excluded, float* tile)
{
    const quietArithmetic quiet;
    HWY_DYNAMIC_DISPATCH(relaxByTerms)
    (terms, time, f, g, change, excluded, tile);
}

void sumTerms(
    const collisionTerms& terms, double factor, constNodeView f,
    constNodeView g, nodeView rate, nodeView stiffness, float* tile)
{
    const quietArithmetic quiet;
    HWY_DYNAMIC_DISPATCH(sumTerms)(terms, factor, f, g, rate, stiffness, tile);
}

} // namespace Foam::kernels
#endif
