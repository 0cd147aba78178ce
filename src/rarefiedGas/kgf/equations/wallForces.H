// SPDX-License-Identifier: GPL-3.0-or-later
// The force on each wall patch as a part of a whole body: without what its
// images cancel, and without that of a uniform pressure.

#ifndef wallForces_H
#define wallForces_H

#include "wallConditions.H"

namespace Foam
{

struct wallForces
{
    //- Times p0/k^2, for each of the wall patches and over all ranks
    vectorField net;
    pointField centres;

    //- The integral of the stresses' modulus, of which a net force is the rest
    scalar gross = 0;

    wallForces(
        const kgfProblem& problem, const wallConditions& walls,
        const kgfState& state);
};

} // namespace Foam

#endif
