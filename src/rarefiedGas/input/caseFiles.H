// SPDX-License-Identifier: GPL-3.0-or-later
// Checks on how the files of a case are saved.

#ifndef caseFiles_H
#define caseFiles_H

namespace Foam
{

class argList;

//- Stop if a dictionary or a field starts with a byte-order mark. OpenFOAM
//  reports only a bad header, and decomposePar silently leaves such a field
//  out. Call this before constructing Time, which reads the first of them.
void checkCaseFiles(const argList& args);

} // namespace Foam

#endif
