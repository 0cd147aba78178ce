// SPDX-License-Identifier: GPL-3.0-or-later
// A wall that re-emits every molecule with its own Maxwellian,
// f = sigma M(Twall, Uwall). sigma makes the discrete flux of mass zero.
// It is the default where T has the type temperatureJump.
//
// Example, in boundaries of constant/boltzmannProperties:
//     bottom { type diffuseWall; }

#ifndef diffuseWall_H
#define diffuseWall_H

#include "kineticBoundary.H"

namespace Foam
{

class diffuseWall : public kineticBoundary
{
    //- The flow of mass that each face's Maxwellian carries in
    std::vector<scalar> unitInflow_;

protected:
    diffuseWall(
        const stateRows& states, const kineticTransport& transport, int start);

    void setWall(const stateRows& states);

public:
    TypeName("diffuseWall");

    diffuseWall(
        const boundaryData& data, const kineticTransport& transport, int start);

    void emit(constNodeView outgoing, nodeView incoming) override;

    bool moveTo(const stateRows& states) override;

    scalar diffuseFraction() const override { return 1; }
};

} // namespace Foam

#endif
