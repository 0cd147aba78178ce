// SPDX-License-Identifier: GPL-3.0-or-later
// How the flows through a wall or an opening answer to the gas. That is
// measured, by letting the boundary emit for each mode in turn, and so holds
// for any boundary: the moment system knows nothing of their physics.

#ifndef boundaryResponse_H
#define boundaryResponse_H

#include "cellModes.H"

namespace Foam
{

//- For each face: from the moments and the spread on it, about the state of its
//  cell, to the net flow of the moments out of the gas. The transport's faces
//  must be up to date. A body is held at its temperature.
std::vector<momentBasis::flowMatrix> measureResponse(
    kineticTransport& transport, const transportMesh::boundaryPatch& patch,
    const cellModes& cells);

//- A column for each face of a wall: the change of that flow with its
//  temperature
Eigen::MatrixXd measureHeating(
    kineticTransport& transport, const transportMesh::boundaryPatch& patch,
    const cellModes& cells);

} // namespace Foam

#endif
