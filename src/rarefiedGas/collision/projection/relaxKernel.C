// SPDX-License-Identifier: GPL-3.0-or-later
// The collision step of a march. A term is one long chain of dependent
// operations, so a group of them goes through separate loops to gather,
// evaluate and scatter.

#include "projectionKernels.H"
#include "quietArithmetic.H"
#include "simdTargets.H"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "relaxKernel.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/cache_control.h>

#include "collisionTile-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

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

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(relaxByTerms);

void relaxByTerms(
    const collisionTerms& terms, double time, constNodeView f, constNodeView g,
    nodeView change, double* excluded, float* tile)
{
    const quietArithmetic quiet;
    HWY_DYNAMIC_DISPATCH(relaxByTerms)
    (terms, time, f, g, change, excluded, tile);
}

} // namespace Foam::kernels
#endif
