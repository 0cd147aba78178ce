// SPDX-License-Identifier: GPL-3.0-or-later
// Galerkin's method for a gas that is far from equilibrium. A smooth window
// round the peak of f takes a core b from it, and with the gain G
//
//     J = -nu f + G(b, b) + [G(f, f) - G(b, b)]
//
// The first gain is expanded in a frame as narrow as the core, and the bracket
// in one that covers the fastest molecules. The frequency nu follows from the
// density, velocity and pressure tensor of the core and of the rest.

#ifndef twoFrameCollisions_H
#define twoFrameCollisions_H

#include "collisionModel.H"
#include "lawBlend.H"
#include "twoFrameKernel.H"

namespace Foam
{

class twoFrameCollisions
{
    const twoFrameTables tables_;
    const kernels::twoFrameSetting setting_;
    alignedArray<double> work_;

    //- A batch each, of the rows that have a share
    nodeField rate_;
    nodeField frequency_;

public:
    //- It keeps references to the first three. The grid resolves a gas as cold
    //  as Tmin.
    twoFrameCollisions(
        const collisionModel& model, const lawBlend& blend,
        const galerkinTables& common, scalar Tmin);

    //- Replaces these shares of a batch's rate and, if it has rows, frequency
    void blendInto(
        constNodeView f, const std::vector<scalar>& shares, nodeView rate,
        nodeView frequency);
};

} // namespace Foam

#endif
