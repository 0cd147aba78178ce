// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeMap.H"
#include "simdTargets.H"

#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nodeMap.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "cellLanes-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

void mapRows(
    const nodeMap& map, constNodeView x, nodeView result,
    const nodeMapWork& work)
{
    using namespace inLanes;
    auto* const values = reinterpret_cast<doubles*>(work.values());
    doubles* const sums = values + std::ptrdiff_t(x.nBlocks) * nodesPerBlock;
    for (int first = 0; first < x.nRows; first += lanes)
    {
        const int count = std::min(lanes, x.nRows - first);
        toSlots(x.rows(first, count), work.slots(), values);
        for (int node = 0; node < result.nBlocks * nodesPerBlock; ++node)
        {
            doubles sum = Zero(d);
            for (int i = map.first[node]; i < map.first[node + 1]; ++i)
            {
                const auto [source, weight] = map.terms[i];
                sum = MulAdd(Set(d, weight), values[source], sum);
            }
            sums[node] = sum;
        }
        fromSlots(sums, work.slots(), result.rows(first, count));
    }
}

void mapRowsLike(
    const nodeMap& map, constNodeView x, constNodeView from, constNodeView to,
    nodeView result, const nodeMapWork& work)
{
    using namespace inLanes;
    const std::ptrdiff_t size = std::ptrdiff_t(x.nBlocks) * nodesPerBlock;
    auto* const values = reinterpret_cast<doubles*>(work.values());
    doubles* const likes = values + size;
    doubles* const sums = likes + size;
    const doubles floor = Set(d, distributionFloor);
    for (int first = 0; first < x.nRows; first += lanes)
    {
        const int count = std::min(lanes, x.nRows - first);
        toSlots(x.rows(first, count), work.slots(), values);
        toSlots(from.rows(first, count), work.slots(), likes);
        toSlots(to.rows(first, count), work.slots(), sums);
        for (int node = 0; node < result.nBlocks * nodesPerBlock; ++node)
        {
            doubles sum = floor;
            doubles like = floor;
            for (int i = map.first[node]; i < map.first[node + 1]; ++i)
            {
                const auto [source, weight] = map.terms[i];
                sum = MulAdd(Set(d, weight), values[source], sum);
                like = MulAdd(Set(d, weight), likes[source], like);
            }
            const doubles share = Min((sum + sum) / like, Set(d, 1));
            sums[node] =
                Max(MulAdd(sums[node] - like, share, sum),
                    Min(sums[node], sum) * Set(d, keptFraction));
        }
        fromSlots(sums, work.slots(), result.rows(first, count));
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

nodeMapWork::nodeMapWork(const int size)
    : values_(3UL * HWY_NAMESPACE::inLanes::mostLanes * size), slots_(size)
{
    std::iota(slots_.begin(), slots_.end(), 0);
}

HWY_EXPORT(mapRows);
HWY_EXPORT(mapRowsLike);

void mapRows(
    const nodeMap& map, constNodeView x, nodeView result,
    const nodeMapWork& work)
{
    HWY_DYNAMIC_DISPATCH(mapRows)(map, x, result, work);
}

void mapRowsLike(
    const nodeMap& map, constNodeView x, constNodeView from, constNodeView to,
    nodeView result, const nodeMapWork& work)
{
    HWY_DYNAMIC_DISPATCH(mapRowsLike)(map, x, from, to, result, work);
}

} // namespace Foam::kernels
#endif
