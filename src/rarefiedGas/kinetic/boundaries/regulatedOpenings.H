// SPDX-License-Identifier: GPL-3.0-or-later
// Openings that hold the gas on the patch itself at a given state. What enters
// is a Maxwellian. Its temperature and velocity are the given ones, or where
// the field is zeroGradient those of the gas on the face. Its density is such
// that the gas on the face has
//
//     type           |                           | the default where
//     staticPressure | the given p               | p is fixed and T is not
//     totalPressure  | the given total pressure  | p is totalPressure
//     velocityInlet  | the given normal velocity | U is fixed and p is not
//     massFlowInlet  | the given flux of mass    | U has a massFlowRate
//
// An outflow, where neither p nor U is fixed, gives the Maxwellian itself the
// ambient pressure. A supersonic stream does not feel that, and a slower one
// would have no steady state without it. In a case with a far field, the slower
// the gas leaves, the more that Maxwellian is the far field's.
//
// Where T is given, Grad's expansion lets what enters carry as much heat and
// shear across the patch as what leaves. A bare Maxwellian would resist them
// like a wall. To follow the shear wholly leaves a free U nearly undetermined,
// so as Kn falls an opening of free U comes to be free of shear.
//
// If the molecules that leave exceed the pressure on their own, the opening is
// choked, and nothing enters.
//
// Example, in boundaries of constant/boltzmannProperties:
//     inlet { type staticPressure; }

#ifndef regulatedOpenings_H
#define regulatedOpenings_H

#include "kineticBoundary.H"

namespace Foam
{

class regulatedOpening : public kineticBoundary
{
public:
    //- The integrals of 1, zeta and zeta^2 over the nodes that go one way
    struct half
    {
        scalar mass;
        vector momentum;
        scalar energy;
    };

private:
    bool givesU_;
    bool givesT_;
    bool isInStream_;
    bool entersStraight_;
    bool isTotalT_;
    bool givesTOnInflow_;

    //- For each face
    std::vector<bool> holdsT_;

    nodeField departure_;

    //- What the velocity grid makes of a Maxwellian of unit density
    struct gridError
    {
        //- What it adds to the entering half
        half defect{0, vector::zero, 0};

        //- What it adds to the whole's U, and relatively to its T. Fed back,
        //  that would be a false stress and heat flux, which grow as 1/Kn.
        vector U = vector::zero;
        scalar T = 0;
    };

    //- Across a face: the heat flux over p sqrt(T), and the shear over p
    struct transfer
    {
        vector heatFlux;
        vector shear;
    };

    //- What enters through each face, but for its density
    struct emission
    {
        stateRows entering;
        std::vector<gridError> errors;
        std::vector<transfer> transfers;
    };

    //- Improves the Maxwellian that enters through a face
    void regulate(
        int face, const half& out, const gridError& error, gasState& in) const;

    transfer transferAt(int face, const monomialList& moments) const;

    //- Sets maxwellian_ to what enters, at unit density
    void setEntering(const emission& guess);

    //- Sets what enters, for the moments of the molecules that leave
    void improve(
        emission& guess, int nRounds, const momentRows& leaving,
        nodeView incoming);

protected:
    //- Of the gas, over R
    const scalar heatCapacity_;

    //- Out of the gas
    vector normal(int face) const;

    //- The density of the entering Maxwellian, whose unit has the half "in"
    //  and the temperature T
    virtual scalar
    density(int face, const half& out, const half& in, scalar T) const = 0;

public:
    regulatedOpening(
        const boundaryData& data, const kineticTransport& transport, int start);

    void emit(constNodeView outgoing, nodeView incoming) override;
    void notice(constNodeView outgoing) override;
    bool holdsTemperature(const int face) const override
    {
        return holdsT_[face];
    }
    bool followsGas() const override { return true; }
};

class staticPressure : public regulatedOpening
{
protected:
    scalar
    density(int face, const half& out, const half& in, scalar T) const override;

public:
    TypeName("staticPressure");

    staticPressure(
        const boundaryData& data, const kineticTransport& transport, int start);
};

class totalPressure : public staticPressure
{
    scalar
    density(int face, const half& out, const half& in, scalar T) const override;

public:
    TypeName("totalPressure");

    using staticPressure::staticPressure;
};

class velocityInlet : public regulatedOpening
{
    scalar
    density(int face, const half& out, const half& in, scalar T) const override;

public:
    TypeName("velocityInlet");

    velocityInlet(
        const boundaryData& data, const kineticTransport& transport, int start);
};

class massFlowInlet : public regulatedOpening
{
    std::vector<massExchange> given_;

    scalar
    density(int face, const half& out, const half& in, scalar T) const override;

public:
    TypeName("massFlowInlet");

    massFlowInlet(
        const boundaryData& data, const kineticTransport& transport, int start);
};

class outflow : public regulatedOpening
{
    scalar
    density(int face, const half& out, const half& in, scalar T) const override;

public:
    TypeName("outflow");

    outflow(
        const boundaryData& data, const kineticTransport& transport, int start);
};

} // namespace Foam

#endif
