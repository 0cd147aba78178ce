// SPDX-License-Identifier: GPL-3.0-or-later
// The operator shift - dR/df of a kineticEquation, about the gas's present f.
// The shift is 0 for a steady problem and 1/dt for an implicit step. The
// steady mode needs only the preconditioner; a Krylov method needs both.

#ifndef linearisedEquation_H
#define linearisedEquation_H

#include "kineticPreconditioner.H"

namespace Foam
{

class linearisedEquation
{
    kineticEquation& equation_;
    const scalar shift_;
    kineticPreconditioner preconditioner_;

    //- The f that it is linearised about, with its moments, and R there
    const momentRows moments_;
    nodeField base_;
    nodeField residual_;

    nodeField work_;

    //- The factor that makes a change of f small, and far above its rounding
    scalar nudgeFor(constNodeView change) const;

public:
    linearisedEquation(
        kineticEquation& equation, scalar shift,
        momentDamping damping = momentDamping::freeFlight);

    //- result = (shift - dR/df) change, by central differences of R
    void apply(constNodeView change, nodeView result);

    //- The change for which that is about the source. It is linear only to the
    //  moment system's tolerance, so restart a Krylov method, or use a flexible
    //  one.
    void precondition(constNodeView source, nodeView change);

    const momentSystem& system() const { return *preconditioner_.system(); }
};

} // namespace Foam

#endif
