// SPDX-License-Identifier: GPL-3.0-or-later
// A far field whose T or U varies is a gas that carries heat or stress. Without
// those, the molecules that enter would blow a false wind through the domain.
// The gradients are those of the linear fields that fit all far fields.

#ifndef farGradients_H
#define farGradients_H

#include "kineticBoundary.H"
#include "transportMesh.H"

namespace Foam
{

//- Sets gradT and gradU of the far fields, and warns if no linear field fits.
//  On all ranks together.
void fitFarGradients(
    const transportMesh& cells, std::vector<boundaryData>& boundaries);

} // namespace Foam

#endif
