// SPDX-License-Identifier: GPL-3.0-or-later
// Transposes as many vectors as one has lanes. Highway includes this file once
// for each instruction set, hence the unusual guard.

#if defined(transposeLanes_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef transposeLanes_inl_H
#undef transposeLanes_inl_H
#else
#define transposeLanes_inl_H
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

template<class Tag, class Vector, int size>
HWY_INLINE void transposeLanes(const Tag tag, Vector (&square)[size])
{
#if HWY_TARGET != HWY_SCALAR
    // Each round rotates the bits of an element's index by one
#pragma GCC unroll 4
    for (int round = 1; round < size; round *= 2)
    {
        Vector next[size];
        for (int i = 0; i < size; i += 2)
        {
            next[i / 2] = ConcatEven(tag, square[i + 1], square[i]);
            next[(i + size) / 2] = ConcatOdd(tag, square[i + 1], square[i]);
        }
        for (int i = 0; i < size; ++i)
        {
            square[i] = next[i];
        }
    }
#endif
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
