// SPDX-License-Identifier: GPL-3.0-or-later

#include "linkLevels.H"
#include "fvMesh.H"
#include "globalIndex.H"
#include "sumOverRanks.H"

#include <map>
#include <numeric>

namespace Foam
{
namespace
{

//- Of the cells, and of the images beyond their links
std::vector<blockHalo::cellName> namesOfNodes(const cellLinks& links)
{
    scalarField ranks(links.nNodes(), UPstream::myProcNo());
    scalarField cells(links.nNodes());
    std::iota(cells.begin(), cells.end(), 0);
    links.updateImages(ranks);
    links.updateImages(cells);

    std::vector<blockHalo::cellName> names(
        links.nCells() + links.nInterior() - links.nInternal());
    for (label node = 0; node < label(names.size()); ++node)
    {
        names[node] = {int(ranks[node]), int(cells[node])};
    }
    return names;
}

//- With the nodes for columns
cellGraph graphOf(const cellLinks& links)
{
    const auto forEntries = [&](const auto& action)
    {
        for (label link = 0; link < links.nInterior(); ++link)
        {
            action(link, links.owner()[link], links.neighbour()[link]);
            if (link < links.nInternal())
            {
                action(link, links.neighbour()[link], links.owner()[link]);
            }
        }
    };
    cellGraph graph;
    std::vector<int>& first = graph.firstEntry;
    first.assign(links.nCells() + 1, 0);
    forEntries([&](label, const label row, label) { ++first[row]; });
    std::partial_sum(first.begin(), first.end(), first.begin());
    graph.column.resize(first.back());
    graph.contact.resize(first.back());
    forEntries(
        [&](const label link, const label row, const label column)
        {
            const int entry = --first[row];
            graph.column[entry] = int(column);
            graph.contact[entry] = links.areaByDistance()[link];
        });
    return graph;
}

} // namespace

linkLevels::linkLevels(const cellLinks& links)
    : ownerEntry(links.nInterior()), neighbourEntry(links.nInternal())
{
    const int nCells = int(links.nCells());
    const std::vector<blockHalo::cellName> names = namesOfNodes(links);
    blockHalo halo(nCells, names);
    const std::vector<int> columns = halo.columnsOf(names);
    add(joinCells(graphOf(links), columns, nCells), std::move(halo),
        UPstream::parRun());
    for (label link = 0; link < links.nInterior(); ++link)
    {
        const int own = int(links.owner()[link]);
        const int nei = columns[links.neighbour()[link]];
        ownerEntry[link] = levels[0].entryOf(own, nei);
        if (link < links.nInternal())
        {
            neighbourEntry[link] = levels[0].entryOf(nei, own);
        }
    }
    while (coarsen())
    {
    }
}

std::shared_ptr<const linkLevels> linkLevels::of(const cellLinks& links)
{
    static std::map<const cellLinks*, std::weak_ptr<const linkLevels>> known;
    std::shared_ptr<const linkLevels> levels = known[&links].lock();
    if (!levels)
    {
        known[&links] = levels = std::make_shared<const linkLevels>(links);
    }
    return levels;
}

void linkLevels::add(cellGraph graph, blockHalo halo, const bool isSpread)
{
    level& l = levels.emplace_back();
    static_cast<cellGraph&>(l) = std::move(graph);
    l.halo = std::move(halo);
    l.isSpread = isSpread;
    for (int row = 0; row < l.nCells(); ++row)
    {
        const auto first = l.column.begin();
        l.firstLater.push_back(int(
            std::lower_bound(
                first + l.firstEntry[row], first + l.firstEntry[row + 1], row)
            - first));
    }
}

void linkLevels::addJoined(
    cellGraph coarse, const std::vector<int>& columns, blockHalo halo,
    const bool isSpread)
{
    level& l = levels.back();
    l.parent.assign(columns.begin(), columns.begin() + l.nCells());
    l.parentEntry.resize(l.column.size());
    for (int row = 0; row < l.nCells(); ++row)
    {
        for (int e = l.firstEntry[row]; e < l.firstEntry[row + 1]; ++e)
        {
            l.parentEntry[e] =
                coarse.entryOf(columns[row], columns[l.column[e]]);
        }
    }
    l.contact = std::vector<double>();
    add(std::move(coarse), std::move(halo), isSpread);
}

bool linkLevels::coarsen()
{
    // The cells that are solved for directly, and those that are gathered
    constexpr int directSize = 40;
    const int gatheredSize = 500 + 4 * int(UPstream::nProcs());

    const level& l = levels.back();
    int nCoarse = 0;
    const std::vector<int> parent = groupCells(l, l.halo.nColumns(), nCoarse);
    if (l.isSpread)
    {
        const scalar total = sumOverRanks(nCoarse);
        if (total > 0.6 * sumOverRanks(l.nCells()) || total <= gatheredSize)
        {
            gather(parent, nCoarse);
            return true;
        }
    }
    else if (l.nCells() <= directSize || nCoarse == l.nCells())
    {
        return false;
    }
    const auto names = l.halo.renamed(int(UPstream::myProcNo()), parent);
    blockHalo halo(nCoarse, names);
    const std::vector<int> columns = halo.columnsOf(names);
    addJoined(
        joinCells(l, columns, nCoarse), columns, std::move(halo), l.isSpread);
    return true;
}

void linkLevels::gather(std::vector<int> parent, const int nCoarse)
{
    const level& l = levels.back();
    const globalIndex numbers(nCoarse);
    const int total = int(sumOverRanks(nCoarse));
    for (int& cell : parent)
    {
        cell = int(numbers.toGlobal(cell));
    }
    std::vector<int> columns;
    for (const blockHalo::cellName& name : l.halo.renamed(0, parent))
    {
        columns.push_back(name.second);
    }

    // Each rank fills in its own rows
    const cellGraph own = joinCells(l, columns, total);
    scalarField first(total + 1);
    std::copy(own.firstEntry.begin(), own.firstEntry.end(), first.begin());
    sumOverRanks(first);
    const auto nEntries = label(first.last());
    const auto start = label(first[numbers.localStart()]);
    scalarField entries(2 * nEntries, 0);
    std::copy(own.column.begin(), own.column.end(), entries.begin() + start);
    std::copy(
        own.contact.begin(), own.contact.end(),
        entries.begin() + nEntries + start);
    sumOverRanks(entries);

    const auto middle = entries.begin() + nEntries;
    addJoined(
        {{first.begin(), first.end()},
         {entries.begin(), middle},
         {middle, entries.end()}},
        columns, blockHalo(total, {}), false);
}

} // namespace Foam
