// SPDX-License-Identifier: GPL-3.0-or-later
// The levels of linkMultigrid, which all matrices of a mesh share. Each joins
// about four cells of the one before, within a rank. When few are left, every
// rank gets them all, and goes on alone.

#ifndef linkLevels_H
#define linkLevels_H

#include "blockHalo.H"
#include "cellGraph.H"
#include "cellLinks.H"

#include <memory>

namespace Foam
{

class linkLevels
{
public:
    struct level : cellGraph
    {
        //- For each row: its first entry beyond the diagonal
        std::vector<int> firstLater;

        blockHalo halo;

        //- Whether each rank has only a part of it
        bool isSpread = false;

        //- On the next level: each cell's aggregate, and each entry's entry or
        //  -1
        std::vector<int> parent;
        std::vector<int> parentEntry;
    };

    //- The finest first
    std::vector<level> levels;

    //- For each interior link: its entries in the rows of its cells, or -1
    std::vector<int> ownerEntry;
    std::vector<int> neighbourEntry;

    explicit linkLevels(const cellLinks& links);

    //- Those that the links' other matrices have, or new ones
    static std::shared_ptr<const linkLevels> of(const cellLinks& links);

private:
    void add(cellGraph graph, blockHalo halo, bool isSpread);

    //- "columns" has the number there of every column of the last level
    void addJoined(
        cellGraph coarse, const std::vector<int>& columns, blockHalo halo,
        bool isSpread);

    //- False if the last level is to stay the last
    bool coarsen();

    //- Adds the aggregates of the last level, of all ranks
    void gather(std::vector<int> parent, int nCoarse);
};

} // namespace Foam

#endif
