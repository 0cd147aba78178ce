// SPDX-License-Identifier: GPL-3.0-or-later
// The way in and out of vectors that have a cell in each lane. Highway includes
// this file once for each instruction set, hence the unusual guard.

#if defined(cellLanes_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef cellLanes_inl_H
#undef cellLanes_inl_H
#else
#define cellLanes_inl_H
#endif

#include "nodeField.H"

#include <algorithm>
#include <hwy/highway.h>
#include <hwy/cache_control.h>

#include "transposeLanes-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE::inLanes
{

using namespace hwy::HWY_NAMESPACE;

constexpr int mostLanes = 8;
constexpr CappedTag<double, mostLanes> d;
constexpr int lanes = MaxLanes(d);
using doubles = Vec<decltype(d)>;

//- The processor does not foresee the stride from block to block
constexpr int blocksAhead = 4;

//- Spare lanes repeat the last row
HWY_INLINE void toSlots(const constNodeView from, const int* slot, doubles* to)
{
    for (int block = 0; block < from.nBlocks; ++block)
    {
        const int ahead = std::min(block + blocksAhead, from.nBlocks - 1);
        for (int i = 0; i < nodesPerBlock; i += lanes)
        {
            doubles square[lanes];
            for (int lane = 0; lane < lanes; ++lane)
            {
                const int row = std::min(lane, from.nRows - 1);
                square[lane] = Load(d, from.at(block, row) + i);
                hwy::Prefetch(from.at(ahead, row) + i);
            }
            transposeLanes(d, square);
            for (const doubles& values : square)
            {
                to[*slot++] = values;
            }
        }
    }
}

HWY_INLINE void
fromSlots(const doubles* from, const int* slot, const nodeView to)
{
    for (int block = 0; block < to.nBlocks; ++block)
    {
        const int ahead = std::min(block + blocksAhead, to.nBlocks - 1);
        for (int i = 0; i < nodesPerBlock; i += lanes)
        {
            doubles square[lanes];
            for (doubles& values : square)
            {
                values = from[*slot++];
            }
            transposeLanes(d, square);
            for (int row = 0; row < lanes; ++row)
            {
                if (row < to.nRows)
                {
                    Store(square[row], d, to.at(block, row) + i);
                    hwy::Prefetch(to.at(ahead, row) + i);
                }
            }
        }
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE::inLanes
HWY_AFTER_NAMESPACE();

#endif
