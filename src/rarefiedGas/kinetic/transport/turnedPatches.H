// SPDX-License-Identifier: GPL-3.0-or-later
// Mirrors at an angle and rotational cyclics, which do not map the velocity
// grid onto itself. What is interpolated is the smoothDeparture of f, so a
// Maxwellian is turned exactly.
//
// The views have a row for each boundary face, of which only those of such
// patches are touched.

#ifndef turnedPatches_H
#define turnedPatches_H

#include "smoothDeparture.H"
#include "transportMesh.H"
#include "velocityImages.H"
#include "velocityMoments.H"

namespace Foam
{

class kineticTransport;

class turnedPatches
{
    static constexpr int batchSize = 16;

    const kineticTransport& transport_;
    const transportMesh& mesh_;
    const velocityMoments& moments_;
    velocityImages images_;
    smoothDeparture departure_;

    //- A batch
    nodeField work_;

    //- Calls action(first face, number of faces, as many rows of work space)
    template<class Action>
    void forBatches(const Action& action);

    //- result = f plus twice its Maxwellian
    void setEnvelope(nodeView result, constNodeView f) const;

public:
    turnedPatches(
        const kineticTransport& transport, const velocityRange& range);

    //- From the frame beyond each face into that of its cell
    void turn(nodeView f);

    //- The same for a small change, in two steps with the exchange between
    //  them. "cells" holds the f of the mesh; "ghosts" the turned f beyond.
    void weighChange(nodeView change, constNodeView cells);
    void turnChange(nodeView change, constNodeView ghosts);

    //- Adjusts the incoming values, so that the two sides of a face have the
    //  same net flow of mass, momentum and energy. On all ranks together.
    void conserve(constNodeView outgoing, nodeView incoming);
};

} // namespace Foam

#endif
