// SPDX-License-Identifier: GPL-3.0-or-later
// A sparse matrix of blocks, and its sums over aggregates of cells

#ifndef blockSystem_H
#define blockSystem_H

#include "blockArray.H"
#include "cellGraph.H"

namespace Foam
{

//- There is a column of another rank's cell for each boundary face, until the
//  multigrid numbers them its own way. The contact is the area between cells.
struct blockSystem : cellGraph
{
    blockArray diagonal;
    narrowBlocks entries;

    //- For each boundary face
    std::vector<int> boundaryCell;

    //- A column for each cell: weights of a sum that is set to zero, if the
    //  system is singular without that. Otherwise empty.
    Eigen::MatrixXd constraint;

    //- The diagonal takes up its rounding. Else that would leak from a uniform
    //  solution far more than a long duct lets through.
    void setEntry(const int cell, const int entry, const smallMatrix& matrix)
    {
        entries.set(entry, matrix);
        diagonal[cell] += matrix - entries.get(entry);
    }
};

//- The sum of the equations and unknowns over each aggregate. "parent" has the
//  new number of every column.
blockSystem aggregate(
    const blockSystem& fine, const std::vector<int>& parent, int nCoarse,
    int n);

} // namespace Foam

#endif
