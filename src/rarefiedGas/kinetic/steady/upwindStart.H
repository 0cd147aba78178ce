// SPDX-License-Identifier: GPL-3.0-or-later
// On cells that are many mean free paths wide a start needs the damping of
// upwinding. This leaves it near the solution, and goes back to it for good if
// the iteration then fails.

#ifndef upwindStart_H
#define upwindStart_H

#include "steadyIteration.H"

namespace Foam
{

class upwindStart
{
    kineticTransport& transport_;
    bool hasWideCells_;
    bool hasGoneBack_ = false;

    //- Iterations in a row without upwinding, and with a large residual
    label nRough_ = 0;

public:
    explicit upwindStart(kineticGas& gas);

    //- Does nothing on a mesh without wide cells
    void begin();

    //- After an iteration with the final boundaries. Returns whether the
    //  transport has changed.
    bool review(const steadyResiduals& changes, bool converged, bool setBack);

    //- For the closing summary
    void report() const;
};

} // namespace Foam

#endif
