// SPDX-License-Identifier: GPL-3.0-or-later
// A line of the log in the form that foamLog and foamMonitor know

#ifndef reportResidual_H
#define reportResidual_H

#include "IOstreams.H"

namespace Foam
{

inline void reportResidual(
    const char* solver, const word& field, const scalar initial,
    const scalar last, const label nIterations)
{
    Info << solver << ":  Solving for " << field
         << ", Initial residual = " << initial << ", Final residual = " << last
         << ", No Iterations " << nIterations << nl;
}

} // namespace Foam

#endif
