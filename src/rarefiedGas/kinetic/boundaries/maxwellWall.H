// SPDX-License-Identifier: GPL-3.0-or-later
// Maxwell's wall: the fraction "accommodation" of the molecules is re-emitted
// as by diffuseWall and the rest is reflected like light.
//
// On a face that is normal to an axis the reflection is exact. On any other,
// f/M(Twall, Uwall) is interpolated between the outgoing nodes; mass and
// energy are still kept exactly, momentum to the accuracy of the velocity grid.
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
    //- reflected[to] += weight outgoing[from]
    struct link
    {
        label to;
        label from;
        scalar weight;
    };

    scalar accommodation_;

    //- For each face
    std::vector<std::vector<link>> links_;

    nodeField reflected_;

    //- The nodes' weights times 1, zeta^2 and zeta^4
    nodeField powers_;

    std::vector<link> reflectionOn(int face) const;

    //- Gives the reflected molecules the outgoing flows of mass and energy
    void restoreFlows(constNodeView outgoing, const std::vector<scalar>& mass);

public:
    TypeName("maxwellWall");

    maxwellWall(
        const boundaryData& data, const kineticTransport& transport, int start);

    void emit(constNodeView outgoing, nodeView incoming) override;

    scalar diffuseFraction() const override { return accommodation_; }
    scalar specularFraction() const override { return 1 - accommodation_; }
};

} // namespace Foam

#endif
