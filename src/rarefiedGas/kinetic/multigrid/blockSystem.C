// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockSystem.H"

Foam::blockSystem Foam::aggregate(
    const blockSystem& fine, const std::vector<int>& parent, int nCoarse, int n)
{
    std::vector<std::vector<int>> children(nCoarse);
    for (int cell = 0; cell < fine.nCells(); ++cell)
    {
        children[parent[cell]].push_back(cell);
    }

    blockSystem coarse;
    static_cast<cellGraph&>(coarse) = joinCells(fine, parent, nCoarse);
    coarse.diagonal = blockArray(n, nCoarse);
    coarse.entries = narrowBlocks(n, coarse.column.size());
    coarse.constraint.setZero(fine.constraint.rows(), nCoarse);

    for (int row = 0; row < nCoarse; ++row)
    {
        const int first = coarse.firstEntry[row];
        const int count = coarse.firstEntry[row + 1] - first;

        // The last is the diagonal's
        blockArray sums(n, count + 1);
        for (const int cell : children[row])
        {
            for (int e = fine.firstEntry[cell]; e < fine.firstEntry[cell + 1];
                 ++e)
            {
                const int at = coarse.entryOf(row, parent[fine.column[e]]);
                sums[at < 0 ? count : at - first] +=
                    fine.entries[e].cast<double>();
            }
        }
        coarse.diagonal[row] = sums[count];
        for (int i = 0; i < count; ++i)
        {
            coarse.setEntry(row, first + i, sums[i]);
        }
        for (const int cell : children[row])
        {
            coarse.diagonal[row] += fine.diagonal[cell];
            coarse.constraint.col(row) += fine.constraint.col(cell);
        }
    }
    return coarse;
}
