// SPDX-License-Identifier: GPL-3.0-or-later
// The conditions of all walls and openings, each with what completes it: the
// rotational energy that it emits, the mass that a wall exchanges, and the
// search for a given heat flux.

#ifndef patchConditions_H
#define patchConditions_H

#include "heatFluxWall.H"
#include "PtrList.H"
#include "rotationalEmission.H"
#include "wallVapour.H"

#include <map>

namespace Foam
{

class thickWallCells;

class patchConditions
{
    using boundaryPatch = transportMesh::boundaryPatch;

    const kineticTransport& transport_;

    // By the index of the patch

    PtrList<kineticBoundary> conditions_;
    std::vector<boundaryData> data_;
    std::map<label, heatFluxWall> heatFluxWalls_;
    std::map<label, rotationalEmission> rotations_;
    std::map<label, wallVapour> vapours_;

    //- Of all of them, on all ranks
    bool keepMass_ = true;
    bool haveSourceWall_ = false;

    //- Tries what a wall returns of the mass that arrives
    void weighReturn(const boundaryPatch& patch);

public:
    patchConditions(
        const kineticTransport& transport, std::vector<boundaryData> data);

    //- Once the transport is complete, as a condition may ask it anything
    void construct(const velocityRange& range);

    const kineticBoundary& operator[](const label patch) const
    {
        return conditions_[patch];
    }

    //- What a patch was last given
    const boundaryData& dataOf(const label patch) const { return data_[patch]; }

    //- Null unless the patch is a wall of given heat flux
    const heatFluxWall* heatFluxWallAt(label patch) const;
    heatFluxWall* heatFluxWallAt(label patch);

    //- Null unless the patch is a wall that exchanges mass
    const wallVapour* vapourAt(label patch) const;

    //- Of a wall; 0 in a monatomic gas
    scalar rotationalAccommodation(label patch) const;

    bool keepMass() const { return keepMass_; }
    bool haveSourceWall() const { return haveSourceWall_; }

    //- Gives a patch the states of another time
    void move(const boundaryPatch& patch, const boundaryData& data);

    //- Gives its condition states to try
    void setStates(const boundaryPatch& patch, const boundaryData& data);

    // On the rows of the patch, of f and g: see kineticBoundary

    void notice(const boundaryPatch& patch, constNodeView outgoing);

    void emit(
        const boundaryPatch& patch, thickWallCells& layers,
        constNodeView outgoing, nodeView incoming);

    void reflect(
        const boundaryPatch& patch, constNodeView outgoing,
        nodeView incoming) const;
};

} // namespace Foam

#endif
