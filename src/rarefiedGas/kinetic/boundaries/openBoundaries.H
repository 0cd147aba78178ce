// SPDX-License-Identifier: GPL-3.0-or-later
// Openings to a gas in equilibrium: what enters is its Maxwellian, and what
// leaves is lost. p and T are the patch's fixedValue in those fields. A far
// field whose T or U varies carries the heat and the stress that go with it.
//
//     type      | the gas outside          | the default where U is
//     farField  | moves with the patch's U | fixedValue
//     reservoir | is at rest               | zeroGradient
//     vacuum    | is not there             | anything, and p is 0
//
// Example, in boundaries of constant/boltzmannProperties:
//     inlet { type reservoir; }

#ifndef openBoundaries_H
#define openBoundaries_H

#include "kineticBoundary.H"

namespace Foam
{

class farField : public kineticBoundary
{
    const vector gradT_;
    const tensor gradU_;

    //- By Grad's expansion, with the laws of Fourier and Newton
    void addFluxes();

public:
    TypeName("farField");

    farField(
        const boundaryData& data, const kineticTransport& transport, int start);

    void emit(constNodeView outgoing, nodeView incoming) override;
    bool moveTo(const stateRows& states) override;
};

class reservoir : public farField
{
public:
    TypeName("reservoir");

    reservoir(
        const boundaryData& data, const kineticTransport& transport, int start);
};

class vacuum : public farField
{
public:
    TypeName("vacuum");

    vacuum(
        const boundaryData& data, const kineticTransport& transport, int start);

    bool emitsNothing() const override
    {
        return typeid(*this) == typeid(vacuum);
    }
};

} // namespace Foam

#endif
