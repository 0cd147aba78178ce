// SPDX-License-Identifier: GPL-3.0-or-later
// What the transport scheme's own diffusion dissipates, over what the gas does.
// Heat flows and stresses are too high by about as much.

#ifndef schemeDiffusion_H
#define schemeDiffusion_H

#include "kineticTransport.H"

namespace Foam
{

//- The moments are those of the cells
scalar schemeDiffusion(
    const kineticTransport& transport, const momentRows& moments,
    const collisionModel& collisions);

} // namespace Foam

#endif
