// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses the speeds and the directions of a spherical grid

#ifndef fitSpheres_H
#define fitSpheres_H

#include "flightPaths.H"
#include "velocityRange.H"

namespace Foam
{

//- Of a type of grid
struct sphereResolution
{
    label leastSpeeds;

    //- On each side of a plane mesh
    label planeRings;

    //- All angles between directions go as this
    scalar coarseness;

    scalar momentError;
    scalar expansionError;
};

//- Whether a Cartesian grid would show rays, or miss the flow through a gap
bool needsSpheres(const flightPaths& paths, const velocityRange& range);

//- Null if the range is too wide for any
std::shared_ptr<const sphericalLattice> fitSpheres(
    const sphereResolution& level, const velocityRange& range,
    const flightPaths& paths);

} // namespace Foam

#endif
