// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyScheme.H"
#include "checkpoint.H"
#include "checkpointWriter.H"
#include "dictionaryChecks.H"
#include "reportResidual.H"
#include "stallReport.H"
#include "Time.H"

Foam::steadyScheme::steadyScheme(
    kineticGas& gas, const Time& time, const steadyControls& controls,
    bool fromMaxwellians)
    : gas_(gas), time_(time), controls_(controls), iteration_(gas, controls_),
      start_(gas, iteration_, controls_),
      shifts_(iteration_, time, controls.shifts)
{
    if (fromMaxwellians)
    {
        start_.beginRamp();
        start_.beginStandIn();
    }
}

void Foam::steadyScheme::startAt(const checkpoint& start, Time& time)
{
    scalar deltaT = readPositive(time.controlDict(), "deltaT");
    const scalar span = time.endTime().value() - time.value();
    if (start.found())
    {
        const dictionary& state = start.state();
        if (state.found("ramping") || !gas_.changes().empty())
        {
            start_.beginRamp();
        }
        else
        {
            shifts_.resume(start);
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
    if (!start_.ramp().finished())
    {
        writer.state().set("ramping", word("yes"));
    }
    if (unitSteps_)
    {
        writer.state().set("unitSteps", word("yes"));
    }
    shifts_.save(writer);
}

void Foam::steadyScheme::advance()
{
    if (shifts_.isInRound())
    {
        shifts_.advance();
        return;
    }
    iterate();
    if (start_.finished() && shifts_.beginRoundIfDue())
    {
        restart();
    }
}

void Foam::steadyScheme::restart()
{
    pseudoTime_.restart();
    progress_.clear();
    converged_ = false;
}

void Foam::steadyScheme::iterate()
{
    if (start_.advance())
    {
        restart();
    }
    const steadyResiduals residuals = iteration_.iterate();
    ++nIterations_;
    converged_ = start_.finished() && iteration_.converged();
    if (start_.finished())
    {
        progress_.emplace_back(
            residuals.over(controls_.tolerance), time_.elapsedCpuTime());
    }
    report(residuals);

    if (pseudoTime_.adapt(iteration_, start_.ramp().finished()))
    {
        iteration_.setCourant(pseudoTime_.courant());
    }
}

bool Foam::steadyScheme::lingersWithin(const scalar factor) const
{
    constexpr std::size_t span = 5;

    return progress_.size() > span && progress_.back().first < factor
           && progress_.back().first
                  > 0.7 * progress_[progress_.size() - 1 - span].first;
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
    if (!start_.ramp().finished())
    {
        Info << "The walls and openings are at "
             << std::round(100 * start_.ramp().share())
             << "% of the way to their states" << nl;
    }
    line(
        start_.hasStandIn() ? "ShakhovStart" : "sweep", "f", residuals.f,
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

void Foam::steadyScheme::conclude()
{
    if (!converged())
    {
        WarningInFunction
            << "The run has NOT converged in " << nIterations_ << " iterations."
            << nl << stallReport(iteration_, pseudoTime_, controls_).c_str()
            << nl << endl;
    }

    const auto& seconds = iteration_.seconds();
    Info << (converged() ? "Converged" : "Stopped") << " after " << nIterations_
         << " iterations, " << start_.nWithStandIn() << " of them to start"
         << nl << "    mean density "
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
    gas_.reportCollisions();
    if (converged() && controls_.estimateError
        && gas_.collisions().nPoints() > 0)
    {
        shifts_.estimateError();
    }
}
