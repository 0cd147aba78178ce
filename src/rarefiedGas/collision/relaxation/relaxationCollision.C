// SPDX-License-Identifier: GPL-3.0-or-later

#include "relaxationCollision.H"
#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "nodeKernels.H"

namespace Foam
{
defineTypeNameAndDebug(BGKCollision, 0);
addToRunTimeSelectionTable(collisionModel, BGKCollision, dictionary);

defineTypeNameAndDebug(ShakhovCollision, 0);
addToRunTimeSelectionTable(collisionModel, ShakhovCollision, dictionary);
} // namespace Foam

Foam::relaxationCollision::relaxationCollision(
    const collisionSetting& setting, scalar viscosityExponent, scalar Pr)
    : collisionModel(setting, viscosityExponent), Pr_(Pr),
      target_(setting.moments.grid().nBlocks(), batchSize)
{
}

void Foam::relaxationCollision::approach(
    constNodeView f, const stateRows& states, const std::vector<scalar>& rates,
    const std::vector<scalar>& heatFluxFractions, nodeView result)
{
    const velocityMoments& moments = setting_.moments;
    const nodeView target = target_.rows(0, f.nRows);
    moments.setMaxwellian(target, states);

    if (Pr_ != 1)
    {
        momentRows polynomials;
        for (int row = 0; row < f.nRows; ++row)
        {
            gasState state = states[row];
            state.heatFlux *= heatFluxFractions[row];
            polynomials.push_back(state.heatFluxPolynomial());
        }
        // Shakhov's target is negative far in its tail: cut that off
        kernels::combine(result, 0, target, 0, target);
        moments.addPolynomial(result, target, polynomials);
        kernels::addKeepingPositive(target, result, 0.01);
    }
    kernels::combine(result, 1, target, -1, f);
    kernels::scaleRows(result, rates.data(), result);
}

void Foam::relaxationCollision::relaxBatch(
    constNodeView f, const stateRows& states, scalar time, nodeView change,
    scalar* /*excluded*/)
{
    // Stress and heat flux decay exactly, however long the step
    std::vector<scalar> relaxed, fractions;
    for (const gasState& state : states)
    {
        const scalar decay = stressRate(state) * time;
        relaxed.push_back(-std::expm1(-decay));
        fractions.push_back(1 + std::expm1(-Pr_ * decay) / relaxed.back());
    }
    approach(f, states, relaxed, fractions, change);
}

void Foam::relaxationCollision::rateOfBatch(
    constNodeView f, const stateRows& states, nodeView rate, nodeView stiffness)
{
    std::vector<scalar> rates;
    for (const gasState& state : states)
    {
        rates.push_back(stressRate(state));
    }
    approach(f, states, rates, std::vector<scalar>(f.nRows, 1 - Pr_), rate);

    for (int block = 0; block < stiffness.nBlocks; ++block)
    {
        for (int row = 0; row < stiffness.nRows; ++row)
        {
            std::fill_n(stiffness.at(block, row), nodesPerBlock, rates[row]);
        }
    }
}

Foam::BGKCollision::BGKCollision(
    const dictionary& dict, const collisionSetting& setting)
    : relaxationCollision(setting, readViscosityExponent(dict, setting), 1)
{
    checkKeywords(dict, {"model", "viscosityExponent"});
}

Foam::ShakhovCollision::ShakhovCollision(
    const dictionary& dict, const collisionSetting& setting)
    : relaxationCollision(
        setting, readViscosityExponent(dict, setting),
        readPositive(dict, "Pr", 2.0 / 3.0))
{
    checkKeywords(dict, {"model", "viscosityExponent", "Pr"});
    if (prandtlNumber() > 1.5)
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'Pr' is " << prandtlNumber() << '.' << nl
            << "Give at most 1.5; a monatomic gas has 2/3."
            << exit(FatalIOError);
    }
}
