// SPDX-License-Identifier: GPL-3.0-or-later
// Which patches both solvers take for walls, and what T and U must be there

#ifndef wallPatches_H
#define wallPatches_H

#include "temperatureJumpFvPatchScalarField.H"
#include "velocitySlipFvPatchVectorField.H"

namespace Foam
{

//- By the mesh or by T. Any other patch that is no constraint is an opening.
bool isWallPatch(const fvPatchScalarField& T);

// These stop if the field has another type

const temperatureJumpFvPatchScalarField& onWall(const fvPatchScalarField& T);
const velocitySlipFvPatchVectorField& onWall(const fvPatchVectorField& U);

} // namespace Foam

#endif
