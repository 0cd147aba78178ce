// SPDX-License-Identifier: GPL-3.0-or-later
// Brings the gas near its solution by an easier problem. The walls and openings
// go to their states in stages (driveRamp), and Shakhov's model stands in for
// the collision integral. Shakhov's solution then shows whether the gas is near
// enough to equilibrium for Galerkin's method. No result is ever that of the
// easier problem.

#ifndef steadyStart_H
#define steadyStart_H

#include "driveRamp.H"
#include "steadyIteration.H"

namespace Foam
{

class steadyStart
{
    kineticGas& gas_;
    steadyIteration& iteration_;
    driveRamp ramp_;

    //- Of a stage of the ramp, as a relative change
    const scalar stage_;

    //- Null once the case's own model has taken over
    autoPtr<collisionModel> standIn_;

    //- Iterations at the ramp's present stage, and with the stand-in
    label nHeld_ = 0;
    label nWithStandIn_ = 0;

    void climbRamp();
    void handOver();

public:
    steadyStart(
        kineticGas& gas, steadyIteration& iteration,
        const steadyControls& controls);

    //- From the gas's present state
    void beginRamp() { ramp_.begin(); }

    void beginStandIn();

    //- Before each iteration. Returns whether the equation has changed.
    bool advance();

    const driveRamp& ramp() const { return ramp_; }
    bool hasStandIn() const { return standIn_.valid(); }
    bool finished() const { return ramp_.finished() && !hasStandIn(); }
    label nWithStandIn() const { return nWithStandIn_; }
};

} // namespace Foam

#endif
