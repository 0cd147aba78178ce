// SPDX-License-Identifier: GPL-3.0-or-later

#include "../molecules/scattering/lennardJonesScattering.C"
#include "../core/numerics/orthonormalPolynomials.C"
#include "../molecules/integrals/burnettFunctions.C"
#include "../molecules/gas/chapmanEnskog.C"
#include "../molecules/gas/gasTransport.C"
#include "../molecules/slip/halfRangeBasis.C"
#include "../molecules/slip/halfSpaceModes.C"
#include "../molecules/slip/slipTheory.C"
#include "../molecules/slip/halfSpaceProblems.C"
#include "../molecules/integrals/linearCollisions.C"
#include "../molecules/gas/molecularModel.C"
#include "../molecules/scattering/wallScattering.C"
