// SPDX-License-Identifier: GPL-3.0-or-later
// Checks that a case suits the Boltzmann solver, before it runs

#ifndef caseChecks_H
#define caseChecks_H

#include "kineticTransport.H"

namespace Foam
{

//- Stops if the walls and openings leave the steady state undecided
void checkSteadyStateIsUnique(const kineticTransport& transport);

//- Logs the cells' sizes in mean free paths
void checkResolution(
    const transportMesh& mesh, const momentRows& moments, scalar k);

} // namespace Foam

#endif
