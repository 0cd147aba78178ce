// SPDX-License-Identifier: GPL-3.0-or-later
// What the solvers must know of a case's function objects

#ifndef functionChecks_H
#define functionChecks_H

#include "dictionary.H"

namespace Foam
{

class Time;

//- Stops on those of OpenFOAM that take stresses or heat flows from the
//  continuum laws, which fail at the wall of a rarefied gas
void checkFunctions(const dictionary& controlDict);

//- Stop on those that cannot work in a dimensionless case
void checkFunctionsWithoutUnits(const dictionary& controlDict);

//- Lets our machNumber run in the place of OpenFOAM's MachNo
void replaceMachNo();

//- Whether one may look at the fields between write times
bool watchesEveryStep(const Time& time);

} // namespace Foam

#endif
