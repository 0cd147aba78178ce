// SPDX-License-Identifier: GPL-3.0-or-later
// The order in which the ranks sweep. For each block of nodes a rank waits for
// the neighbours that lie upwind, and hands its own change on at once, so that
// one pass crosses all ranks. Meanwhile the other ranks work on other blocks.
//
// Upwind is by the ranks' centres, which allows no loop. What flows the other
// way, through a jagged border or a cyclic patch, crosses in the next pass.

#ifndef rankWavefront_H
#define rankWavefront_H

#include "nodeField.H"
#include "transportMesh.H"

namespace Foam
{

//- "velocities" has a row for each axis of the mesh
processorLinks::crossings
crossingsOf(const transportMesh& mesh, constNodeView velocities);

class rankWavefront
{
    enum class place : char
    {
        upwind,
        downwind,
        beyondCyclic
    };

    //- A processor patch, for one block
    struct crossing : processorLinks::crossing
    {
        place neighbour;
    };

    struct link
    {
        int rank;
        int tag;
        int start;
        int size;
        std::vector<crossing> blocks;
    };

    std::vector<link> links_;
    std::vector<int> order_;

    //- Sends a list to the neighbour of each link, and returns theirs
    template<class Type>
    std::vector<std::vector<Type>> swap(const std::vector<Type>& own) const;

    void placeNeighbours(
        const transportMesh& mesh, const std::vector<vector>& headings);

    //- For each block: the longest chain of ranks upwind
    std::vector<int> depths(int nBlocks) const;

    void swapBackflow(constNodeView leaving, nodeView entering) const;

public:
    //- "order" is one that the blocks must keep, or null
    rankWavefront(
        const transportMesh& mesh, constNodeView velocities, const int* order);

    //- Brings what is leaving the other ranks into the rows of processor faces
    //  of "entering". work(blocks) takes that, and puts what it makes leave
    //  into "leaving", whose rows then keep what is yet to be sent.
    void pass(
        nodeView leaving, nodeView entering,
        const processorLinks::blockWork& work) const;
};

} // namespace Foam

#endif
