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

namespace
{

boundaryData withoutSticking(boundaryData data)
{
    checkKeywords(data.dict, {"type", "sticking"});
    data.dict.remove("sticking");
    return data;
}

} // namespace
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
    : farField(withoutSticking(data), transport, start),
      sticking_(data.exchangesMass ? data.meanSticking : 1),
      givesT_(data.givesT)
{
    if (!data.isWall && data.defaultType != typeName)
    {
        refuseType(data, "p as 0");
    }
}

void Foam::vacuum::setReturning(constNodeView outgoing, nodeView incoming) const
{
    // Each leaves the velocity grid's error of the one before
    const int nRounds = givesT_ ? 0 : 3;

    const auto energyOf = [](const monomialList& flow)
    { return tr(secondMoments(flow)) / flow[monomial::unit]; };
    const momentRows arriving = transport_.halfFlows(start_, outgoing, 1);
    stateRows returning;
    for (int face = 0; face < outgoing.nRows; ++face)
    {
        returning.emplace_back(
            1, vector::zero,
            givesT_ ? states_[face].T : energyOf(arriving[face]) / 2);
    }
    transport_.moments().setMaxwellian(incoming, returning);
    for (int round = 0; round < nRounds; ++round)
    {
        const momentRows flows = transport_.halfFlows(start_, incoming, -1);
        for (int face = 0; face < outgoing.nRows; ++face)
        {
            returning[face].T *=
                energyOf(arriving[face]) / energyOf(flows[face]);
        }
        transport_.moments().setMaxwellian(incoming, returning);
    }
}

void Foam::vacuum::emit(constNodeView outgoing, nodeView incoming)
{
    if (sticking_ == 1)
    {
        farField::emit(outgoing, incoming);
        return;
    }
    setReturning(outgoing, incoming);
    std::vector<scalar> densities = transport_.massFlows(start_, outgoing, 1);
    const std::vector<scalar> unit = transport_.massFlows(start_, incoming, -1);
    for (std::size_t face = 0; face < unit.size(); ++face)
    {
        densities[face] *= (1 - sticking_) / unit[face];
    }
    kernels::scaleRows(incoming, densities.data(), incoming);

    // The start of a steady run lets the pressure beyond fall step by step
    kernels::combine(incoming, 1, incoming, sticking_, maxwellian_.all());
}
