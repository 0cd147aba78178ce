// SPDX-License-Identifier: GPL-3.0-or-later
// The flow of mass through every face: that of the fluid-dynamic part and of
// the Knudsen layer. The theory leaves out the flow that a layer draws from the
// gas along a wall, so a potential flow makes up for it. Every section of a
// channel then carries what its outlet does.

#ifndef totalMassFlux_H
#define totalMassFlux_H

#include "knudsenLayer.H"

namespace Foam
{

//- For each link, out of its owner and over k
scalarField totalMassFlux(
    const kgfProblem& problem, const kgfState& state,
    const knudsenLayer::correction& layer);

} // namespace Foam

#endif
