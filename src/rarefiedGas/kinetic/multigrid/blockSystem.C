// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockSystem.H"

#include <map>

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
    std::vector<std::map<int, int>> places(nCoarse);
    for (int cell = 0; cell < fine.nCells(); ++cell)
    {
        for (int e = fine.firstEntry[cell]; e < fine.firstEntry[cell + 1]; ++e)
        {
            places[parent[cell]][parent[fine.column[e]]] = 0;
        }
    }

    blockSystem coarse;
    for (int cell = 0; cell < nCoarse; ++cell)
    {
        coarse.firstEntry.push_back(int(coarse.column.size()));
        places[cell].erase(cell);
        for (auto& [column, place] : places[cell])
        {
            place = int(coarse.column.size());
            coarse.column.push_back(column);
        }
    }
    coarse.firstEntry.push_back(int(coarse.column.size()));
    coarse.diagonal = blockArray(n, nCoarse);
    coarse.entries = blockArray(n, coarse.column.size());
    coarse.contact.assign(coarse.column.size(), 0);
    coarse.constraint.setZero(fine.constraint.rows(), nCoarse);

    for (int cell = 0; cell < fine.nCells(); ++cell)
    {
        const int row = parent[cell];
        coarse.diagonal[row] += fine.diagonal[cell];
        if (fine.constraint.rows() > 0)
        {
            coarse.constraint.col(row) += fine.constraint.col(cell);
        }
        for (int e = fine.firstEntry[cell]; e < fine.firstEntry[cell + 1]; ++e)
        {
            const int column = parent[fine.column[e]];
            if (column == row)
            {
                coarse.diagonal[row] += fine.entries[e];
            }
            else
            {
                coarse.entries[places[row][column]] += fine.entries[e];
                coarse.contact[places[row][column]] += fine.contact[e];
            }
        }
    }
    return coarse;
}
