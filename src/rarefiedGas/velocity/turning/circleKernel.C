// SPDX-License-Identifier: GPL-3.0-or-later

#include "circleKernel.H"
#include "simdTargets.H"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "circleKernel.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "blockVector-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

HWY_INLINE blockVector edgeOf(
    const circleTables& tables, constNodeView f, const int block, const int row)
{
    const circleStep& step = tables.steps[block];
    const blockVector own = load(f.at(block, row));
    const blockVector change =
        (own - load(f.at(step.before, row))) * step.behind
        + (load(f.at(step.after, row)) - own) * step.ahead;
    return anyPositive(abs(change) - own * 0.5) ? own + saturated(change, own)
                                                : own + change;
}

//- Over the speed and the curvature
HWY_INLINE blockVector termOf(
    const circleTables& tables, constNodeView f, const int block, const int row)
{
    const circleStep& step = tables.steps[block];
    return edgeOf(tables, f, step.before, row) * step.in
           - edgeOf(tables, f, block, row) * step.out;
}

void circleRate(
    const circleTables& tables, const double* curvatures, constNodeView f,
    nodeView rate)
{
    for (const int block : tables.order)
    {
        const blockVector speeds = load(tables.speeds.all().at(block, 0));
        for (int row = 0; row < f.nRows; ++row)
        {
            store(
                termOf(tables, f, block, row) * speeds * curvatures[row],
                rate.at(block, row));
        }
    }
}

void circleChange(
    const circleTables& tables, const double* curvatures, constNodeView f,
    const double time, nodeView change)
{
    // The first order is implicit: near the axis a molecule passes several
    // angles in a step
    for (const int block : tables.order)
    {
        const circleStep& step = tables.steps[block];
        const blockVector speeds = load(tables.speeds.all().at(block, 0));
        for (int row = 0; row < f.nRows; ++row)
        {
            const blockVector own = load(f.at(block, row));
            const blockVector span = speeds * (curvatures[row] * time);
            blockVector gain =
                termOf(tables, f, block, row) - own * (step.in - step.out);
            if (step.in > 0)
            {
                gain += load(change.at(step.before, row)) * step.in;
            }
            store(
                max(span * gain / (span * step.in + 1.0),
                    own * (keptFraction - 1)),
                change.at(block, row));
        }
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(circleRate);
HWY_EXPORT(circleChange);

void circleRate(
    const circleTables& tables, const double* curvatures, constNodeView f,
    nodeView rate)
{
    HWY_DYNAMIC_DISPATCH(circleRate)(tables, curvatures, f, rate);
}

void circleChange(
    const circleTables& tables, const double* curvatures, constNodeView f,
    const double time, nodeView change)
{
    HWY_DYNAMIC_DISPATCH(circleChange)(tables, curvatures, f, time, change);
}

} // namespace Foam::kernels
#endif
