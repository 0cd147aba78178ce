// SPDX-License-Identifier: GPL-3.0-or-later
// A file of records that belong to points in space, with checksums. Records are
// found again by position, whatever the numbering and the decomposition of the
// mesh. docs/checkpoints.md gives the format.

#ifndef pointTable_H
#define pointTable_H

#include "fileName.H"
#include "pointField.H"

#include <cstdint>
#include <functional>

namespace Foam
{

namespace pointTable
{

//- Fills or takes the numbers of a point's record
using recordAction = std::function<void(label point, double* record)>;

std::uint32_t checksum(const void* data, std::size_t bytes);

//- Writes a file through to the disk. Returns the system's reason for a
//  failure, or nothing.
std::string writeFile(const fileName& path, const std::string& text);

//- The same for one rank's part of a table
std::string write(
    const fileName& path, const pointField& points, label width,
    const recordAction& fill);

//- Reads the records of these points from the parts stem.0, stem.1, ... A point
//  matches within its tolerance. No part is opened once all are found. Returns
//  what is wrong, or nothing.
std::string read(
    const fileName& stem, label nParts, const pointField& points,
    const scalarField& tolerances, label width, const recordAction& take);

} // namespace pointTable
} // namespace Foam

#endif
