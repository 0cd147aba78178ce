// SPDX-License-Identifier: GPL-3.0-or-later
// Lends a spherical grid a collision integral that needs a Cartesian one.
//
// The gain and the frequency nu are smooth, however sharp the beams in f. So f
// is averaged over the directions that the grid's box cannot tell apart, and
// interpolated to it. Those two are found there and interpolated back, and the
// loss nu f stays on the spheres. A cell's Maxwellian passes exactly.

#ifndef boxedCollisions_H
#define boxedCollisions_H

#include "collisionModel.H"
#include "nodeMap.H"
#include "smoothDeparture.H"

#include <functional>

namespace Foam
{

class boxedCollisions
{
    const velocityMoments& moments_;
    const velocityGrid evenedGrid_;
    const velocityGrid boxGrid_;
    const velocityMoments evenedMoments_;
    const velocityMoments boxMoments_;

    smoothDeparture spheres_;
    smoothDeparture evened_;
    smoothDeparture box_;

    const kernels::nodeMap averaging_;
    const kernels::nodeMap toBox_;
    const kernels::nodeMap fromBox_;
    const kernels::nodeMapWork work_;

    //- A batch each
    nodeField evenedF_;
    nodeField boxF_;
    nodeField boxRate_;
    nodeField boxFrequency_;
    nodeField frequency_;

    void fillBox(constNodeView f, const stateRows& states);

public:
    //- Sets a rate and a frequency for the f that it is given
    using integral = std::function<void(constNodeView, nodeView, nodeView)>;

    explicit boxedCollisions(const collisionSetting& setting);

    const velocityGrid& grid() const { return boxGrid_; }

    //- For a batch of the spherical grid. The frequency may have no rows.
    void evaluate(
        constNodeView f, const stateRows& states, nodeView rate,
        nodeView frequency, const integral& inBox);
};

} // namespace Foam

#endif
