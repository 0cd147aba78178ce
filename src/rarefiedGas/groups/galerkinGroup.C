// SPDX-License-Identifier: GPL-3.0-or-later

#include "../collision/galerkin/galerkinCollision.C"
#include "../molecules/integrals/galerkinMatrices.C"
#include "../collision/galerkin/galerkinTables.C"
#include "../molecules/integrals/hermiteModes.C"
#include "../molecules/integrals/isotropicAverage.C"
#include "../collision/galerkin/lawBlend.C"
#include "../collision/galerkin/pairTables.C"
#include "../collision/galerkin/twoFrameCollisions.C"
#include "../collision/galerkin/twoFrameTables.C"
#include "../core/numerics/gaussRules.C"
