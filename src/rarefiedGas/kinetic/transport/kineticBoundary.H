// SPDX-License-Identifier: GPL-3.0-or-later
// What enters the gas through a wall or an opening. Conditions are selected at
// run time by "type" in boundaries/<patch> of constant/boltzmannProperties;
// without that entry the patch's types in T and U decide.

#ifndef kineticBoundary_H
#define kineticBoundary_H

#include "autoPtr.H"
#include "dictionary.H"
#include "runTimeSelectionTables.H"
#include "velocityMoments.H"
#include "wallExchange.H"

namespace Foam
{

class kineticTransport;

//- What the case gives for one patch
struct boundaryData
{
    word name;

    //- The patch's entry in boltzmannProperties, which may be empty. A wall's
    //  has the accommodations of T and U too.
    dictionary dict;

    //- The condition that the fields imply
    word defaultType;

    //- Whether T and U describe a wall, and not an opening
    bool isWall = false;

    //- For each face, in the paper's units: the wall (of density 1), or the
    //  gas outside
    stateRows states;

    // What an opening gives. For the rest, the states hold the ambient
    // pressure, no velocity and the initial temperature.
    bool givesP = true;
    bool givesU = true;
    bool givesT = true;

    //- Whether an outflow's states are those of a far field, in U and T too
    bool isInStream = false;

    //- For each face of a wall that gives no T: into the gas
    std::vector<scalar> heatFluxes{};

    //- Of the gas, over R
    scalar heatCapacity = 2.5;

    //- If negative, that of the wall's diffuseFraction()
    scalar rotationalAccommodation = -1;

    //- Of a far field: see farGradients.H
    vector gradT = vector::zero;
    tensor gradU = tensor::zero;

    //- For each face, if the patch exchangesMass. A pump has only the sticking,
    //  and an opening that givesMassFlow has its flux for the outgassing.
    std::vector<massExchange> exchange{};
    bool exchangesMass = false;
    bool givesMassFlow = false;

    //- Over all ranks, at the start
    scalar meanSticking = 0;

    //- For each face, if the wall losesHeat
    std::vector<heatLoss> losses{};
    bool losesHeat = false;

    //- Whether the wall has one temperature, and only the sum of its heatFluxes
    bool isBody = false;

    // Of an opening's T: whether it is that of the gas at rest, which expands
    // on its way in; and whether it is given only on the faces where gas enters
    bool isTotalT = false;
    bool givesTOnInflow = false;

    bool givesHeatFlux() const { return isWall && !givesT; }

    //- Whether molecules of a given temperature enter, where it has this state
    bool emitsAtItsT(const gasState& state) const
    {
        return givesT && (state.rho > 0 || exchangesMass);
    }
};

class kineticBoundary
{
protected:
    const kineticTransport& transport_;

    //- The patch's first boundary face
    const int start_;

    stateRows states_;

    //- The Maxwellian of each face's state
    nodeField maxwellian_;

    void setStates(const stateRows& states);

    //- Stops, because the fields do not give what the patch's type needs
    static void refuseType(const boundaryData& data, const char* needed);

public:
    TypeName("kineticBoundary");

    declareRunTimeSelectionTable(
        autoPtr, kineticBoundary, dictionary,
        (const boundaryData& data, const kineticTransport& transport,
         int start),
        (data, transport, start));

    kineticBoundary(
        stateRows states, const kineticTransport& transport, int start);

    static autoPtr<kineticBoundary>
    New(const boundaryData& data, const kineticTransport& transport, int start);

    virtual ~kineticBoundary() = default;

    const stateRows& states() const { return states_; }

    //- A row for each of them
    constNodeView maxwellians() const { return maxwellian_.all(); }

    //- Sets the incoming values of the patch's faces
    virtual void emit(constNodeView outgoing, nodeView incoming) = 0;

    //- Comes before an emit() whose outgoing values are the gas's own, and not
    //  those of a trial. It is the place for a switch.
    virtual void notice(constNodeView outgoing) {}

    //- Whether an opening that is given a temperature holds it on this face
    virtual bool holdsTemperature(int face) const { return true; }

    //- Takes the states of another time, if it can. A condition that cannot is
    //  constructed anew.
    virtual bool moveTo(const stateRows& states) { return false; }

    //- Sets what a change of the outgoing values sends back as from a mirror,
    //  in zeroed rows. That only speeds the steady mode up, and may be rough.
    virtual void reflect(constNodeView outgoing, nodeView incoming) const {}

    virtual bool emitsNothing() const { return false; }

    //- Whether an opening's emission depends on the outgoing values
    virtual bool followsGas() const { return false; }

    // The fractions of the outgoing molecules that come back in each way. They
    // choose the Knudsen layer of thick cells, and a diatomic gas's rotational
    // accommodation.

    virtual scalar diffuseFraction() const { return 0; }
    virtual scalar specularFraction() const { return 0; }

    //- The accommodation of the momentum along the wall
    virtual scalar momentumFraction() const { return diffuseFraction(); }

    //- Whether it ties the gas to a temperature, unless its heat flux is given
    virtual bool fixesTemperature() const
    {
        return !isWall() || diffuseFraction() > 0;
    }

    bool isWall() const { return diffuseFraction() + specularFraction() > 0.5; }
};

} // namespace Foam

#endif
