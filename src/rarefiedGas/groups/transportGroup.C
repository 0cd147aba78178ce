// SPDX-License-Identifier: GPL-3.0-or-later

#include "../kinetic/transport/kineticPatches.C"
#include "../kinetic/transport/kineticTransport.C"
#include "../kinetic/transport/transportGradient.C"
#include "../kinetic/transport/transportMesh.C"
#include "../kinetic/boundaries/boundarySource.C"
#include "../kinetic/boundaries/diffuseWall.C"
#include "../kinetic/boundaries/heatFluxWall.C"
#include "../kinetic/boundaries/kineticBoundary.C"
#include "../kinetic/boundaries/maxwellWall.C"
#include "../kinetic/boundaries/openBoundaries.C"
#include "../kinetic/boundaries/regulatedOpenings.C"
