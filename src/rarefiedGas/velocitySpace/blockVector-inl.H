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

struct blockVector
{
    using tag = hn::CappedTag<double, nodesPerBlock>;
    using part = hn::Vec<tag>;
    static constexpr int lanes = hn::MaxLanes(tag());
    static constexpr int nParts = nodesPerBlock / lanes;

    part parts[nParts];

    blockVector() = default;

    HWY_INLINE blockVector(const double value)
    {
        for (part& p : parts)
        {
            p = hn::Set(tag(), value);
        }
    }
};

// Defines a function by what it does to part i of its arguments
#define BY_PARTS(signature, expression)                                        \
    HWY_INLINE blockVector signature                                           \
    {                                                                          \
        blockVector result;                                                    \
        for (int i = 0; i < blockVector::nParts; ++i)                          \
        {                                                                      \
            result.parts[i] = (expression);                                    \
        }                                                                      \
        return result;                                                         \
    }

using operand = const blockVector&;

// clang-format off
BY_PARTS(operator+(operand a, operand b), a.parts[i] + b.parts[i])
BY_PARTS(operator-(operand a, operand b), a.parts[i] - b.parts[i])
BY_PARTS(operator*(operand a, operand b), a.parts[i] * b.parts[i])
BY_PARTS(operator/(operand a, operand b), a.parts[i] / b.parts[i])
BY_PARTS(operator-(operand a), hn::Neg(a.parts[i]))
BY_PARTS(abs(operand a), hn::Abs(a.parts[i]))
BY_PARTS(min(operand a, operand b), hn::Min(a.parts[i], b.parts[i]))
BY_PARTS(max(operand a, operand b), hn::Max(a.parts[i], b.parts[i]))
BY_PARTS(withSignOf(operand a, operand b), hn::CopySign(a.parts[i], b.parts[i]))
BY_PARTS(
    ifPositive(operand test, operand a, operand b),
    hn::IfThenElse(
        test.parts[i] > hn::Zero(blockVector::tag()), a.parts[i], b.parts[i]))
BY_PARTS(
    load(const double* rows, const std::ptrdiff_t row = 0),
    hn::Load(
        blockVector::tag(),
        rows + row * nodesPerBlock + std::ptrdiff_t(i) * blockVector::lanes))
// clang-format on

// Rows that are stored in fewer bits

template<class Type>
constexpr hn::Rebind<Type, blockVector::tag> lanesOf;

template<class Type>
HWY_INLINE Type* partAt(Type* rows, const std::ptrdiff_t row, const int i)
{
    return rows + row * nodesPerBlock + std::ptrdiff_t(i) * blockVector::lanes;
}

//- The bits of a float that a type leaves out, and those that it implies
template<class Type>
constexpr int droppedBits = sizeof(Type) == 1 ? 19 : 16;

template<class Type>
constexpr std::uint32_t impliedBits = sizeof(Type) == 1 ? 127U << 23 : 0;

HWY_INLINE blockVector::part widened(const float* values)
{
    return hn::PromoteTo(blockVector::tag(), hn::Load(lanesOf<float>, values));
}

template<class Type>
HWY_INLINE blockVector::part widened(const Type* values)
{
    constexpr auto words = lanesOf<std::uint32_t>;
    const auto bits = hn::ShiftLeft<droppedBits<Type>>(
        hn::PromoteTo(words, hn::Load(lanesOf<Type>, values)));
    return hn::PromoteTo(
        blockVector::tag(),
        hn::BitCast(lanesOf<float>, bits + hn::Set(words, impliedBits<Type>)));
}

HWY_INLINE void narrow(const blockVector::part a, float* values)
{
    hn::Store(hn::DemoteTo(lanesOf<float>, a), lanesOf<float>, values);
}

template<class Type>
HWY_INLINE void narrow(const blockVector::part a, Type* values)
{
    constexpr auto words = lanesOf<std::uint32_t>;
    constexpr std::uint32_t half = 1U << (droppedBits<Type> - 1);
    const auto bits = hn::ShiftRight<droppedBits<Type>>(
        hn::BitCast(words, hn::DemoteTo(lanesOf<float>, a))
        + hn::Set(words, half - impliedBits<Type>));
    hn::Store(
        hn::DemoteTo(lanesOf<Type>, hn::BitCast(lanesOf<std::int32_t>, bits)),
        lanesOf<Type>, values);
}

template<class Type>
BY_PARTS(
    loadNarrow(const Type* rows, const std::ptrdiff_t row = 0),
    widened(partAt(rows, row, i)))

#undef BY_PARTS

template<class Type>
HWY_INLINE void storeNarrow(operand a, Type* rows, const std::ptrdiff_t row = 0)
{
    for (int i = 0; i < blockVector::nParts; ++i)
    {
        narrow(a.parts[i], partAt(rows, row, i));
    }
}

HWY_INLINE void operator+=(blockVector& a, operand b)
{
    a = a + b;
}

HWY_INLINE void operator-=(blockVector& a, operand b)
{
    a = a - b;
}

HWY_INLINE void store(operand a, double* rows, const std::ptrdiff_t row = 0)
{
    for (std::ptrdiff_t i = 0; i < blockVector::nParts; ++i)
    {
        hn::Store(
            a.parts[i], blockVector::tag(),
            rows + row * nodesPerBlock + i * blockVector::lanes);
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

HWY_INLINE bool anyPositive(operand a)
{
    blockVector::part largest = a.parts[0];
    for (int i = 1; i < blockVector::nParts; ++i)
    {
        largest = hn::Max(largest, a.parts[i]);
    }
    const blockVector::tag d;
    return !hn::AllFalse(d, largest > hn::Zero(d));
}

HWY_INLINE double largestOf(operand a)
{
    blockVector::part largest = a.parts[0];
    for (int i = 1; i < blockVector::nParts; ++i)
    {
        largest = hn::Max(largest, a.parts[i]);
    }
    return hn::GetLane(hn::MaxOfLanes(blockVector::tag(), largest));
}

HWY_INLINE double sum(operand a)
{
    blockVector::part total = a.parts[0];
    for (int i = 1; i < blockVector::nParts; ++i)
    {
        total += a.parts[i];
    }
    return hn::GetLane(hn::SumOfLanes(blockVector::tag(), total));
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
