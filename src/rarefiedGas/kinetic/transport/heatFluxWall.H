// SPDX-License-Identifier: GPL-3.0-or-later
// Makes any wall one of given heat flux. Each time that molecules arrive, it
// finds for each face the temperature at which the wall gives that heat to the
// gas, less what it loses to its surroundings. A body has one temperature for
// all faces. So the flux holds at every step, and not only on convergence.

#ifndef heatFluxWall_H
#define heatFluxWall_H

#include "kineticBoundary.H"
#include "transportMesh.H"
#include "velocityRange.H"

namespace Foam
{

class heatFluxWall
{
    transportMesh::boundaryPatch patch_;

    //- Its states have the temperatures that were found last
    boundaryData data_;

    //- The velocity grid cannot emit beyond these
    scalar coldest_;
    scalar hottest_;

    //- Of a body, also on a rank that has none of its faces
    scalar bodyT_ = 0;

    //- For each face: by how much it gives off more heat as T grows
    std::vector<scalar> conductances(
        const kineticTransport& transport, constNodeView outgoing) const;

    //- By Newton's method
    scalar stepped(scalar T, scalar surplus, scalar conductance) const;

public:
    heatFluxWall(
        const transportMesh::boundaryPatch& patch, boundaryData data,
        const velocityRange& range);

    //- What a wall receives of this flow of moments: its energy, less the work
    static scalar heatOf(const monomialList& flow, const gasState& wall);

    //- With the temperatures that were found last
    const stateRows& states() const { return data_.states; }

    //- Takes all but the temperatures from another time
    void moveTo(const boundaryData& data);

    //- Has the patch's condition emit, and returns the net flows of moments.
    //  For a body, all ranks must call this together.
    momentRows emit(kineticTransport& transport, constNodeView outgoing);

    //- Whether this rank has a face that no temperature gives its flux
    bool isOutOfReach() const;

    //- Whether it has one so hot that the velocity grid emits it poorly
    bool exceedsGrid() const;
};

} // namespace Foam

#endif
