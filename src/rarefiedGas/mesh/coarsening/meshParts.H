// SPDX-License-Identifier: GPL-3.0-or-later
// What a coarser mesh is built from, and how it stands to the finer one

#ifndef meshParts_H
#define meshParts_H

#include "faceList.H"

namespace Foam
{

class polyMesh;

struct meshParts
{
    //- In the points of the finer mesh, with the owner behind it
    struct polygon
    {
        face corners;
        label owner;

        //- Of a face within the mesh
        label neighbour;

        //- The faces of the finer mesh that it stands for
        labelList sources;
    };

    //- In any order, and either way round
    std::vector<polygon> inner;

    //- For each patch
    std::vector<std::vector<polygon>> outer;

    //- For each cell of the finer mesh: the one that takes its place
    labelList cellMap;

    //- For each cell: those of the finer mesh that it stands for
    labelListList cellSources;
};

//- For each cell: its partner, or itself. On all ranks together.
meshParts partsOfPairs(const polyMesh& mesh, const labelList& partners);

//- For each point: the one that it has collapsed into, or itself
meshParts partsOfCollapse(const polyMesh& mesh, const labelList& targets);

} // namespace Foam

#endif
