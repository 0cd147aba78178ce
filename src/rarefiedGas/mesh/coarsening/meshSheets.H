// SPDX-License-Identifier: GPL-3.0-or-later
// The sheets of a mesh: the surfaces of faces that part one layer of hexahedra
// from the next, such as the planes of constant i in a block. A sheet ends
// where other than four cells share an edge, so a face between tetrahedra is
// mostly a sheet by itself.

#ifndef meshSheets_H
#define meshSheets_H

#include "scalarField.H"

namespace Foam
{

class polyMesh;

//- For each face: a number that names its sheet on all ranks. It is a place in
//  the mesh, and so does not depend on the decomposition.
scalarField sheetsOf(const polyMesh& mesh);

//- The one face of a cell that does not touch this one, or -1
label faceOpposite(const polyMesh& mesh, label cell, label face);

} // namespace Foam

#endif
