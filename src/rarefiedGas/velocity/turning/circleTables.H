// SPDX-License-Identifier: GPL-3.0-or-later
// The weights of circleKernel. They are exact for f = 1, cos(psi) and sin(psi),
// and so for a gas at rest and for one that moves slowly in any direction.

#ifndef circleTables_H
#define circleTables_H

#include "circleKernel.H"
#include "velocityGrid.H"

namespace Foam
{

kernels::circleTables circleTablesOf(const velocityGrid& grid);

} // namespace Foam

#endif
