// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticBoundary.H"
#include "dictionaryChecks.H"
#include "kineticTransport.H"

namespace Foam
{
defineTypeNameAndDebug(kineticBoundary, 0);
defineRunTimeSelectionTable(kineticBoundary, dictionary);
} // namespace Foam

Foam::kineticBoundary::kineticBoundary(
    stateRows states, const kineticTransport& transport, int start)
    : transport_(transport), start_(start), states_(std::move(states)),
      maxwellian_(transport.moments().grid().nBlocks(), int(states_.size()))
{
    transport.moments().setMaxwellian(maxwellian_.all(), states_);
}

void Foam::kineticBoundary::setStates(const stateRows& states)
{
    states_ = states;
    transport_.moments().setMaxwellian(maxwellian_.all(), states_);
}

void Foam::kineticBoundary::refuseType(
    const boundaryData& data, const char* needed)
{
    FatalIOErrorInFunction(data.dict)
        << "Entry 'type' of patch " << data.name << " is "
        << data.dict.getOrDefault<word>("type", data.defaultType)
        << ", for which the fields must give " << needed << " there." << nl
        << "Change the fields, or use " << data.defaultType << '.'
        << exit(FatalIOError);
}

Foam::autoPtr<Foam::kineticBoundary> Foam::kineticBoundary::New(
    const boundaryData& data, const kineticTransport& transport, int start)
{
    const word type = readChoice(
        data.dict, "type", dictionaryConstructorTablePtr_->sortedToc(),
        data.defaultType);

    autoPtr<kineticBoundary> condition =
        dictionaryConstructorTablePtr_->cfind(type)()(data, transport, start);

    // A wall that keeps most of what arrives still returns some
    const bool returnsSome =
        condition->diffuseFraction() + condition->specularFraction() > 0;
    if (data.isWall ? !returnsSome : condition->isWall())
    {
        FatalIOErrorInFunction(data.dict)
            << "Entry 'type' of patch " << data.name << " is " << type
            << ", but T and U make that patch "
            << (data.isWall ? "a wall." : "an opening.") << nl << "Use "
            << data.defaultType << ", or change the patch's types in T and U."
            << exit(FatalIOError);
    }
    return condition;
}
