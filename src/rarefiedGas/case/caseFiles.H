// SPDX-License-Identifier: GPL-3.0-or-later
// Opens a case, however its files are saved and its last run ended

#ifndef caseFiles_H
#define caseFiles_H

#include <memory>

namespace Foam
{

class argList;
class Time;

//- Lets OpenFOAM read files with a byte-order mark, in UTF-16 or with no-break
//  spaces. Call this before constructing Time, which reads the first of them.
void checkCaseFiles(const argList& args);

//- Does that, and starts at the last whole result if latestTime is asked for
std::unique_ptr<Time> openCase(const argList& args);

} // namespace Foam

#endif
