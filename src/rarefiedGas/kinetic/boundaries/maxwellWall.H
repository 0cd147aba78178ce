// SPDX-License-Identifier: GPL-3.0-or-later
// Maxwell's wall: the fraction "accommodation" of the molecules is re-emitted
// as by diffuseWall and the rest is reflected like light.
//
// On a face that is normal to an axis the reflection is exact. On any other,
// log(f/M(Twall, Uwall)) is interpolated between the outgoing nodes; the flows
// of mass, momentum and energy are then made those of a mirror.
//
//     keyword       | meaning      | default
//     accommodation | from 0 to 1  | required
//
// Example, in boundaries of constant/boltzmannProperties:
//     bottom { type maxwellWall; accommodation 0.8; }

#ifndef maxwellWall_H
#define maxwellWall_H

#include "diffuseWall.H"

namespace Foam
{

class maxwellWall : public diffuseWall
{
    //- The share of an outgoing node in the image of an incoming one
    struct link
    {
        label to;
        label from;
        scalar share;
    };

    scalar accommodation_;

    //- For each face: the axis that it is normal to or -1, and if it is oblique
    //  its links, in the order of their images
    std::vector<int> axes_;
    std::vector<std::vector<link>> links_;

    bool isOblique_ = false;

    //- Of the last emission; the first has rows only on an oblique patch
    nodeField arrived_;
    nodeField reflected_;

    nodeField flow_;
    nodeField change_;

    // |zeta.area| of the nodes that leave or enter the gas, and else zero
    nodeField outflowRate_;
    nodeField inflowRate_;
    nodeField perInflowRate_;

    nodeField onFaces() const;
    std::vector<link> reflectionOn(int face) const;

    //- Sets the images on the faces that are normal to an axis
    void mirror(constNodeView outgoing, nodeView images) const;

    //- Sets them on the other faces
    void interpolate(constNodeView outgoing);

    //- Gives the reflected molecules a mirror's mass, momentum and energy
    void restoreFlows(constNodeView outgoing);

public:
    TypeName("maxwellWall");

    maxwellWall(
        const boundaryData& data, const kineticTransport& transport, int start);

    void emit(constNodeView outgoing, nodeView incoming) override;
    void reflect(constNodeView outgoing, nodeView incoming) const override;
    bool moveTo(const stateRows& states) override;

    scalar diffuseFraction() const override { return accommodation_; }
    scalar specularFraction() const override { return 1 - accommodation_; }
};

} // namespace Foam

#endif
