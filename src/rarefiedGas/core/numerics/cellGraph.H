// SPDX-License-Identifier: GPL-3.0-or-later
// Which cells a sparse matrix joins, and the aggregates that multigrid makes

#ifndef cellGraph_H
#define cellGraph_H

#include <vector>

namespace Foam
{

//- The entries off the diagonal, row after row. Columns from nCells on are the
//  cells of other ranks.
struct cellGraph
{
    std::vector<int> firstEntry;
    std::vector<int> column;

    //- For each entry: how much the cells touch, which guides aggregation
    std::vector<double> contact;

    int nCells() const { return int(firstEntry.size()) - 1; }

    //- -1 if there is none. The row must be sorted.
    int entryOf(int row, int inColumn) const;
};

//- The graph of the aggregates, with sorted rows. "parent" has the new number
//  of every column.
cellGraph
joinCells(const cellGraph& fine, const std::vector<int>& parent, int nCoarse);

//- Each cell's aggregate: a pair of pairs, of about four cells
std::vector<int> groupCells(const cellGraph& graph, int nColumns, int& nGroups);

} // namespace Foam

#endif
