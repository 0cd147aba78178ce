// SPDX-License-Identifier: GPL-3.0-or-later
// About how far the velocity grid spoils the loads and the profiles on walls,
// without a second solution. The sizes are relative.

#ifndef gridDoubts_H
#define gridDoubts_H

#include "flightPaths.H"
#include "kineticTransport.H"

namespace Foam
{

//- Of the flow along the narrowest passage: what the grid makes of the integral
//  of 1/(angle from the passage + its own angle)
scalar
passageError(const velocityGrid& grid, const flightPaths& paths, scalar T);

//- Of what a wall exchanges without collisions: what the grid makes of the flow
//  that a Maxwellian carries through the boundary
scalar wallFlowError(const kineticTransport& transport);

//- Of a profile on a wall or an opening: the lesser of what the geometry lets
//  rays be, and what half of the nodes see otherwise than the other half
scalar
rayError(kineticTransport& transport, const flightPaths& paths, scalar T);

} // namespace Foam

#endif
