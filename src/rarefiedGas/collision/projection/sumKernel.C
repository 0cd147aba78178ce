// SPDX-License-Identifier: GPL-3.0-or-later
// The collision integral of the steady mode

#include "projectionKernels.H"
#include "quietArithmetic.H"
#include "simdTargets.H"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "sumKernel.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/cache_control.h>

#include "collisionTile-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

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
namespace Foam::kernels
{

HWY_EXPORT(sumTerms);

void sumTerms(
    const collisionTerms& terms, double factor, constNodeView f,
    constNodeView g, nodeView rate, nodeView stiffness, float* tile)
{
    const quietArithmetic quiet;
    HWY_DYNAMIC_DISPATCH(sumTerms)(terms, factor, f, g, rate, stiffness, tile);
}

} // namespace Foam::kernels
#endif
