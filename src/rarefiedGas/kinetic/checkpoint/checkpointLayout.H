// SPDX-License-Identifier: GPL-3.0-or-later
// What the writer and the reader of checkpoints must agree on

#ifndef checkpointLayout_H
#define checkpointLayout_H

#include "fileName.H"
#include "pointField.H"
#include "gasProperties.H"
#include "resultWriter.H"
#include "scalarField.H"
#include "transportMesh.H"
#include "velocityMoments.H"

namespace Foam::checkpointLayout
{

//- The latest. A checkpoint has the earliest that can hold it: 2 adds rotation,
//  and 3 the spherical grid.
constexpr label formatVersion = 3;

//- The moments in a record of their sums
constexpr label sumsWidth(const bool rotates)
{
    return rotates ? monomial::count : monomial::rot;
}

//- The ending of a checkpoint's folder until all of it is on the disk
constexpr const char* unfinished = ".partial";

//- The last line of a manifest starts with this
constexpr const char* checksumMark = "// crc32 ";

inline fileName folder(const fileName& globalCase)
{
    return globalCase / resultWriter::checkpoints;
}

//- The points that records are stored at
struct places
{
    pointField points;
    scalarField tolerances;

    //- The cell, boundary face or side of each
    std::vector<int> rows;
};

places cells(const transportMesh& mesh);

//- The faces of walls and openings
places faces(const transportMesh& mesh);

//- Each cell's own sides of its faces
places sides(const transportMesh& mesh);

//- The stored nodes in the order of a record: by their indices
std::vector<label> nodeOrder(const velocityGrid& grid);

//- The scales of density, velocity and temperature
vector unitsOf(const gasProperties& gas);

//- The means of rho, T and |U|, by which release 2661217 knows the fields
vector fingerprint(const transportMesh& mesh, const stateRows& states);

} // namespace Foam::checkpointLayout

#endif
