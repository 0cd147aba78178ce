// SPDX-License-Identifier: GPL-3.0-or-later

#include "openBoundaries.H"
#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

namespace Foam
{
defineTypeNameAndDebug(farField, 0);
addToRunTimeSelectionTable(kineticBoundary, farField, dictionary);

defineTypeNameAndDebug(reservoir, 0);
addToRunTimeSelectionTable(kineticBoundary, reservoir, dictionary);

defineTypeNameAndDebug(vacuum, 0);
addToRunTimeSelectionTable(kineticBoundary, vacuum, dictionary);
} // namespace Foam

Foam::farField::farField(
    const boundaryData& data, const kineticTransport& transport, int start)
    : kineticBoundary(data.states, transport, start), gradT_(data.gradT),
      gradU_(data.gradU)
{
    checkKeywords(data.dict, wordList(1, word("type")));
    if (!data.givesP || (!data.givesT && data.defaultType != "vacuum"))
    {
        refuseType(data, "p and T");
    }
    addFluxes();
}

void Foam::farField::addFluxes()
{
    const collisionModel* collisions = transport_.collisions();
    if (!collisions || mag(gradT_) + mag(gradU_) == 0)
    {
        return;
    }
    momentRows ofHeat, ofStress;
    for (gasState gas : states_)
    {
        const scalar viscosity = gas.p() / collisions->stressRate(gas);
        gas.heatFlux = -1.25 * viscosity / collisions->prandtlNumber() * gradT_;
        gas.stress = -viscosity * twoSymm(gradU_);
        ofHeat.push_back(gas.heatFluxPolynomial());
        ofStress.push_back(gas.stressPolynomial());
    }
    addTo(ofHeat, ofStress, 1);
    const nodeView f = maxwellian_.all();
    nodeField change(f.nBlocks, f.nRows);
    transport_.moments().addPolynomial(change.all(), f, ofHeat);
    kernels::addKeepingPositive(f, change.all(), keptFraction);
}

bool Foam::farField::moveTo(const stateRows& states)
{
    setStates(states);
    addFluxes();
    return typeid(*this) == typeid(farField)
           || typeid(*this) == typeid(reservoir);
}

void Foam::farField::emit(constNodeView /*outgoing*/, nodeView incoming)
{
    kernels::copy(incoming, maxwellian_.all());
}

Foam::reservoir::reservoir(
    const boundaryData& data, const kineticTransport& transport, int start)
    : farField(data, transport, start)
{
    for (const gasState& state : states_)
    {
        if (!data.isWall && mag(state.U) > 0)
        {
            FatalIOErrorInFunction(data.dict)
                << "Patch " << data.name << " is a reservoir, which is at "
                << "rest, but U gives it a velocity." << nl
                << "Use the type farField, or make U zeroGradient there."
                << exit(FatalIOError);
        }
    }
}

Foam::vacuum::vacuum(
    const boundaryData& data, const kineticTransport& transport, int start)
    : farField(data, transport, start)
{
    if (!data.isWall && data.defaultType != typeName)
    {
        refuseType(data, "p as 0");
    }
}
