// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyScheme.H"
#include "relaxationCollision.H"
#include "Time.H"

Foam::steadyScheme::steadyScheme(
    kineticGas& gas, const Time& time, const steadyControls& controls,
    bool fromMaxwellians)
    : gas_(gas), time_(time), controls_(controls), iteration_(gas, controls_)
{
    const collisionModel& own = gas.collisions();
    if (fromMaxwellians && own.nPoints() > 0)
    {
        startModel_.reset(new relaxationCollision(
            own.setting(), own.viscosityExponent(), own.prandtlNumber()));
    }
    if (controls.shifts > 0 && own.nPoints() > 0)
    {
        rounds_ = {controls.shifts, 1 + controls.shifts / 16};
    }
    Info << "Iterating to the steady state" << nl << endl;
}

void Foam::steadyScheme::advance()
{
    shiftsLeft_ > 0 ? addShift() : iterate();

    // What the next round changes is far more than this
    constexpr steadyResiduals nearlyConverged{1e-3, 1e-3, 1e-3};
    if (!rounds_.empty() && !progress_.empty()
        && (converged() || iteration_.residuals().over(nearlyConverged) < 1))
    {
        shiftsLeft_ = roundSize_ = rounds_.back();
        rounds_.pop_back();
        progress_.clear();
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
        iteration_.restart();
    }
}

void Foam::steadyScheme::iterate()
{
    // The two models' solutions differ by more than this
    constexpr steadyResiduals nearEnough{1e-2, 1e-2, 1e-3};
    constexpr label mostStartIterations = 40;

    const steadyResiduals residuals = iteration_.iterate(
        startModel_.valid() ? startModel_() : gas_.collisions());
    ++nIterations_;

    if (!startModel_.valid())
    {
        progress_.emplace_back(
            residuals.over(controls_.tolerance), time_.elapsedCpuTime());
    }
    report(residuals);

    if (startModel_.valid()
        && (++nStartIterations_ == mostStartIterations
            || residuals.over(nearEnough) < 1))
    {
        startModel_.clear();
        iteration_.restart();
    }
}

bool Foam::steadyScheme::converged() const
{
    return !progress_.empty() && progress_.back().first <= 1;
}

void Foam::steadyScheme::report(const steadyResiduals& residuals) const
{
    // A step has one residual for each field, so it stands in both places
    const auto line = [](const char* solver, const char* field, scalar residual,
                         label nIterations)
    {
        Info << solver << ":  Solving for " << field
             << ", Initial residual = " << residual
             << ", Final residual = " << residual << ", No Iterations "
             << nIterations << nl;
    };
    Info << "Time = " << time_.timeName() << nl;
    line(
        startModel_.valid() ? "ShakhovStart" : "sweep", "f", residuals.f,
        controls_.sweeps);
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
    for (int i = 0; i < nSteps; ++i)
    {
        iteration_.iterate(gas_.collisions());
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

void Foam::steadyScheme::conclude()
{
    if (!converged())
    {
        WarningInFunction
            << "The run has NOT converged in " << nIterations_ << " iterations."
            << nl << "    Raise endTime and go on with 'startFrom latestTime'. "
            << "If the residuals have stopped falling, raise steady/sweeps or "
            << "collision/points, or loosen steady/residualControl, in "
            << "constant/boltzmannProperties. A flow that has no steady state "
            << "needs the mode march." << nl << endl;
    }

    const auto& seconds = iteration_.seconds();
    Info << (converged() ? "Converged" : "Stopped") << " after " << nIterations_
         << " iterations, " << nStartIterations_ << " of them to start" << nl
         << "    mean density "
         << word::printf(
                "%.13g", gas_.meanDensity(gas_.moments().integrate(gas_.f())))
         << " of the reference, " << gas_.collisions().nPoints()
         << " collision points" << nl << "    seconds: collisions "
         << seconds[0] << ", sweeps " << seconds[1] << ", moment system "
         << seconds[2] << ", mixing " << seconds[3] << endl;

    if (converged() && controls_.estimateError
        && gas_.collisions().nPoints() > 0)
    {
        estimateCubatureError();
    }
}
