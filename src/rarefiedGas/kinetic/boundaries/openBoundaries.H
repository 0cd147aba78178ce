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
// A vacuum with "sticking" is a pump, which keeps that share of the molecules.
// It sends the rest back diffusely: at the given T, or else with their own
// energy.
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
    scalar sticking_ = 1;
    const bool givesT_;

    //- Sets the rows to Maxwellians at rest, for the molecules that come back
    void setReturning(constNodeView outgoing, nodeView incoming) const;

public:
    TypeName("vacuum");

    vacuum(
        const boundaryData& data, const kineticTransport& transport, int start);

    void emit(constNodeView outgoing, nodeView incoming) override;

    bool emitsNothing() const override
    {
        return typeid(*this) == typeid(vacuum) && sticking_ == 1;
    }

    bool followsGas() const override { return sticking_ < 1; }
};

} // namespace Foam

#endif
