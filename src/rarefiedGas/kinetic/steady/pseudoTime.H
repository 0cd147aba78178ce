// SPDX-License-Identifier: GPL-3.0-or-later
// Backs the steady iteration off when it goes astray. Each iteration then is a
// step in pseudo-time, which grows again as the residual falls.

#ifndef pseudoTime_H
#define pseudoTime_H

#include "steadyIteration.H"

namespace Foam
{

class pseudoTime
{
    //- The step, in the times that molecules take to cross a cell
    scalar courant_ = GREAT;

    //- What it may grow to: less than any that has failed
    scalar ceiling_ = GREAT;

    //- The least residual since the last change of the step, and the iterations
    //  since it last halved
    scalar best_ = GREAT;
    label nIdle_ = 0;

    //- The residual at the last change of the step
    scalar reference_ = 0;

public:
    //- Forgets the residuals, as the equation has changed
    void restart();

    //- After an iteration. Returns whether the step has changed.
    bool adapt(const steadyIteration& iteration, bool boundariesAreFinal);

    scalar courant() const { return courant_; }
    bool hasBackedOff() const { return ceiling_ < GREAT; }

    //- Whether the shortest step has failed too
    bool exhausted() const;
};

} // namespace Foam

#endif
