// SPDX-License-Identifier: GPL-3.0-or-later
// What the walls and openings were taken for, and whether the gas on the
// openings bears that out

#ifndef openingChecks_H
#define openingChecks_H

#include "kineticInput.H"
#include "kineticTransport.H"

namespace Foam
{

//- Logs the condition of each
void describeBoundaries(
    const kineticInput& input, const kineticTransport& transport);

//- Stops if the openings leave the amount of gas in a steady state undecided
void checkOpeningsDecide(
    const kineticInput& input, const kineticTransport& transport);

//- Logs the gas on each opening, from the moments of the boundary faces, and
//  warns where it is not what the user is likely to have meant
void checkOpenings(
    const kineticInput& input, const kineticTransport& transport,
    const momentRows& faces);

} // namespace Foam

#endif
