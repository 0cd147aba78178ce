// SPDX-License-Identifier: GPL-3.0-or-later
// A matrix in panels of a few rows, each stored column by column

#ifndef panelMatrix_H
#define panelMatrix_H

#include "hermiteModes.H"

#include <cstring>

namespace Foam
{

struct panelMatrix
{
    static constexpr int panelRows = 12;

    int nRows = 0;
    int nColumns = 0;
    std::vector<double> values;
};

using classPanels = std::array<panelMatrix, hermiteModes::nClasses>;

//- In single precision: the values of each two rows share the place of one
inline panelMatrix inPairs(const panelMatrix& whole)
{
    constexpr int height = panelMatrix::panelRows;

    panelMatrix pairs{(whole.nRows + 1) / 2, whole.nColumns, {}};
    const auto at = [&](const std::size_t row, const int column)
    {
        return row < std::size_t(whole.nRows) ? float(
                   whole.values
                       [(row / height * whole.nColumns + column) * height
                        + row % height])
                                              : 0;
    };
    pairs.values.reserve(std::size_t(pairs.nRows + height) * pairs.nColumns);
    for (int top = 0; top < pairs.nRows; top += height)
    {
        for (int column = 0; column < pairs.nColumns; ++column)
        {
            for (int row = 2 * top; row < 2 * (top + height); row += 2)
            {
                const std::array two{at(row, column), at(row + 1, column)};
                std::memcpy(&pairs.values.emplace_back(), &two, sizeof(two));
            }
        }
    }
    return pairs;
}

//- Of a matrix for each class of modes
template<class Matrix>
classPanels inPanels(const std::array<Matrix, hermiteModes::nClasses>& matrices)
{
    constexpr int height = panelMatrix::panelRows;

    classPanels all;
    for (int modeClass = 0; modeClass < hermiteModes::nClasses; ++modeClass)
    {
        const Matrix& matrix = matrices[modeClass];
        panelMatrix& panels = all[modeClass];
        panels.nRows = int(matrix.rows());
        panels.nColumns = int(matrix.cols());
        panels.values.reserve((matrix.rows() + height) * matrix.cols());
        for (int top = 0; top < panels.nRows; top += height)
        {
            for (int column = 0; column < panels.nColumns; ++column)
            {
                for (int row = top; row < top + height; ++row)
                {
                    panels.values.push_back(
                        row < panels.nRows ? matrix(row, column) : 0);
                }
            }
        }
    }
    return all;
}

} // namespace Foam

#endif
