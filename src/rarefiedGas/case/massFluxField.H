// SPDX-License-Identifier: GPL-3.0-or-later
// The field phi: the flow of mass through each face, which OpenFOAM's function
// objects take for flow rates.

#ifndef massFluxField_H
#define massFluxField_H

#include "primitiveFields.H"

namespace Foam
{

class fvMesh;
class gasProperties;

//- Sets the registered field, from a value for each of the mesh's faces in the
//  solvers' units
void storeMassFlux(
    const fvMesh& mesh, const gasProperties& gas, const scalarField& onFaces);

} // namespace Foam

#endif
