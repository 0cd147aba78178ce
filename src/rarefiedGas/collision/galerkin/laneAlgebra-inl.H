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

//- result += matrix x
HWY_INLINE void
addProduct(const panelMatrix& matrix, const doubles* x, doubles* result)
{
    constexpr int height = panelMatrix::panelRows;
    const double* entry = matrix.values.data();
    for (int top = 0; top < matrix.nRows; top += height)
    {
        doubles sums[height];
        for (doubles& sum : sums)
        {
            sum = Zero(d);
        }
        for (int column = 0; column < matrix.nColumns; ++column)
        {
            for (doubles& sum : sums)
            {
                sum = MulAdd(Set(d, *entry++), x[column], sum);
            }
        }
        doubles panel[height];
        std::copy_n(sums, height, panel);
        for (int row = top; row < std::min(top + height, matrix.nRows); ++row)
        {
            result[row] += panel[row - top];
        }
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE::inLanes
HWY_AFTER_NAMESPACE();

#endif
