// SPDX-License-Identifier: GPL-3.0-or-later
// The solvers' option -postProcess: runs the function objects on the fields
// that a run has written, and solves nothing.

#ifndef postProcessing_H
#define postProcessing_H

namespace Foam
{

//- Call it before the arguments are parsed. Adds the option and, if it is
//  given, does the work and returns true.
bool postProcessIfAsked(int& argc, char**& argv);

} // namespace Foam

#endif
