// SPDX-License-Identifier: GPL-3.0-or-later
// The values on a wall whose cells are too thick for the Knudsen layer, in the
// steady mode. Without them the error grows as Kn falls, in two ways.
//
// A Maxwellian that is extrapolated node by node is no longer one, which drives
// a false flow that does not fall with Kn. Here its state is extrapolated.
//
// Cells that miss the layer have Maxwell's slip, creep and jump, which are 10
// to 30% too small. Here the wall emits as well what the layer would have
// changed of its molecules. That vanishes as the mesh resolves the layer.

#ifndef thickWallCells_H
#define thickWallCells_H

#include "halfSpace.H"
#include "transportMesh.H"

#include <Eigen/Cholesky>
#include <map>

namespace Foam
{

class kineticTransport;

class thickWallCells
{
    using boundaryPatch = transportMesh::boundaryPatch;

    struct wallFace
    {
        //- Of the layer, the part that the cells miss
        scalar share = 0;

        gasState wall;

        //- The flow into the gas of the modes' products, with the wall's
        //  Maxwellian. The modes are the monomials of its own velocity.
        Eigen::LDLT<Eigen::MatrixXd> flows;

        //- The moments of the layer on the wall, from the last emission,
        //  in the wall's own velocity
        monomialList layer{};
    };

    struct wallPatch
    {
        std::vector<wallFace> faces;

        //- A row for each face: what to take from the outgoing values
        nodeField fromOutgoing;

        //- Null if the patch's law of reflection is not known
        const halfSpace* layer = nullptr;

        //- The share of that layer which a wall near a mirror gets
        scalar accommodated = 1;
    };

    const kineticTransport& transport_;

    //- A run of rows each
    nodeField work_;
    nodeField maxwellians_;

    //- The walls that have thick cells, by their first face
    std::map<int, wallPatch> patches_;

    //- By the accommodations of energy and momentum, for one collision model
    std::map<std::pair<scalar, scalar>, halfSpace> layers_;

    void extrapolateMaxwellian(
        int face, const stateRows& states, scalar share, nodeView result) const;

    void setWalls(const boundaryPatch& patch, wallPatch& data);

    // For a run of a patch's faces, from the first on

    //- Of the walls as adapt() found them
    constNodeView maxwellians(
        const boundaryPatch& patch, const wallPatch& data, int first,
        int count);

    void setFlows(
        const boundaryPatch& patch, wallPatch& data, int first, nodeView work);

    void correctIncoming(
        const boundaryPatch& patch, wallPatch& data, int first,
        constNodeView outgoing, nodeView incoming);

public:
    explicit thickWallCells(const kineticTransport& transport)
        : transport_(transport)
    {
    }

    //- From the states of the cells and the ghosts
    void adapt(const stateRows& states, collisionModel& collisions);

    //- Leaves the walls as their conditions have them
    void reset() { patches_.clear(); }

    //- The same, before adapt() is given another model
    void forgetLayers()
    {
        reset();
        layers_.clear();
    }

    //- For all boundary faces
    void correctOutgoing(nodeView outgoing);

    //- For a patch's faces, after its condition has emitted. The outgoing
    //  values must be there for all nodes.
    void correctIncoming(
        const boundaryPatch& patch, constNodeView outgoing, nodeView incoming);

    //- To the moments on all boundary faces
    void addLayers(momentRows& moments) const;
};

} // namespace Foam

#endif
