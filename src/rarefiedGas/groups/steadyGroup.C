// SPDX-License-Identifier: GPL-3.0-or-later

#include "../kinetic/steady/blockMultigrid.C"
#include "../kinetic/steady/distributionMixing.C"
#include "../kinetic/steady/driveRamp.C"
#include "../kinetic/steady/gmres.C"
#include "../kinetic/steady/momentBasis.C"
#include "../kinetic/steady/momentSystem.C"
#include "../kinetic/steady/pseudoTime.C"
#include "../kinetic/steady/steadyControls.C"
#include "../kinetic/steady/steadyErrors.C"
#include "../kinetic/steady/steadyIteration.C"
#include "../kinetic/steady/steadyScheme.C"
#include "../kinetic/steady/sweepOrder.C"
