// SPDX-License-Identifier: GPL-3.0-or-later
// A matrix in panels of a few rows, each stored column by column

#ifndef panelMatrix_H
#define panelMatrix_H

#include "hermiteModes.H"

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
