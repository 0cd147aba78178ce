// SPDX-License-Identifier: GPL-3.0-or-later
// What the collision kernels share: a tile with a cell in each lane, and the
// way in and out of it. Highway includes this file once for each instruction
// set, hence the unusual guard.

#if defined(collisionTile_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef collisionTile_inl_H
#undef collisionTile_inl_H
#else
#define collisionTile_inl_H
#endif

#include "projectionKernels.H"

#include <algorithm>
#include <cmath>
#include <hwy/highway.h>

#include "transposeLanes-inl.H"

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
        floats v[lanes];
        for (int i = 0; i < lanes; ++i)
        {
            v[i] = Load(d, values[i]);
        }
        transposeLanes(d, v);
        for (int i = 0; i < lanes; ++i)
        {
            Store(v[i], d, values[i]);
        }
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

HWY_INLINE floats floored(const floats f)
{
    return Max(f, Set(d, float(distributionFloor)));
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
