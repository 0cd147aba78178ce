// SPDX-License-Identifier: GPL-3.0-or-later

#include "mixingKernel.H"
#include "simdTargets.H"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mixingKernel.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

using namespace hwy::HWY_NAMESPACE;

void mixHistory(
    constNodeView start, nodeView f, int nChanges, float* const* changes,
    const double* weights, float* correction)
{
    constexpr CappedTag<double, nodesPerBlock> d;
    constexpr Rebind<float, decltype(d)> single;
    const std::size_t blockSize = std::size_t(f.nRows) * nodesPerBlock;

    for (int block = 0; block < f.nBlocks; ++block)
    {
        for (std::size_t i = 0; i < blockSize; i += Lanes(d))
        {
            const std::size_t at = block * blockSize + i;
            const auto value = Load(d, f.at(block, 0) + i);

            auto mixed = value;
            for (int k = 0; k < nChanges; ++k)
            {
                auto change = PromoteTo(d, Load(single, changes[k] + at));
                if (k + 1 == nChanges)
                {
                    change += value - Load(d, start.at(block, 0) + i);
                    Store(DemoteTo(single, change), single, changes[k] + at);
                }
                mixed = NegMulAdd(Set(d, weights[k]), change, mixed);
            }
            // A node that asks for this much is not yet in the linear range
            mixed = IfThenElse(
                Abs(mixed - value) < Set(d, 0.5) * value, mixed, value);
            Store(mixed, d, f.at(block, 0) + i);
            Store(DemoteTo(single, mixed - value), single, correction + at);
        }
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(mixHistory);

void mixHistory(
    constNodeView start, nodeView f, int nChanges, float* const* changes,
    const double* weights, float* correction)
{
    HWY_DYNAMIC_DISPATCH(mixHistory)
    (start, f, nChanges, changes, weights, correction);
}

} // namespace Foam::kernels
#endif
