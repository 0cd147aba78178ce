// SPDX-License-Identifier: GPL-3.0-or-later

#include "departureKernels.H"
#include "simdTargets.H"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "departureKernels.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>

#include "blockVector-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

//- Replaces each part x of the rows by change(x, M, R)
template<class Change>
HWY_INLINE void
withScale(const departureScale& scale, nodeView rows, const Change change)
{
    for (int block = 0; block < rows.nBlocks; ++block)
    {
        const blockVector tail = load(scale.tail.at(block, 0));
        for (int row = 0; row < rows.nRows; ++row)
        {
            const blockVector M = load(scale.maxwellian.at(block, row));
            const blockVector R = (M + tail * scale.amplitudes[row]) * 2.0;
            blockVector x = load(rows.at(block, row));
            for (int i = 0; i < nParts; ++i)
            {
                x.parts[i] = change(x.parts[i], M.parts[i], R.parts[i]);
            }
            store(x, rows.at(block, row));
        }
    }
}

void toDeparture(const departureScale& scale, nodeView f)
{
    withScale(
        scale, f,
        [](const part x, const part M, const part R) HWY_ATTR
        { return hn::Log(partTag(), (hn::ZeroIfNegative(x) + R) / (M + R)); });
}

void fromDeparture(const departureScale& scale, nodeView v)
{
    withScale(
        scale, v,
        [](const part x, const part M, const part R) HWY_ATTR
        {
            return hn::Max(
                hn::MulSub(M + R, hn::Exp(partTag(), x), R),
                hn::Set(partTag(), distributionFloor));
        });
}

void addOver(nodeView f, constNodeView rate, constNodeView frequency)
{
    for (int block = 0; block < f.nBlocks; ++block)
    {
        for (int row = 0; row < f.nRows; ++row)
        {
            // The padding has no frequency
            store(
                load(f.at(block, row))
                    + load(rate.at(block, row))
                          / max(load(frequency.at(block, row)), 1e-200),
                f.at(block, row));
        }
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(toDeparture);
HWY_EXPORT(fromDeparture);
HWY_EXPORT(addOver);

void toDeparture(const departureScale& scale, nodeView f)
{
    HWY_DYNAMIC_DISPATCH(toDeparture)(scale, f);
}

void fromDeparture(const departureScale& scale, nodeView v)
{
    HWY_DYNAMIC_DISPATCH(fromDeparture)(scale, v);
}

void addOver(nodeView f, constNodeView rate, constNodeView frequency)
{
    HWY_DYNAMIC_DISPATCH(addOver)(f, rate, frequency);
}

} // namespace Foam::kernels
#endif
