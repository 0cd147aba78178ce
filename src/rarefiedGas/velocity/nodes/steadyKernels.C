// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyKernels.H"
#include "simdTargets.H"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "steadyKernels.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "blockVector-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

//- The processor does not foresee the stride from block to block
template<class Type>
HWY_INLINE void prefetchAhead(nodeRows<Type> x, const int block, const int row)
{
    hwy::Prefetch(x.at(std::min(block + 2, x.nBlocks - 1), row));
}

HWY_INLINE blockVector roughInverseRoot(blockVector x)
{
    for (part& p : x.parts)
    {
        p = hn::PromoteTo(
            partTag(),
            hn::ApproximateReciprocalSqrt(hn::DemoteTo(lanesOf<float>, p)));
    }
    return x;
}

template<bool adds>
void toSingles(constNodeView x, nodeRows<float> rounded, nodeRows<float> rest)
{
    for (int block = 0; block < x.nBlocks; ++block)
    {
        for (int row = 0; row < x.nRows; ++row)
        {
            blockVector value = load(x.at(block, row));
            if (adds)
            {
                value += loadNarrow(rounded.at(block, row));
            }
            if (adds && rest.nRows > 0)
            {
                value += loadNarrow(rest.at(block, row));
            }
            storeNarrow(value, rounded.at(block, row));
            prefetchAhead(rounded, block, row);
            if (rest.nRows > 0)
            {
                storeNarrow(
                    value - loadNarrow(rounded.at(block, row)),
                    rest.at(block, row));
            }
        }
    }
}

void splitInSingles(
    constNodeView x, nodeRows<float> rounded, nodeRows<float> rest)
{
    toSingles<false>(x, rounded, rest);
}

void addInSingles(
    constNodeView x, nodeRows<float> rounded, nodeRows<float> rest)
{
    toSingles<true>(x, rounded, rest);
}

void shorten(constNodeView x, nodeRows<shortFloat> result)
{
    for (int block = 0; block < x.nBlocks; ++block)
    {
        for (int row = 0; row < x.nRows; ++row)
        {
            storeNarrow(load(x.at(block, row)), result.at(block, row));
        }
    }
}

void shortenFrom(
    constNodeView x, const double* least, nodeRows<shortFloat> result)
{
    for (int block = 0; block < x.nBlocks; ++block)
    {
        for (int row = 0; row < x.nRows; ++row)
        {
            storeNarrow(
                max(load(x.at(block, row)), least[row]), result.at(block, row));
        }
    }
}

void applyFactors(
    nodeView result, nodeRows<const shortFloat> x,
    nodeRows<const shortFloat> factors, const double* largest)
{
    for (int block = 0; block < x.nBlocks; ++block)
    {
        for (int row = 0; row < x.nRows; ++row)
        {
            store(
                loadNarrow(x.at(block, row))
                    * min(loadNarrow(factors.at(block, row)), largest[row]),
                result.at(block, row));
            prefetchAhead(x, block, row);
            prefetchAhead(factors, block, row);
        }
    }
}

void sketch(
    nodeRows<const shortFloat> step, constNodeView f, constNodeView factors,
    nodeView sums)
{
    for (int block = 0; block < f.nBlocks; ++block)
    {
        for (int row = 0; row < f.nRows; ++row)
        {
            // With the step's size, as it may have all but emptied a node
            const blockVector change = loadNarrow(step.at(block, row));
            store(
                load(sums.at(0, row))
                    + change * load(factors.at(block, row % factors.nRows))
                          * roughInverseRoot(
                              load(f.at(block, row)) + abs(change)),
                sums.at(0, row));
        }
    }
}

void mixHistory(
    nodeRows<const shortFloat> step, nodeView f, int nChanges,
    shortFloat* const* changes, const double* weights, shortFloat* correction)
{
    std::ptrdiff_t at = 0;
    for (int block = 0; block < f.nBlocks; ++block)
    {
        for (int row = 0; row < f.nRows; ++row, ++at)
        {
            blockVector sum = 0.0;
            for (int k = 0; k < nChanges; ++k)
            {
                blockVector change = loadNarrow(changes[k], at);
                if (k == 0)
                {
                    change += loadNarrow(step.at(block, row));
                    storeNarrow(change, changes[k], at);
                }
                sum -= change * weights[k];
            }

            // A node that asks for this much is not yet in the linear range
            const blockVector value = load(f.at(block, row));
            sum = ifPositive(value * 0.5 - abs(sum), sum, 0.0);
            store(value + sum, f.at(block, row));
            storeNarrow(sum, correction, at);
        }
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(splitInSingles);
HWY_EXPORT(addInSingles);
HWY_EXPORT(shorten);
HWY_EXPORT(shortenFrom);
HWY_EXPORT(applyFactors);
HWY_EXPORT(sketch);
HWY_EXPORT(mixHistory);

void splitInSingles(
    constNodeView x, nodeRows<float> rounded, nodeRows<float> rest)
{
    HWY_DYNAMIC_DISPATCH(splitInSingles)(x, rounded, rest);
}

void addInSingles(
    constNodeView x, nodeRows<float> rounded, nodeRows<float> rest)
{
    HWY_DYNAMIC_DISPATCH(addInSingles)(x, rounded, rest);
}

void shorten(constNodeView x, nodeRows<shortFloat> result)
{
    HWY_DYNAMIC_DISPATCH(shorten)(x, result);
}

void shortenFrom(
    constNodeView x, const double* least, nodeRows<shortFloat> result)
{
    HWY_DYNAMIC_DISPATCH(shortenFrom)(x, least, result);
}

void applyFactors(
    nodeView result, nodeRows<const shortFloat> x,
    nodeRows<const shortFloat> factors, const double* largest)
{
    HWY_DYNAMIC_DISPATCH(applyFactors)(result, x, factors, largest);
}

void sketch(
    nodeRows<const shortFloat> step, constNodeView f, constNodeView factors,
    nodeView sums)
{
    HWY_DYNAMIC_DISPATCH(sketch)(step, f, factors, sums);
}

void mixHistory(
    nodeRows<const shortFloat> step, nodeView f, int nChanges,
    shortFloat* const* changes, const double* weights, shortFloat* correction)
{
    HWY_DYNAMIC_DISPATCH(mixHistory)
    (step, f, nChanges, changes, weights, correction);
}

} // namespace Foam::kernels
#endif
