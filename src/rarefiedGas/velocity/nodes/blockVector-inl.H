// SPDX-License-Identifier: GPL-3.0-or-later
// The values of one block in one row, held in as many vector registers as that
// takes. Highway includes this file once for each instruction set, hence the
// unusual guard.

#if defined(blockVector_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef blockVector_inl_H
#undef blockVector_inl_H
#else
#define blockVector_inl_H
#endif

#include "nodeField.H"

#include <hwy/highway.h>
#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

namespace hn = hwy::HWY_NAMESPACE;

using partTag = hn::CappedTag<double, nodesPerBlock>;
using part = hn::Vec<partTag>;
constexpr int partLanes = hn::MaxLanes(partTag());
constexpr int nParts = nodesPerBlock / partLanes;

//- N consecutive parts of a block
template<int N>
struct slice
{
    //- As the type of an argument, it lets a number stand for a slice
    using same = const slice&;

    part parts[N];

    slice() = default;

    HWY_INLINE slice(const double value)
    {
        for (part& p : parts)
        {
            p = hn::Set(partTag(), value);
        }
    }
};

using blockVector = slice<nParts>;
using operand = const blockVector&;

template<int N>
using same = typename slice<N>::same;

// Without vectors a block has 16 parts. Unrolled, they took three quarters of
// the time that a kernel needs to compile.
#undef OVER_PARTS
#if HWY_TARGET == HWY_SCALAR
#define OVER_PARTS HWY_UNROLL(1)
#else
#define OVER_PARTS
#endif

// Defines a function by what it does to part i of its arguments
// NOLINTBEGIN(bugprone-macro-parentheses): a signature is no expression
#define BY_PARTS(signature, expression)                                        \
    HWY_INLINE slice<N> signature                                              \
    {                                                                          \
        slice<N> result;                                                       \
        OVER_PARTS for (int i = 0; i < N; ++i)                                 \
        {                                                                      \
            result.parts[i] = (expression);                                    \
        }                                                                      \
        return result;                                                         \
    }
// NOLINTEND(bugprone-macro-parentheses)

#define OF_ONE(name, expression)                                               \
    template<int N>                                                            \
    BY_PARTS(name(const slice<N>& a), expression)

#define OF_TWO(name, expression)                                               \
    template<int N>                                                            \
    BY_PARTS(name(const slice<N>& a, same<N> b), expression)

// clang-format off
OF_TWO(operator+, a.parts[i] + b.parts[i])
OF_TWO(operator-, a.parts[i] - b.parts[i])
OF_TWO(operator*, a.parts[i] * b.parts[i])
OF_TWO(operator/, a.parts[i] / b.parts[i])
OF_ONE(operator-, hn::Neg(a.parts[i]))
OF_ONE(abs, hn::Abs(a.parts[i]))
OF_TWO(min, hn::Min(a.parts[i], b.parts[i]))
OF_TWO(max, hn::Max(a.parts[i], b.parts[i]))
OF_TWO(withSignOf, hn::CopySign(a.parts[i], b.parts[i]))

template<int N>
BY_PARTS(
    ifPositive(const slice<N>& test, same<N> a, same<N> b),
    hn::IfThenElse(test.parts[i] > hn::Zero(partTag()), a.parts[i], b.parts[i]))

template<int N = nParts>
BY_PARTS(
    load(const double* rows, const std::ptrdiff_t row = 0),
    hn::Load(
        partTag(), rows + row * nodesPerBlock + std::ptrdiff_t(i) * partLanes))
// clang-format on

// Rows that are stored in fewer bits

template<class Type>
constexpr hn::Rebind<Type, partTag> lanesOf;

template<class Type>
HWY_INLINE Type* partAt(Type* rows, const std::ptrdiff_t row, const int i)
{
    return rows + row * nodesPerBlock + std::ptrdiff_t(i) * partLanes;
}

//- Of a float, by a shortFloat
constexpr int droppedBits = 16;

HWY_INLINE part widened(const float* values)
{
    return hn::PromoteTo(partTag(), hn::Load(lanesOf<float>, values));
}

HWY_INLINE part widened(const shortFloat* values)
{
    const hn::Rebind<std::uint32_t, partTag> words;
    const auto bits = hn::ShiftLeft<droppedBits>(
        hn::PromoteTo(words, hn::Load(lanesOf<shortFloat>, values)));
    return hn::PromoteTo(partTag(), hn::BitCast(lanesOf<float>, bits));
}

HWY_INLINE void narrow(const part a, float* values)
{
    hn::Store(hn::DemoteTo(lanesOf<float>, a), lanesOf<float>, values);
}

HWY_INLINE void narrow(const part a, shortFloat* values)
{
    const hn::Rebind<std::uint32_t, partTag> words;
    constexpr std::uint32_t half = 1U << (droppedBits - 1);
    const auto bits = hn::ShiftRight<droppedBits>(
        hn::BitCast(words, hn::DemoteTo(lanesOf<float>, a))
        + hn::Set(words, half));
    hn::Store(
        hn::DemoteTo(
            lanesOf<shortFloat>, hn::BitCast(lanesOf<std::int32_t>, bits)),
        lanesOf<shortFloat>, values);
}

template<class Type, int N = nParts>
BY_PARTS(
    loadNarrow(const Type* rows, const std::ptrdiff_t row = 0),
    widened(partAt(rows, row, i)))

#undef BY_PARTS
#undef OF_ONE
#undef OF_TWO

template<class Type>
HWY_INLINE void storeNarrow(operand a, Type* rows, const std::ptrdiff_t row = 0)
{
    for (int i = 0; i < nParts; ++i)
    {
        narrow(a.parts[i], partAt(rows, row, i));
    }
}

template<int N>
HWY_INLINE void operator+=(slice<N>& a, same<N> b)
{
    a = a + b;
}

template<int N>
HWY_INLINE void operator-=(slice<N>& a, same<N> b)
{
    a = a - b;
}

template<int N = nParts>
HWY_INLINE void store(same<N> a, double* rows, const std::ptrdiff_t row = 0)
{
    OVER_PARTS for (std::ptrdiff_t i = 0; i < N; ++i)
    {
        hn::Store(
            a.parts[i], partTag(), rows + row * nodesPerBlock + i * partLanes);
    }
}

HWY_INLINE void prefetch(const double* rows, const std::ptrdiff_t row)
{
    hwy::Prefetch(rows + row * nodesPerBlock);
    hwy::Prefetch(rows + row * nodesPerBlock + nodesPerBlock / 2);
}

//- Into the second-level cache only
HWY_INLINE void prefetchFar(const void* line)
{
    __builtin_prefetch(line, 0, 2);
}

template<int N>
HWY_INLINE bool anyPositive(const slice<N>& a)
{
    part largest = a.parts[0];
    for (int i = 1; i < N; ++i)
    {
        largest = hn::Max(largest, a.parts[i]);
    }
    const partTag d;
    return !hn::AllFalse(d, largest > hn::Zero(d));
}

//- Untouched up to half the bound, then smoothly saturating, so that the steady
//  residual stays differentiable
template<int N>
HWY_INLINE slice<N> saturated(const slice<N>& change, same<N> bound)
{
    const slice<N> size = abs(change);
    const slice<N> half = bound * 0.5;
    return withSignOf(min(size, bound - half * half / max(size, half)), change);
}

HWY_INLINE double sum(operand a)
{
    part total = a.parts[0];
    for (int i = 1; i < nParts; ++i)
    {
        total += a.parts[i];
    }
    return hn::GetLane(hn::SumOfLanes(partTag(), total));
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
