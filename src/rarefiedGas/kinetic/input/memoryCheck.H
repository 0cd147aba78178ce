// SPDX-License-Identifier: GPL-3.0-or-later
// Refuses a run that would not fit into memory, before it allocates

#ifndef memoryCheck_H
#define memoryCheck_H

#include "scalar.H"
#include "string.H"

namespace Foam
{

//- Stops if the ranks on any machine need more than it has free, or than their
//  control group or ulimit allows. Returns the largest share of that.
scalar requireMemory(scalar bytesOfThisRank, const string& remedy);

//- Logs the sum over the ranks
void announceMemory(scalar bytesOfThisRank);

//- A released form: both of these
void checkMemory(scalar bytesOfThisRank, const string& remedy);

} // namespace Foam

#endif
