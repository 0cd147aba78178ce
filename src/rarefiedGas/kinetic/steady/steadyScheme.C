// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyScheme.H"
#include "checkpoint.H"
#include "checkpointWriter.H"
#include "dictionaryChecks.H"
#include "relaxationCollision.H"
#include "reportResidual.H"
#include "sphereModels.H"
#include "Time.H"

Foam::steadyScheme::steadyScheme(
    kineticGas& gas, const Time& time, const steadyControls& controls,
    bool fromMaxwellians)
    : gas_(gas), time_(time), controls_(controls), iteration_(gas, controls_),
      ramp_(gas), upwinding_(gas)
{
    const collisionModel& own = gas.collisions();
    if (fromMaxwellians && (own.nPoints() > 0 || isSphereModel(own.type())))
    {
        startModel_.reset(new relaxationCollision(
            own.setting(), own.viscosityExponent(), own.prandtlNumber()));
    }
    if (controls.shifts > 0 && own.nPoints() > 0)
    {
        rounds_ = {controls.shifts, 1 + controls.shifts / 16};
    }
    if (fromMaxwellians)
    {
        ramp_.begin();
        upwinding_.begin();
    }
}

void Foam::steadyScheme::startAt(const checkpoint& start, Time& time)
{
    scalar deltaT = readPositive(time.controlDict(), "deltaT");
    const scalar span = time.endTime().value() - time.value();
    if (start.found())
    {
        const dictionary& state = start.state();
        const bool ramps = state.found("ramping") || !gas_.changes().empty();
        if (ramps || state.found("upwinding"))
        {
            upwinding_.begin();
        }
        if (ramps)
        {
            ramp_.begin();
        }
        else if (!rounds_.empty() && state.found("shiftsLeft"))
        {
            resumeShifts(start);
        }

        // What is left in controlDict is then the march's physical step
        unitSteps_ = (state.found("steps") || state.found("unitSteps"))
                     && deltaT < 1 && span >= 1;
    }
    deltaT = unitSteps_ ? 1 : deltaT;
    time.setDeltaT(deltaT, false);
    Info << "Iterating to the steady state: an iteration is a time step of "
         << deltaT << ", and endTime allows " << std::round(span / deltaT) << nl
         << endl;
}

void Foam::steadyScheme::save(checkpointWriter& writer) const
{
    dictionary& state = writer.state();
    if (!ramp_.finished())
    {
        state.set("ramping", word("yes"));
    }
    if (gas_.transport().isUpwindingForced())
    {
        state.set("upwinding", word("yes"));
    }
    if (unitSteps_)
    {
        state.set("unitSteps", word("yes"));
    }
    if (iteration_.defect().nBlocks > 0)
    {
        state.set("cubature", cubatureName());
        state.set("roundsLeft", label(rounds_.size()));
        state.set("roundSize", roundSize_);
        state.set("shiftsLeft", shiftsLeft_);
        state.set("lastSample", lastSample_);
        writer.writeNodes("defect", iteration_.defect());
    }
}

Foam::string Foam::steadyScheme::cubatureName() const
{
    return gas_.collisionSettings().digest().str() + '/'
           + name(controls_.shifts);
}

void Foam::steadyScheme::resumeShifts(const checkpoint& start)
{
    const dictionary& state = start.state();
    if (state.get<string>("cubature") != cubatureName()
        || !start.hasGrid(gas_.moments()))
    {
        return;
    }
    rounds_.resize(state.get<label>("roundsLeft"));
    roundSize_ = state.get<label>("roundSize");
    shiftsLeft_ = state.get<label>("shiftsLeft");
    lastSample_ = state.get<label>("lastSample");
    start.readTable("defect", iteration_.makeDefect());
    Info << "    with " << lastSample_ << " lattice shifts done" << endl;
}

void Foam::steadyScheme::climbRamp()
{
    // A stage is left when its correction was taken almost whole
    constexpr scalar nearlyWhole = 0.7;
    constexpr label mostHeld = 3;

    const bool isReady = iteration_.fraction() > nearlyWhole
                         || (++nHeld_ >= mostHeld && !iteration_.wentWrong());
    if (!ramp_.finished() && isReady)
    {
        nHeld_ = 0;
        ramp_.advance(4.0 / 3 * controls_.maxChange);
        iteration_.noteNewBoundaries();
    }
}

void Foam::steadyScheme::advance()
{
    shiftsLeft_ > 0 ? addShift() : iterate();

    // What the next round changes is far more than this
    constexpr steadyResiduals nearlyConverged{1e-3, 1e-3, 1e-3};
    if (!rounds_.empty() && !progress_.empty()
        && (converged() || iteration_.changes().over(nearlyConverged) < 1))
    {
        shiftsLeft_ = roundSize_ = rounds_.back();
        rounds_.pop_back();
        progress_.clear();
        converged_ = false;
        iteration_.clearDefect();
        iteration_.addToDefect(gas_.collisions(), -1);
        roundStart_ = time_.elapsedCpuTime();
    }
}

void Foam::steadyScheme::addShift()
{
    gas_.collisions().selectSample(++lastSample_);
    iteration_.addToDefect(gas_.collisions(), 1.0 / roundSize_);

    const label done = roundSize_ - --shiftsLeft_;
    Info << "Time = " << time_.timeName() << nl << "Lattice shift " << done
         << " of " << roundSize_ << nl
         << "ExecutionTime = " << time_.elapsedCpuTime()
         << " s  ClockTime = " << time_.elapsedClockTime() << " s  (about "
         << std::ceil(
                (time_.elapsedCpuTime() - roundStart_) * shiftsLeft_ / done)
         << " s left in this round)" << nl << endl;

    if (shiftsLeft_ == 0)
    {
        gas_.collisions().selectSample(0);
        iteration_.boundDefect();
        restart();
    }
}

void Foam::steadyScheme::restart()
{
    iteration_.restart();
    pseudoTime_.restart();
    progress_.clear();
    converged_ = false;
}

void Foam::steadyScheme::handOver()
{
    // The two models' solutions differ by more than this
    constexpr steadyResiduals nearEnough{1e-2, 1e-2, 1e-3};
    constexpr label mostStartIterations = 40;

    // Only a cubature costs much more than Shakhov's model
    if (startModel_.valid() && ramp_.finished()
        && (gas_.collisions().nPoints() == 0
            || nStartIterations_ >= mostStartIterations
            || iteration_.changes().over(nearEnough) < 1))
    {
        startModel_.clear();
        iteration_.noteNewCollisions();
        restart();
    }
}

void Foam::steadyScheme::reviewMethod(const bool hadSetback)
{
    // The error of an earlier iterate says little about that of the solution
    constexpr scalar nearlySteady = 1e-2;
    constexpr std::size_t patience = 20;

    const bool isDue =
        hadSetback || progress_.size() % patience == 0
        || (!isReviewed_
            && (converged_ || iteration_.changes().f < nearlySteady));
    if (progress_.empty() || !isDue)
    {
        return;
    }
    isReviewed_ = iteration_.changes().f < nearlySteady;
    if (gas_.reviewMethod()
        || (hadSetback && ++nSetbacks_ > 1
            && gas_.method().turnToProjection(
                "the iteration fails with method galerkin")))
    {
        iteration_.noteNewCollisions();
        iteration_.noteNewBoundaries();
        restart();
    }
}

void Foam::steadyScheme::iterate()
{
    climbRamp();
    handOver();
    const steadyResiduals residuals = iteration_.iterate(
        startModel_.valid() ? startModel_() : gas_.collisions());
    ++nIterations_;

    if (!startModel_.valid() && ramp_.finished())
    {
        converged_ = iteration_.converged();
        progress_.emplace_back(
            residuals.over(controls_.tolerance), time_.elapsedCpuTime());
    }
    report(residuals);

    const scalar courant = pseudoTime_.courant();
    if (pseudoTime_.adapt(iteration_, ramp_.finished()))
    {
        iteration_.setCourant(pseudoTime_.courant());
    }
    nStartIterations_ += label(startModel_.valid());
    const bool hadSetback = pseudoTime_.courant() < courant;
    if (ramp_.finished()
        && upwinding_.review(iteration_.changes(), converged_, hadSetback))
    {
        iteration_.noteNewBoundaries();
        restart();
    }
    else
    {
        reviewMethod(hadSetback);
    }
}

bool Foam::steadyScheme::converged() const
{
    return converged_;
}

void Foam::steadyScheme::report(const steadyResiduals& residuals) const
{
    // A step has one residual for each field, so it stands in both places
    const auto line = [](const char* solver, const char* field, scalar residual,
                         label nIterations)
    { reportResidual(solver, field, residual, residual, nIterations); };
    Info << "Time = " << time_.timeName() << nl;
    if (!ramp_.finished())
    {
        Info << "The walls and openings are at "
             << std::round(100 * ramp_.share())
             << "% of the way to their states" << nl;
    }
    line(
        startModel_.valid() ? "ShakhovStart" : "sweep", "f", residuals.f,
        iteration_.nSweeps());
    line("moments", "U", residuals.U, iteration_.momentIterations());
    line("moments", "T", residuals.T, iteration_.momentIterations());
    Info << "ExecutionTime = " << time_.elapsedCpuTime()
         << " s  ClockTime = " << time_.elapsedClockTime() << " s";

    // From the rate of the last iterations
    constexpr std::size_t span = 4;
    if (progress_.size() > span && !converged())
    {
        const auto [now, clockNow] = progress_.back();
        const auto [then, clockThen] = progress_[progress_.size() - 1 - span];
        if (now < 0.9 * then)
        {
            Info << "  (about "
                 << std::ceil(
                        (clockNow - clockThen) * std::log(now)
                        / std::log(then / now))
                 << " s left)";
        }
    }
    Info << nl << endl;
}

void Foam::steadyScheme::estimateCubatureError()
{
    // Each iteration removes about half of what is left
    constexpr int nSteps = 4;

    const stateRows first = velocityMoments::states(results().cells);
    gas_.collisions().selectSample(++lastSample_);
    iteration_.clearDefect();
    iteration_.restart();
    scalar firstResidual = 0;
    for (int i = 0; i < nSteps; ++i)
    {
        iteration_.iterate(gas_.collisions());
        firstResidual = i == 0 ? iteration_.changes().f : firstResidual;
    }
    if (!(iteration_.changes().f < firstResidual))
    {
        Info << "    cubature error: no estimate, as the iteration did not "
                "settle"
             << " with another cubature" << nl;
        return;
    }
    const stateRows second = velocityMoments::states(results().cells);

    scalar T = 0;
    scalar U = 0;
    for (std::size_t cell = 0; cell < first.size(); ++cell)
    {
        T = max(T, mag(second[cell].T - first[cell].T));
        U = max(U, mag(second[cell].U - first[cell].U));
    }
    const gasProperties& gas = gas_.input().gas();
    Info << "    cubature error: another single cubature moves T by up to "
         << returnReduce(T, maxOp<scalar>()) * gas.temperatureScale().value()
         << " and U by "
         << returnReduce(U, maxOp<scalar>()) * gas.velocityScale().value()
         << nl;
}

const char* Foam::steadyScheme::remedy() const
{
    if (!pseudoTime_.hasBackedOff())
    {
        return "Raise endTime and go on with 'startFrom latestTime'.";
    }
    if (controls_.maxChange > 1)
    {
        return "Steps of this size can be unstable: remove steady/maxChange "
               "from constant/boltzmannProperties, and start again.";
    }
    return iteration_.changes().over({1e-3, 1e-3, 1e-3}) < 1
               ? "The errors have stopped falling. If those above are small "
                 "enough, raise the tolerances to them, in "
                 "steady/residualControl of constant/boltzmannProperties."
               : "Shorter steps have not helped: the flow may have no steady "
                 "state. Follow it in time, with 'mode march;' in "
                 "constant/boltzmannProperties.";
}

void Foam::steadyScheme::conclude()
{
    if (!converged())
    {
        WarningInFunction << "The run has NOT converged in " << nIterations_
                          << " iterations." << nl << "    " << remedy() << nl
                          << endl;
    }

    upwinding_.report();

    const auto& seconds = iteration_.seconds();
    Info << (converged() ? "Converged" : "Stopped") << " after " << nIterations_
         << " iterations, " << nStartIterations_ << " of them to start" << nl
         << "    mean density "
         << word::printf(
                "%.13g", gas_.meanDensity(gas_.moments().integrate(gas_.f())))
         << " of the reference, " << gas_.collisions().nPoints()
         << " collision points" << nl << "    seconds: collisions "
         << seconds[0] << ", sweeps " << seconds[1] << ", moment system "
         << seconds[2] << ", mixing " << seconds[3] << nl
         << "    of the sweeps' seconds, " << gas_.transport().passSeconds()
         << " went into " << gas_.transport().nPasses()
         << " passes through mirrors and between ranks" << endl;

    if (converged() && iteration_.residuals().over(controls_.tolerance) > 1)
    {
        Info << "    the errors are above their tolerances, and at "
                "the rounding of the collision integral"
             << endl;
    }
    gas_.method().report();
    if (converged() && controls_.estimateError
        && gas_.collisions().nPoints() > 0)
    {
        estimateCubatureError();
    }
}
