// SPDX-License-Identifier: GPL-3.0-or-later

#include "../core/ranks/blockHalo.C"
#include "../kinetic/multigrid/blockMultigrid.C"
#include "../kinetic/multigrid/blockSystem.C"
#include "../kinetic/multigrid/rankGroup.C"
#include "../kinetic/preconditioner/bodyResponse.C"
#include "../kinetic/preconditioner/boundaryResponse.C"
#include "../kinetic/preconditioner/cellModes.C"
#include "../kinetic/preconditioner/momentBasis.C"
#include "../kinetic/preconditioner/momentSystem.C"
#include "../kinetic/preconditioner/momentTransport.C"
#include "../core/numerics/cellGraph.C"
#include "../core/numerics/gmres.C"
