// SPDX-License-Identifier: GPL-3.0-or-later
// A sparse matrix of blocks, and its sums over aggregates of cells

#ifndef blockSystem_H
#define blockSystem_H

#include "blockArray.H"

namespace Foam
{

//- Columns from nCells on are the cells of other ranks: one for each boundary
//  face, until the multigrid numbers them its own way.
struct blockSystem
{
    blockArray diagonal;

    std::vector<int> firstEntry;
    std::vector<int> column;
    narrowBlocks entries;

    //- For each entry: the area between the cells, which guides aggregation
    std::vector<double> contact;

    //- For each boundary face
    std::vector<int> boundaryCell;

    //- A column for each cell: weights of a sum that is set to zero, if the
    //  system is singular without that. Otherwise empty.
    Eigen::MatrixXd constraint;

    int nCells() const { return int(firstEntry.size()) - 1; }

    //- The diagonal takes up its rounding. Else that would leak from a uniform
    //  solution far more than a long duct lets through.
    void setEntry(const int cell, const int entry, const smallMatrix& matrix)
    {
        entries.set(entry, matrix);
        diagonal[cell] += matrix - entries.get(entry);
    }
};

//- Pairs each cell with the free neighbour that it touches most. A cell that
//  finds none joins that neighbour's pair. One that lies flat against another
//  rank stays alone: a pair along it would spoil the coarse levels.
std::vector<int> pairCells(const blockSystem& system, int& nPairs);

//- The sum of the equations and unknowns over each aggregate. "parent" has the
//  new number of every column. With n = 0 only the links are summed.
blockSystem aggregate(
    const blockSystem& fine, const std::vector<int>& parent, int nCoarse,
    int n);

} // namespace Foam

#endif
