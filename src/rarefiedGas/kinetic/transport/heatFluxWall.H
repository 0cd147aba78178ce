// SPDX-License-Identifier: GPL-3.0-or-later
// Makes any wall one of given heat flux. Each time that molecules arrive, it
// finds for each face the temperature at which the wall gives that heat to the
// gas. So the flux holds at every step, and not only on convergence.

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

public:
    heatFluxWall(
        const transportMesh::boundaryPatch& patch, boundaryData data,
        const velocityRange& range);

    //- Takes the fluxes and the velocities of another time
    void moveTo(const boundaryData& data);

    //- Has the patch's condition emit, and returns the net flows of moments
    momentRows emit(kineticTransport& transport, constNodeView outgoing);

    //- Whether this rank has a face that no temperature gives its flux
    bool isOutOfReach() const;
};

} // namespace Foam

#endif
