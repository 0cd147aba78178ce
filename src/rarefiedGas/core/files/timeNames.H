// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps apart the names of times that are close. OpenFOAM rounds them to six
// digits, and so takes a short march from the time 38 for the time 38.

#ifndef timeNames_H
#define timeNames_H

namespace Foam
{

class Time;

//- Gives the start time the name of its own folder. Call it before reading the
//  mesh or any field.
void nameStartTime(Time& time);

//- Adds digits to the present time's name until it tells the steps apart
void nameTime(Time& time);

} // namespace Foam

#endif
