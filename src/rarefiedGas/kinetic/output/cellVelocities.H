// SPDX-License-Identifier: GPL-3.0-or-later
// The velocity in the cells that agrees with the flow of mass through their
// faces. The first moment of f differs from it by the scheme's dissipation,
// which in a slow flow can exceed the flow: beside a wall, and from cell to
// cell with alternating sign. On a smooth field the two differ by O(h^3).

#ifndef cellVelocities_H
#define cellVelocities_H

#include "faceDissipation.H"

namespace Foam
{

//- massFlows has the net flow out through each side
std::vector<vector> cellVelocities(
    const transportMesh& mesh, const faceDissipation& faces,
    const momentRows& moments, const std::vector<scalar>& massFlows);

} // namespace Foam

#endif
