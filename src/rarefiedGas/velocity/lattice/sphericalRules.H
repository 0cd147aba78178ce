// SPDX-License-Identifier: GPL-3.0-or-later
// The quadrature rules that a sphericalLattice is made of. Those of angles
// cover a quarter of the circle, and stand for their mirror images too.

#ifndef sphericalRules_H
#define sphericalRules_H

#include "sphericalLattice.H"

#include <functional>

namespace Foam::sphericalRules
{

using rule = sphericalLattice::rule;

//- Nodes per radian: smooth, and even about both ends of the quarter
using density = std::function<scalar(scalar)>;

//- The midpoint rule in the integral of the density, with at least so many
//  nodes. Like the stretched axis, it is spectrally accurate. The nodes lie
//  evenly on both sides of the angle "edge".
rule angles(const density& nodesPerRadian, label least, scalar edge = 0);

//- The same for latitudes, whose weight has a kink at the pole: by Fejer's rule
rule latitudes(const density& nodesPerRadian, label least);

//- For a plane mesh, on which all is a smooth function of the latitude's
//  cosine: Gauss's rule in that
rule planeLatitudes(label n);

//- Gauss's rule for the Maxwellian of a temperature
rule speeds(label n, scalar T);

//- What those make of the density and the energy of another Maxwellian, if the
//  directions are exact: the larger relative error
scalar speedError(const rule& speeds, scalar T, scalar U);

} // namespace Foam::sphericalRules

#endif
