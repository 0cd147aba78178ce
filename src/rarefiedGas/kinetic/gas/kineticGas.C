// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticGas.H"
#include "caseChecks.H"
#include "checkpoint.H"
#include "dictionaryChecks.H"
#include "heatFluxChecks.H"
#include "memoryCheck.H"
#include "meshChecks.H"
#include "molecularModel.H"
#include "nodeKernels.H"
#include "openingChecks.H"
#include "sumOverRanks.H"

Foam::kineticGas::kineticGas(
    const kineticInput& input, const dictionary& controls,
    const checkpoint& start, bool steady, scalar schemeCopies)
    : kineticGas(
        input, controls, selectGrid(input, controls, start, steady),
        start.found() ? &start : nullptr, steady, schemeCopies)
{
}

Foam::kineticGas::kineticGas(
    const kineticInput& input, const dictionary& controls,
    const gridChoice& choice, const scalar schemeCopies)
    : kineticGas(input, controls, choice, nullptr, true, schemeCopies)
{
}

Foam::kineticGas::kineticGas(
    const kineticInput& input, const dictionary& controls,
    const gridChoice& choice, const checkpoint* start, const bool steady,
    const scalar schemeCopies)
    : input_(input), steady_(steady), range_(choice.range), grid_(choice.grid),
      paths_(choice.paths), moments_(grid_),
      collisionSettings_(subDictOrEmpty(controls, "collision")),
      force_(moments_, input.gas().force())
{
    if (input.gas().k() <= 0)
    {
        FatalErrorInFunction
            << "Entry 'Kn' of constant/gasProperties is 0." << nl
            << "The Boltzmann equation needs Kn > 0; snitSimpleFoam solves the "
            << "limit." << exit(FatalError);
    }
    requireForceAlongMirrors(cells().mesh(), input.gas().force());
    requireForceAlongAxis(cells().mesh(), input.gas().force());
    describeGrid(grid_, range_, subDictOrEmpty(controls, "velocityGrid"));

    collisions_ = std::make_unique<collisionChoice>(
        controls, collisionSettings_,
        collisionSetting{
            moments_, range_, input.gas().k(), input.gas().viscosityExponent(),
            steady, &input.gas().molecules(),
            !paths_.collides && grid_.spheres()},
        start ? start->state() : dictionary::null);

    if (input.gas().molecules().isDiatomic())
    {
        rotation_ = std::make_unique<rotationalCollisions>(moments_);
    }
    memoryAllowed_ =
        memoryWith(schemeCopies)
        / requireMemory(
            memoryWith(schemeCopies),
            "It goes as cells times velocity nodes. Use fewer cells, a coarser "
            "velocityGrid in constant/boltzmannProperties, or more machines.");

    // The steady iteration does so, once it has seen the gas
    if (!steady)
    {
        announceMemory(schemeCopies);
    }
    transport_ = std::make_unique<kineticTransport>(
        cells(), moments_, range_, input.boundaries(), rotation_ != nullptr,
        &collisions());
    describeBoundaries(input, *transport_);
    checkHeatFluxes(input, *transport_, steady);
    if (steady)
    {
        checkOpeningsDecide(input, *transport_);
        checkSteadyStateIsUnique(*transport_);
    }
    initialise(start);
    checkResolution(cells(), moments_.integrate(f()), input.gas().k());
}

void Foam::kineticGas::balanceMass()
{
    // A start that is nearer than this may know better than the budget
    constexpr scalar near = 2;

    const stateRows states = velocityMoments::states(moments_.integrate(f()));
    checkStates(states);
    const scalar factor = input_.budget().factorFor(states);
    if (max(factor, 1 / factor) < near)
    {
        return;
    }
    kernels::combine(f(), factor, f(), 0, f());
    range_.rhoMax = input_.boundaryRange().rhoMax;
    for (const gasState& state : states)
    {
        range_.rhoMax = max(range_.rhoMax, factor * state.rho);
    }
    reduce(range_.rhoMax, maxOp<scalar>());
    Info << "Scaled the density of the start by " << factor
         << ", for as much gas to leave as comes in" << endl;
}

void Foam::kineticGas::initialise(const checkpoint* start)
{
    const gasProperties& gas = input_.gas();
    if (!start || !start->isOfOtherGas())
    {
        input_.warnOfPressureMismatch();
    }
    if (start)
    {
        start->readDistribution(moments_, f());
        collisions().restore(start->state());
        changes_ = start->changes(*this);
        if (!changes_.empty())
        {
            Info << "Changed since the checkpoint: " << flatOutput(changes_)
                 << endl;
        }
    }
    else
    {
        moments_.setMaxwellian(f(), input_.initial());
    }
    if (steady_ && input_.budget().exists() && (!start || !changes_.empty()))
    {
        balanceMass();
    }
    const momentRows moments = moments_.integrate(f());
    checkStates(velocityMoments::states(moments));

    // Without a word from gasProperties a start keeps its mass. That of fields
    // is the reference if they differ from it only by their rounding.
    meanDensity_ = gas.meanDensity();
    if (!gas.givesMeanDensity() && start)
    {
        meanDensity_ = meanDensity(moments);
    }
    else if (!gas.givesMeanDensity() && input_.givesDensity())
    {
        const scalar given =
            cells().mean([&](int cell) { return input_.initial()[cell].rho; });
        if (mag(given / meanDensity_ - 1) > kineticInput::rounding())
        {
            meanDensity_ = meanDensity(moments);
            if (transport_->closed() && !gas.fixesPressure())
            {
                Info << "Keeping the mass of the fields, " << given
                     << " times the reference. Set meanDensity in "
                     << "constant/gasProperties for another." << endl;
            }
        }
    }

    // The pressure of a march is given at its beginning only
    const scalar factor = massCorrection(moments);
    const bool continued =
        start
        && ((gas.fixesPressure() && !changes_.found("pressure"))
            || mag(factor - 1) < 1e-8);
    if (!continued)
    {
        kernels::combine(f(), factor, f(), 0, f());
        range_.rhoMax *= factor;
        if (mag(factor - 1) > 1e-8)
        {
            Info << "Scaled the density by " << factor
                 << " to meet constant/gasProperties" << endl;
        }
    }
}

bool Foam::kineticGas::isNearContinuum()
{
    // Of the mesh's width, and of the thermal speed
    constexpr scalar longestPath = 0.1;
    constexpr scalar fastest = 0.3;

    const stateRows states = velocityMoments::states(moments_.integrate(f()));
    const scalar path = cells().mean(
        [&](const int cell) { return collisions().freePath(states[cell]); });
    return path < longestPath * cells().width()
           && mag(range_.speed) < fastest * std::sqrt(range_.Tmin)
           && input_.pressureDrive() < fastest;
}

void Foam::kineticGas::adaptTransport(const momentRows& moments)
{
    if (steady_)
    {
        transport_->adapt(moments, collisions());
    }
}

void Foam::kineticGas::moveBoundaries(const scalar time)
{
    for (const auto& patch : cells().patches())
    {
        if (input_.varying().found(patch.index))
        {
            boundaryData data = input_.boundaries()[patch.index];
            input_.source(patch.index).update(data, time);
            for (gasState& state : data.states)
            {
                state.U = cells().thin().alongMirrors(state.U);
            }
            requireOnGrid(range_, data, time);
            transport_->moveBoundary(patch, data);
        }
    }
}

Foam::scalar Foam::kineticGas::meanDensity(const momentRows& moments) const
{
    return cells().mean([&](int cell)
                        { return moments[cell][monomial::unit]; });
}

Foam::scalar Foam::kineticGas::massCorrection(const momentRows& moments) const
{
    if (!transport_->closed())
    {
        return 1;
    }
    if (input_.gas().fixesPressure())
    {
        return input_.gas().pressure()
               / cells().mean([&](int cell)
                              { return gasState(moments[cell]).p(); });
    }
    return meanDensity_ / meanDensity(moments);
}

bool Foam::kineticGas::isSound(const stateRows& states)
{
    const auto bad = std::count_if(
        states.begin(), states.end(),
        [](const gasState& s)
        {
            return !(
                s.rho > 0 && s.T > 0 && s.Trot >= 0 && s.p() < 1e12
                && mag(s.U) < 1e6);
        });

    return sumOverRanks(scalar(bad)) == 0;
}

void Foam::kineticGas::checkStates(const stateRows& states) const
{
    if (!isSound(states))
    {
        FatalErrorInFunction
            << "The run has diverged: the density or the temperature is no "
            << "longer positive and finite." << nl
            << (steady_ ? "Check the start fields"
                        : "Lower march/maxCo in constant/boltzmannProperties")
            << ", and check the mesh (checkMesh) and the velocity grid. "
            << "Results written before are kept." << exit(FatalError);
    }
}

void Foam::kineticGas::checkGridAgainst(const momentRows& moments) const
{
    const stateRows states = velocityMoments::states(moments);
    scalar hottest = 0;
    scalar densest = 0;
    for (const gasState& state : states)
    {
        hottest = max(hottest, state.overallT());
        densest = max(densest, state.rho);
    }
    input_.gas().checkVibration(
        returnReduce(hottest, maxOp<scalar>())
        * input_.gas().temperatureScale().value());
    input_.gas().checkDensity(returnReduce(densest, maxOp<scalar>()));
}
