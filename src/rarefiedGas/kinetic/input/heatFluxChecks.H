// SPDX-License-Identifier: GPL-3.0-or-later
// What walls of given heat flux ask of a case, and of its velocity grid

#ifndef heatFluxChecks_H
#define heatFluxChecks_H

#include "kineticInput.H"
#include "kineticTransport.H"

namespace Foam
{

//- Widens the range of the given temperatures by a rough estimate of what the
//  heat fluxes make of them. A march lasts for the span, in the paper's units.
void widenForHeatFluxes(
    velocityRange& range, const kineticInput& input, scalar span);

//- Stops, before the run, on a heat flux that cannot hold
void checkHeatFluxes(
    const kineticInput& input, const kineticTransport& transport, bool steady);

//- Stops if a wall has no temperature that gives its heat flux. Of a run that
//  has failed anyway, it only warns, as it does of a wall that is too hot for
//  the grid.
void checkHeatFluxesAreMet(
    const kineticInput& input, const kineticTransport& transport, bool failed);

} // namespace Foam

#endif
