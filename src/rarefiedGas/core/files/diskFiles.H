// SPDX-License-Identifier: GPL-3.0-or-later
// Files and folders that must be on the disk, whole. Functions that return a
// text give the reason for a failure, or nothing.

#ifndef diskFiles_H
#define diskFiles_H

#include "fileName.H"
#include "label.H"

namespace Foam::diskFiles
{

//- Of the last system call
std::string faultUnless(bool good);

//- Flushes a file, or the list of a folder's entries
std::string sync(const fileName& path);

//- Renames and flushes. That there is nothing to rename is no failure: another
//  rank may have done it.
std::string rename(const fileName& from, const fileName& to);

//- Removes a folder such that no part of it stays under its name
void remove(const fileName& folder);

//- Flushes a folder of OpenFOAM's files, and reads each to its end: OpenFOAM
//  misses a failure to write the last part, or any part of a compressed one. A
//  collated file must have a block for each of so many ranks.
std::string confirm(const fileName& folder, label nRanks);

} // namespace Foam::diskFiles

#endif
