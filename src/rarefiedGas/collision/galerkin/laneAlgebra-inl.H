// SPDX-License-Identifier: GPL-3.0-or-later
// Small matrices whose entries are vectors, with a cell in each lane. Highway
// includes this file once for each instruction set, hence the unusual guard.

#if defined(laneAlgebra_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef laneAlgebra_inl_H
#undef laneAlgebra_inl_H
#else
#define laneAlgebra_inl_H
#endif

#include "galerkinTables.H"
#include "nodeField.H"

#include <algorithm>
#include <hwy/highway.h>
#include <hwy/cache_control.h>

#include "cellLanes-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE::inLanes
{

struct laneMatrix
{
    doubles* data;
    std::ptrdiff_t rowStride;
    std::ptrdiff_t columnStride = 1;

    HWY_INLINE doubles& operator()(int row, int column) const
    {
        return data[row * rowStride + column * columnStride];
    }

    laneMatrix from(int row, int column) const
    {
        return {&(*this)(row, column), rowStride, columnStride};
    }

    laneMatrix transposed() const { return {data, columnStride, rowStride}; }
};

//- With their factors, this many sums fill the registers
constexpr int tileRows = 4;
constexpr int tileColumns = lanes == mostLanes ? 5 : 3;

template<int nColumns, bool adds>
HWY_INLINE void multiplyTile(
    const laneMatrix& a, const laneMatrix& b, const int nInner,
    const laneMatrix& result)
{
    doubles sums[tileRows][nColumns];
    for (int i = 0; i < tileRows; ++i)
    {
        for (int j = 0; j < nColumns; ++j)
        {
            sums[i][j] = adds ? result(i, j) : Zero(d);
        }
    }
    for (int k = 0; k < nInner; ++k)
    {
        for (int i = 0; i < tileRows; ++i)
        {
            for (int j = 0; j < nColumns; ++j)
            {
                sums[i][j] = MulAdd(a(i, k), b(k, j), sums[i][j]);
            }
        }
    }
    for (int i = 0; i < tileRows; ++i)
    {
        for (int j = 0; j < nColumns; ++j)
        {
            result(i, j) = sums[i][j];
        }
    }
}

//- result = a b, or += a b, for tileRows rows
template<bool adds = false, int width = tileColumns>
HWY_INLINE void multiplyRows(
    const laneMatrix& a, const laneMatrix& b, const int nInner,
    const int nColumns, const laneMatrix& result)
{
    int done = 0;
    for (; done + width <= nColumns; done += width)
    {
        multiplyTile<width, adds>(
            a, b.from(0, done), nInner, result.from(0, done));
    }
    if constexpr (width > 1)
    {
        if (done < nColumns)
        {
            multiplyRows<adds, width - 1>(
                a, b.from(0, done), nInner, nColumns - done,
                result.from(0, done));
        }
    }
}

//- results[k] += matrix x[k]. The matrix comes from a far cache, so it pays to
//  take several at once.
template<std::size_t n>
HWY_INLINE void addProducts(
    const panelMatrix& matrix, const std::array<const doubles*, n>& x,
    const std::array<doubles*, n>& results)
{
    constexpr int whole = panelMatrix::panelRows;
    constexpr int height = lanes == mostLanes ? whole : whole / int(n);
    for (int top = 0; top < matrix.nRows; top += height)
    {
        const double* entry =
            matrix.values.data() + top % whole
            + std::ptrdiff_t(top - top % whole) * matrix.nColumns;

        // A panel that takes several passes is read from afar only in the
        // first. So each pass fetches its share of the next one.
        const double* next =
            matrix.values.data()
            + std::ptrdiff_t(top + whole < matrix.nRows ? top + whole : top)
                  * matrix.nColumns;
        doubles sums[n][height];
        for (auto& ofOne : sums)
        {
            for (doubles& sum : ofOne)
            {
                sum = Zero(d);
            }
        }
        for (int column = 0; column < matrix.nColumns; ++column, entry += whole)
        {
            if constexpr (height < whole)
            {
                hwy::Prefetch(next + std::ptrdiff_t(column) * height);
            }
            for (int row = 0; row < height; ++row)
            {
                for (std::size_t k = 0; k < n; ++k)
                {
                    sums[k][row] =
                        MulAdd(Set(d, entry[row]), x[k][column], sums[k][row]);
                }
            }
        }
        for (std::size_t k = 0; k < n; ++k)
        {
            doubles panel[height];
            std::copy_n(sums[k], height, panel);
            for (int row = 0; row < std::min(height, matrix.nRows - top); ++row)
            {
                results[k][top + row] += panel[row];
            }
        }
    }
}

#if HWY_TARGET != HWY_SCALAR

//- Each lane as two floats
HWY_INLINE doubles twiceNarrow(const doubles x)
{
    constexpr Rebind<std::uint64_t, decltype(d)> wide;
    constexpr Rebind<std::uint32_t, decltype(d)> narrow;
    const auto bits = PromoteTo(
        wide, BitCast(narrow, DemoteTo(Rebind<float, decltype(d)>(), x)));
    return BitCast(d, Or(bits, ShiftLeft<32>(bits)));
}

//- addProducts() for a matrix inPairs(), of so many rows before, and an x that
//  is twiceNarrow()
template<std::size_t n>
HWY_INLINE void addNarrowProducts(
    const panelMatrix& pairs, const int nRows,
    const std::array<const doubles*, n>& x,
    const std::array<doubles*, n>& results)
{
    constexpr Repartition<float, decltype(d)> single;
    constexpr int whole = panelMatrix::panelRows;
    constexpr int height = lanes == mostLanes ? whole : whole / int(n);
    for (int top = 0; top < pairs.nRows; top += height)
    {
        const double* entry =
            pairs.values.data() + top % whole
            + std::ptrdiff_t(top - top % whole) * pairs.nColumns;
        Vec<decltype(single)> sums[n][height];
        for (auto& ofOne : sums)
        {
            for (auto& sum : ofOne)
            {
                sum = Zero(single);
            }
        }
        for (int column = 0; column < pairs.nColumns; ++column, entry += whole)
        {
            for (int row = 0; row < height; ++row)
            {
                for (std::size_t k = 0; k < n; ++k)
                {
                    sums[k][row] = MulAdd(
                        BitCast(single, Set(d, entry[row])),
                        BitCast(single, x[k][column]), sums[k][row]);
                }
            }
        }
        for (std::size_t k = 0; k < n; ++k)
        {
            HWY_ALIGN float panel[height][2 * lanes];
            for (int row = 0; row < height; ++row)
            {
                Store(sums[k][row], single, panel[row]);
            }
            for (int row = 0; row < std::min(2 * height, nRows - 2 * top);
                 ++row)
            {
                HWY_ALIGN double values[lanes];
                for (int lane = 0; lane < lanes; ++lane)
                {
                    values[lane] = panel[row / 2][2 * lane + row % 2];
                }
                results[k][2 * top + row] += Load(d, values);
            }
        }
    }
}

#endif

} // namespace Foam::kernels::HWY_NAMESPACE::inLanes
HWY_AFTER_NAMESPACE();

#endif
