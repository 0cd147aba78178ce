// SPDX-License-Identifier: GPL-3.0-or-later
// The temperatures and speeds that a velocity grid is chosen for, and whether
// the grid, the boundaries and the gas keep to them

#ifndef gridRange_H
#define gridRange_H

#include "kineticInput.H"
#include "selectVelocityGrid.H"

namespace Foam
{

class checkpoint;

//- That of the case, widened by the dictionary expectedRange
velocityRange selectRange(
    const kineticInput& input, const dictionary& expected,
    const checkpoint& start);

struct gridChoice
{
    velocityRange range;
    velocityGrid grid;
    flightPaths paths{};
};

//- The controls are constant/boltzmannProperties
flightPaths surveyFlights(
    const kineticInput& input, const dictionary& controls, bool steady);

gridChoice selectGrid(
    const kineticInput& input, const dictionary& controls,
    const checkpoint& start, bool steady);

//- In the log. Warns of a poor grid, and refuses a useless one.
void describeGrid(
    const velocityGrid& grid, const velocityRange& range,
    const dictionary& gridDict);

//- Stops if a boundary has left the range at this time
void requireOnGrid(
    const velocityRange& range, const boundaryData& data, scalar time);

} // namespace Foam

#endif
