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
            std::copy_n(
                &from(std::min(row, from.nRows - 1), node), lanes,
                s.values[row]);
        }
        s.transpose();
        for (int i = 0; i < lanes; ++i)
        {
            store(node + i, Load(d, s.values[i]));
        }
    }
}

//- The reverse: calls store(row, first node, values) with those of load(node)
template<class Source, class Action>
HWY_INLINE void fromLanes(const constNodeView shape, Source load, Action store)
{
    square s;
    for (int node = 0; node < shape.nBlocks * nodesPerBlock; node += lanes)
    {
        for (int i = 0; i < lanes; ++i)
        {
            Store(load(node + i), d, s.values[i]);
        }
        s.transpose();
        for (int row = 0; row < shape.nRows; ++row)
        {
            store(row, node, s.values[row]);
        }
    }
}

template<class Source>
HWY_INLINE void fromLanes(const nodeView to, Source load)
{
    fromLanes(
        to, load,
        [to](int row, int node, const float* values) HWY_ATTR
        { std::copy_n(values, lanes, &to(row, node)); });
}

HWY_INLINE floats loadAsFloats(const double* from)
{
    HWY_ALIGN float values[lanes];
    for (int i = 0; i < lanes; ++i)
    {
        values[i] = float(from[i]);
    }
    return Load(d, values);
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

//- What a term may move when it is too strong for some lanes. Adds the rest to
//  "excluded".
template<int S>
HWY_INLINE floats restrain(
    const tileView tile, const int* at, const float* r, const floats strength,
    const floats loss, const floats full, const floats largest,
    floats& excluded)
{
    // A stiff term stops at its own equilibrium
    floats response = Load(d, tile.second(at[0])) + Load(d, tile.second(at[1]));
    for (int i = 2; i < 2 + 2 * S; ++i)
    {
        const floats share = Set(d, r[i]);
        response = MulAdd(share * share, Load(d, tile.second(at[i])), response);
    }
    const floats limited =
        full / Max(Set(d, 1), Max(loss, loss + full) * response);
    const auto allowed = Abs(limited) * largest < Set(d, largestTermChange);

    // Without the interpolation, which can be huge where it fails
    const floats perReverse =
        Load(d, tile.second(at[2])) * Load(d, tile.second(at[2 + S]));
    const floats bound =
        Abs(MulSub(strength, ApproximateReciprocal(perReverse), loss));
    excluded += IfThenElse(allowed, Min(Abs(full - limited), bound), bound);
    return IfThenElseZero(allowed, limited);
}

//- The tile holds g, which follows the terms to first order, and 1/m
template<int S>
floats relaxTile(const collisionTerms& terms, float time, const tileView tile)
{
    constexpr std::ptrdiff_t nSlots = 2 + 2 * S;
    constexpr std::ptrdiff_t nWeights = nSlots - 1;
    const auto nTerms = std::ptrdiff_t(terms.size());

    // One over a bound on the sum of a term's |r|, with 1 for a and for b
    const floats mild = Set(d, S == 2 ? 0.25F : 0.05F);

    floats moved[termsPerGroup];
    floats loss[termsPerGroup];
    floats
        largest[termsPerGroup]; // Relative change of a node by a unit of mass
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
            floats exponent =
                Neg(Load(d, tile.first(at[0]))) - Load(d, tile.first(at[1]));
            floats most = Max(a, b);
#pragma GCC unroll 14
            for (int i = 2; i < nSlots; ++i)
            {
                const floats share = Set(d, r[i]);
                const floats effect = share * Load(d, tile.second(at[i]));
                exponent = MulAdd(share, Load(d, tile.first(at[i])), exponent);
                most = Max(most, S == 2 ? effect : Abs(effect));
            }
            moved[t] = exponent;
            loss[t] = Set(d, time * r[1]) / (a * b);
            largest[t] = most;
        }

        const bool hasNext =
            first + 2 * std::ptrdiff_t(termsPerGroup) <= nTerms;
        unsigned strongTerms = 0;
        for (std::ptrdiff_t t = 0; t < count; ++t)
        {
            for (int i = 0; S > 2 && hasNext && i < nSlots; ++i)
            {
                const int next = slots[(termsPerGroup + t) * nSlots + i];
                // Into the second cache: the first is full of this group
                __builtin_prefetch(tile.first(next), 0, 2);
                __builtin_prefetch(tile.second(next), 0, 2);
            }
            moved[t] = loss[t] * expm1(moved[t]);
            const floats reach = Max(loss[t], loss[t] + moved[t]) * largest[t];
            strongTerms |= unsigned(!AllTrue(d, reach < mild)) << t;
        }
        for (; strongTerms; strongTerms &= strongTerms - 1)
        {
            const auto t =
                std::ptrdiff_t(hwy::Num0BitsBelowLS1Bit_Nonzero32(strongTerms));
            const float* r = weights + t * nWeights - 1;
            moved[t] = restrain<S>(
                tile, slots + t * nSlots, r, Set(d, time * r[1]), loss[t],
                moved[t], largest[t], excluded);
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

//- A run of terms that share their first stencil, in some of their images.
//  That stencil's nodes are read and written once for the whole run.
template<int nImages>
struct termRun
{
    static constexpr int nTerms = collisionTerms::runLength;
    using values = floats[nTerms][nImages];

    const int* slots;
    const float* weights;
    std::ptrdiff_t stencilSize;
    unsigned firstImage;

    HWY_INLINE unsigned slot(int term, std::ptrdiff_t i) const
    {
        return slots[term * (2 + 2 * stencilSize) + i] ^ firstImage;
    }

    //- The strength for i = 1, and r of slot i after that
    HWY_INLINE floats weight(int term, std::ptrdiff_t i) const
    {
        return Set(d, weights[term * (1 + 2 * stencilSize) + i - 1]);
    }

    //- E, from the g that the tile starts with
    HWY_INLINE void gather(const tileView tile, values& exponent) const
    {
        for (int t = 0; t < nTerms; ++t)
        {
            for (int m = 0; m < nImages; ++m)
            {
                exponent[t][m] = Neg(Load(d, tile.first(slot(t, 0), m)))
                                 - Load(d, tile.first(slot(t, 1), m));
            }
        }
        for (std::ptrdiff_t i = 2; i < 2 + stencilSize; ++i)
        {
            floats shared[nImages];
            for (int m = 0; m < nImages; ++m)
            {
                shared[m] = Load(d, tile.first(slot(0, i), m));
            }
#pragma GCC unroll 4
            for (int t = 0; t < nTerms; ++t)
            {
                const std::ptrdiff_t j = i + stencilSize;
                for (int m = 0; m < nImages; ++m)
                {
                    exponent[t][m] = MulAdd(
                        weight(t, i), shared[m],
                        MulAdd(
                            weight(t, j), Load(d, tile.first(slot(t, j), m)),
                            exponent[t][m]));
                }
            }
        }
    }

    HWY_INLINE void addToPairs(const tileView tile, const values& amounts) const
    {
#pragma GCC unroll 4
        for (int t = 0; t < nTerms; ++t)
        {
            const unsigned a = slot(t, 0);
            const unsigned b = slot(t, 1);
            for (int m = 0; m < nImages; ++m)
            {
                addTo(tile.second(a, m), amounts[t][m], Set(d, 1));
                addTo(tile.second(b, m), amounts[t][m], Set(d, 1));
            }
        }
    }

    //- Adds amount share(r) to each node of the stencils
    template<class Share>
    HWY_INLINE void
    addToStencils(const tileView tile, const values& amounts, Share share) const
    {
        for (std::ptrdiff_t i = 2; i < 2 + stencilSize; ++i)
        {
            floats shared[nImages];
#pragma GCC unroll 4
            for (int t = 0; t < nTerms; ++t)
            {
                const unsigned own = slot(t, i + stencilSize);
                const floats ownShare = share(weight(t, i + stencilSize));
                const floats sharedShare = share(weight(t, i));
                for (int m = 0; m < nImages; ++m)
                {
                    addTo(tile.second(own, m), amounts[t][m], ownShare);
                    shared[m] =
                        t ? MulAdd(amounts[t][m], sharedShare, shared[m])
                          : amounts[t][m] * sharedShare;
                }
            }
            const unsigned common = slot(0, i);
            for (int m = 0; m < nImages; ++m)
            {
                addTo(tile.second(common, m), shared[m], Set(d, 1));
            }
        }
    }
};

//- "sums" holds g and the rate; "masses" holds m and the stiffness
template<int nImages>
void sumTile(
    const collisionTerms& terms, const tileView sums, const tileView masses,
    const bool withStiffness)
{
    using runType = termRun<nImages>;

    // The neighbours in a stencil move together, hence more than the diagonal
    const floats stencilCoupling = Set(d, 2.5F);

    const std::size_t nTerms = terms.size();
    for (std::size_t first = 0; first < nTerms; first += runType::nTerms)
    {
        runType run{
            &terms.slots[first * terms.slotsPerTerm()],
            &terms.weights[first * terms.weightsPerTerm()], terms.stencilSize,
            0};

        // The pairs of the next run lie anywhere in the tile
        const int next = first + runType::nTerms < nTerms ? runType::nTerms : 0;

        for (; int(run.firstImage) < terms.nImages; run.firstImage += nImages)
        {
            typename runType::values loss, moved;
            run.gather(sums, moved);
#pragma GCC unroll 4
            for (int t = 0; t < runType::nTerms; ++t)
            {
                for (int m = 0; m < nImages; ++m)
                {
                    for (int i = 0; i < 2; ++i)
                    {
                        hwy::Prefetch(sums.first(run.slot(next + t, i), m));
                        hwy::Prefetch(sums.second(run.slot(t, i), m));
                        hwy::Prefetch(masses.first(run.slot(next + t, i), m));
                    }
                    loss[t][m] = run.weight(t, 1)
                                 * Load(d, masses.first(run.slot(t, 0), m))
                                 * Load(d, masses.first(run.slot(t, 1), m));
                    moved[t][m] = loss[t][m] * expm1(moved[t][m]);
                }
            }
            run.addToPairs(sums, moved);
            run.addToStencils(
                sums, moved, [](floats r) HWY_ATTR { return Neg(r); });

            if (withStiffness)
            {
                run.addToPairs(masses, loss);
                for (int t = 0; t < runType::nTerms; ++t)
                {
                    for (int m = 0; m < nImages; ++m)
                    {
                        moved[t][m] =
                            stencilCoupling * (loss[t][m] + moved[t][m]);
                    }
                }
                run.addToStencils(
                    masses, moved, [](floats r) HWY_ATTR { return r * r; });
            }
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

    for (int first = 0; first < f.nRows; first += lanes)
    {
        const int count = std::min(lanes, f.nRows - first);
        toLanes(
            g.rows(first, count), [=](int node, floats value) HWY_ATTR
            { Store(value, d, tile.first(slotOf[node])); });
        toLanes(
            f.rows(first, count),
            [=](int node, floats value) HWY_ATTR
            {
                Store(
                    Set(d, 1) / (Set(d, float(weights[node])) * floored(value)),
                    d, tile.second(slotOf[node]));
            });

        const auto t = float(time);
        HWY_ALIGN float lost[lanes];
        Store(
            terms.stencilSize == 2   ? relaxTile<2>(terms, t, tile)
            : terms.stencilSize == 5 ? relaxTile<5>(terms, t, tile)
                                     : relaxTile<7>(terms, t, tile),
            d, lost);

        fromLanes(
            f.rows(first, count),
            [=](int node) HWY_ATTR
            { return Load(d, tile.first(slotOf[node])); },
            [=, &lost](int row, int node, float* values) HWY_ATTR
            {
                const floats start =
                    floored(loadAsFloats(&f(first + row, node)));
                const floats asked =
                    Load(d, values) - loadAsFloats(&g(first + row, node));

                // Several terms together can still empty a node
                const floats given = Max(asked, Set(d, keptFraction - 1));
                if (!AllTrue(d, given == asked))
                {
                    lost[row] += GetLane(SumOfLanes(
                        d, (given - asked) * start
                               * loadAsFloats(weights + node)));
                }
                Store(given * start, d, values);
                std::copy_n(values, lanes, &change(first + row, node));
            });

        for (int row = 0; row < count; ++row)
        {
            excluded[first + row] = lost[row] / time;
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

        (terms.nImages >= 4   ? sumTile<4>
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
