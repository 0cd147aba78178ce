// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellGraph.H"

#include <algorithm>
#include <numeric>

namespace Foam
{
namespace
{

//- Pairs each cell with the free neighbour that it touches most. A cell that
//  finds none joins that neighbour's pair. One that lies flat against another
//  rank stays alone: a pair along it would spoil the coarse levels.
std::vector<int> pairCells(const cellGraph& graph, int& nPairs)
{
    std::vector<int> parent(graph.nCells(), -1);
    nPairs = 0;
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        if (parent[cell] >= 0)
        {
            continue;
        }
        int best = cell;
        double bestContact = 0;
        double nearby = 0;
        double remote = 0;
        for (int e = graph.firstEntry[cell]; e < graph.firstEntry[cell + 1];
             ++e)
        {
            const int other = graph.column[e];
            if (other >= graph.nCells())
            {
                remote += graph.contact[e];
                continue;
            }
            nearby += graph.contact[e];
            const double contact =
                graph.contact[e] * (parent[other] < 0 ? 1 : 0.2);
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

} // namespace

int cellGraph::entryOf(const int row, const int inColumn) const
{
    const auto end = column.begin() + firstEntry[row + 1];
    const auto found =
        std::lower_bound(column.begin() + firstEntry[row], end, inColumn);
    return found != end && *found == inColumn ? int(found - column.begin())
                                              : -1;
}

cellGraph joinCells(
    const cellGraph& fine, const std::vector<int>& parent, const int nCoarse)
{
    std::vector<int> cells(fine.nCells());
    std::iota(cells.begin(), cells.end(), 0);
    std::stable_sort(
        cells.begin(), cells.end(),
        [&](const int a, const int b) { return parent[a] < parent[b]; });

    cellGraph coarse;
    coarse.firstEntry.push_back(0);
    std::vector<std::pair<int, double>> entries;
    auto cell = cells.begin();
    for (int row = 0; row < nCoarse; ++row)
    {
        entries.clear();
        for (; cell != cells.end() && parent[*cell] == row; ++cell)
        {
            for (int e = fine.firstEntry[*cell]; e < fine.firstEntry[*cell + 1];
                 ++e)
            {
                if (parent[fine.column[e]] != row)
                {
                    entries.emplace_back(
                        parent[fine.column[e]], fine.contact[e]);
                }
            }
        }
        std::sort(entries.begin(), entries.end());
        for (std::size_t i = 0; i < entries.size(); ++i)
        {
            if (i == 0 || entries[i].first != entries[i - 1].first)
            {
                coarse.column.push_back(entries[i].first);
                coarse.contact.push_back(0);
            }
            coarse.contact.back() += entries[i].second;
        }
        coarse.firstEntry.push_back(int(coarse.column.size()));
    }
    return coarse;
}

std::vector<int>
groupCells(const cellGraph& graph, const int nColumns, int& nGroups)
{
    int nPairs = 0;
    std::vector<int> parent = pairCells(graph, nPairs);
    parent.resize(nColumns);
    std::iota(parent.begin() + graph.nCells(), parent.end(), nPairs);
    const std::vector<int> second =
        pairCells(joinCells(graph, parent, nPairs), nGroups);
    parent.resize(graph.nCells());
    for (int& pair : parent)
    {
        pair = second[pair];
    }
    return parent;
}

} // namespace Foam
