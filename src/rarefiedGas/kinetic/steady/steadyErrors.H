// SPDX-License-Identifier: GPL-3.0-or-later
// How far an iterate is from the steady state

#ifndef steadyErrors_H
#define steadyErrors_H

#include "errorGain.H"
#include "kineticBalances.H"
#include "steadyControls.H"

namespace Foam
{

class steadyErrors
{
    kineticGas& gas_;

    //- The size of the departure from equilibrium that errors refer to, and a
    //  speed that it drives at least
    scalar drive_;
    scalar slowSpeed_;

    errorGain gain_;
    scalar lastGain_ = 1;
    steadyResiduals changes_;
    steadyResiduals errors_;

    //- After the last iteration; empty if that was far from the tolerances
    patchFlows flows_;

    //- The largest error when it last halved, and the iterations since
    scalar lastHalved_ = GREAT;
    label nIdle_ = 0;

    //- Iterations that only the net forces have asked for
    label nForForces_ = 0;

public:
    explicit steadyErrors(kineticGas& gas);

    //- Forgets the past, as the equation has changed
    void restart();

    //- From the norms of the first sweep, and the states before and after the
    //  iteration
    void measure(
        const kernels::sweepNorms& norms, const stateRows& from,
        const stateRows& to);

    //- The residual of f, and the changes of U and of T and p
    const steadyResiduals& changes() const { return changes_; }

    //- The same with the errors that those changes point to
    const steadyResiduals& errors() const { return errors_; }

    bool haveStalled() const { return nIdle_ >= 8; }

    //- Whether the errors are within the tolerances, the flows through the
    //  patches have settled, and they balance. Once in each iteration, with the
    //  states of the f that it ends with.
    bool endsWithin(const steadyResiduals& tolerance, const stateRows& states);
};

} // namespace Foam

#endif
