// SPDX-License-Identifier: GPL-3.0-or-later

#include "../velocity/lattice/sphericalRules.C"
#include "../velocity/grid/fitSpheres.C"
#include "../velocity/turning/circleTables.C"
#include "../collision/galerkin/boxedCollisions.C"
#include "../kinetic/mesh/boundaryRays.C"
#include "../kinetic/mesh/wallGaps.C"
#include "../kinetic/input/flightSurvey.C"
#include "../velocity/moments/gridMaps.C"
#include "../kinetic/doubts/gridDoubts.C"
#include "../kinetic/doubts/schemeDiffusion.C"
#include "../kinetic/input/farGradients.C"
#include "../velocity/moments/smoothDeparture.C"
