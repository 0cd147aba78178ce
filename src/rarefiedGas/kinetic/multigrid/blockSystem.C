// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockSystem.H"

#include <algorithm>
#include <set>

std::vector<int> Foam::pairCells(const blockSystem& system, int& nPairs)
{
    std::vector<int> parent(system.nCells(), -1);
    nPairs = 0;
    for (int cell = 0; cell < system.nCells(); ++cell)
    {
        if (parent[cell] >= 0)
        {
            continue;
        }
        int best = cell;
        double bestContact = 0;
        double nearby = 0;
        double remote = 0;
        for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1];
             ++e)
        {
            const int other = system.column[e];
            if (other >= system.nCells())
            {
                remote += system.contact[e];
                continue;
            }
            nearby += system.contact[e];
            const double contact =
                system.contact[e] * (parent[other] < 0 ? 1 : 0.2);
            if (contact > 1.001 * bestContact)
            {
                best = other;
                bestContact = contact;
            }
        }
        best = remote > 2 * nearby ? cell : best;
        if (parent[best] < 0)
        {
            parent[best] = nPairs++;
        }
        parent[cell] = parent[best];
    }
    return parent;
}

Foam::blockSystem Foam::aggregate(
    const blockSystem& fine, const std::vector<int>& parent, int nCoarse, int n)
{
    std::vector<std::vector<int>> children(nCoarse);
    for (int cell = 0; cell < fine.nCells(); ++cell)
    {
        children[parent[cell]].push_back(cell);
    }
    const auto forEntries = [&](const int row, const auto& action)
    {
        for (const int cell : children[row])
        {
            for (int e = fine.firstEntry[cell]; e < fine.firstEntry[cell + 1];
                 ++e)
            {
                action(e, parent[fine.column[e]]);
            }
        }
    };

    blockSystem coarse;
    coarse.firstEntry.push_back(0);
    for (int row = 0; row < nCoarse; ++row)
    {
        std::set<int> columns;
        forEntries(row, [&](int, const int column) { columns.insert(column); });
        columns.erase(row);
        coarse.column.insert(
            coarse.column.end(), columns.begin(), columns.end());
        coarse.firstEntry.push_back(int(coarse.column.size()));
    }
    coarse.diagonal = blockArray(n, nCoarse);
    coarse.entries = narrowBlocks(n, coarse.column.size());
    coarse.contact.assign(coarse.column.size(), 0);
    coarse.constraint.setZero(fine.constraint.rows(), nCoarse);

    for (int row = 0; row < nCoarse; ++row)
    {
        const int first = coarse.firstEntry[row];
        const int count = coarse.firstEntry[row + 1] - first;
        const auto columns = coarse.column.begin() + first;

        // The last is the diagonal's
        blockArray sums(n, count + 1);
        forEntries(
            row,
            [&](const int e, const int column)
            {
                const auto at =
                    std::find(columns, columns + count, column) - columns;
                if (at < count)
                {
                    coarse.contact[first + at] += fine.contact[e];
                }
                if (n > 0)
                {
                    sums[at] += fine.entries[e].cast<double>();
                }
            });
        if (n == 0)
        {
            continue;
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
