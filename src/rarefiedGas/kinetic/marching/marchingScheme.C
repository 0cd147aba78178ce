// SPDX-License-Identifier: GPL-3.0-or-later

#include "marchingScheme.H"
#include "checkpoint.H"
#include "checkpointWriter.H"
#include "dictionaryChecks.H"
#include "Time.H"

namespace
{

//- Far less than the time over which the collisions' noise is correlated
constexpr Foam::label stepsPerSample = 4;

constexpr Foam::label stepsPerReport = 100;

struct writeAccess : Foam::Time
{
    using Time::writeControl_;
    using Time::writeInterval_;
};

//- The least 2^a 5^b that is not below n, which keeps the names of times short
Foam::scalar roundDivisor(const Foam::scalar n)
{
    Foam::scalar best = Foam::VGREAT;
    for (int b = 0; b < 20; ++b)
    {
        const Foam::scalar fives = std::pow(5.0, b);
        best = std::min(
            best,
            fives * std::exp2(std::max(0.0, std::ceil(std::log2(n / fives)))));
    }
    return best;
}

//- sums += factor values; empty sums count as zeros
void addValues(
    std::vector<Foam::scalar>& sums, const std::vector<Foam::scalar>& values,
    const Foam::scalar factor)
{
    sums.resize(values.size(), 0);
    for (std::size_t i = 0; i < values.size(); ++i)
    {
        sums[i] += factor * values[i];
    }
}

} // namespace

Foam::marchingScheme::marchingScheme(
    kineticGas& gas, Time& time, const dictionary& dict,
    const checkpoint& start)
    : gas_(gas), equation_(gas), time_(time),
      averageFrom_(
          dict.found("averageFrom") ? readNumber(dict, "averageFrom") : GREAT),
      averagedSince_(max(averageFrom_, time.value())),
      initialDensity_(gas.meanDensity(gas.moments().integrate(gas.f())))
{
    gas.transport().setTVD(
        readChoice(dict, "limiter", {"TVD", "positive"}, "TVD") == "TVD");

    const scalar maxCo = readPositive(dict, "maxCo", 0.9);
    if (maxCo >= 1)
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'maxCo' is " << maxCo << ", at which the run would "
            << "diverge." << nl << "Give less than 1." << exit(FatalIOError);
    }
    if (start.found())
    {
        resume(start);
    }
    chooseStep(maxCo);
}

void Foam::marchingScheme::chooseStep(const scalar maxCo)
{
    // Splitting errs by (rate step)^2/12 in the viscosity
    constexpr scalar maxCollisionsPerStep = 0.2;
    const velocityRange& range = gas_.range();
    const scalar rate =
        gas_.collisions().stressRate({range.rhoMax, vector::zero, range.Tmin});

    const scalar longest = std::min(
        {2 * maxCo * gas_.transport().longestStep(),
         2 * gas_.force().longestStep(), maxCollisionsPerStep / rate});

    const scalar scale = gas_.input().gas().timeScale().value();
    const scalar given = readPositive(time_.controlDict(), "deltaT");
    const scalar deltaT = given / roundDivisor(given / scale / longest);
    step_ = deltaT / scale;
    givenStep_ = given;
    keepWriteInterval();
    time_.setDeltaT(deltaT, false);

    Info << "Marching in steps of " << deltaT << nl << endl;

    if (deltaT < 1e-12 * mag(time_.value()))
    {
        FatalIOErrorInFunction(time_.controlDict())
            << "The step " << deltaT << " is lost in the rounding of the start "
            << "time " << time_.timeName() << '.' << nl
            << "Copy the fields of that time to the time 0, and start there."
            << exit(FatalIOError);
    }

    const scalar nSteps = (time_.endTime().value() - time_.value()) / deltaT;
    if (nSteps > 1e9 && time_.endTime().value() < GREAT)
    {
        FatalIOErrorInFunction(time_.controlDict())
            << "Entry 'endTime' asks for " << nSteps << " steps." << nl
            << "In a march it is a physical time: shorten it, or use the mode "
            << "steady." << exit(FatalIOError);
    }
}

void Foam::marchingScheme::keepWriteInterval()
{
    auto& control = time_.*(&writeAccess::writeControl_);
    if (control == Time::wcTimeStep)
    {
        control = Time::wcRunTime;
        time_.*(&writeAccess::writeInterval_) *= givenStep_;
    }
}

void Foam::marchingScheme::resume(const checkpoint& start)
{
    const dictionary& state = start.state();
    nSteps_ = state.getOrDefault<label>("steps", 0);

    if (!state.found("samples")
        || state.get<scalar>("averageFrom") != averageFrom_)
    {
        return;
    }
    if (!gas_.changes().empty())
    {
        WarningInFunction
            << "The time averages so far are of other physics, and"
            << " start anew at the time " << time_.timeName() << '.' << nl
            << endl;
    }
    else
    {
        averagedSince_ =
            state.getOrDefault<scalar>("averagedSince", averageFrom_);
        nSamples_ = state.get<label>("samples");
        sums_ = start.readMomentSums();
        if (sums_.wallWork.empty())
        {
            sums_.wallWork = gas_.wallWork(sums_.faces);
        }
        if (!state.found("sideSums"))
        {
            // Release 2661217 kept none: the last moment stands for its samples
            const flowMoments present = gas_.presentMoments();
            addValues(sums_.massFlows, present.massFlows, nSamples_);
            addValues(sums_.wallT, present.wallT, nSamples_);
        }
    }
}

void Foam::marchingScheme::collide()
{
    const std::vector<scalar> excluded = equation_.relax(step_, nSteps_);
    const scalar epsilonJ =
        gas_.cells().mean([&](int cell) { return excluded[cell]; });
    pointsSum_ += gas_.collisions().nPoints();
    gas_.collisions().adapt(epsilonJ);
    epsilonJ_ = max(epsilonJ_, epsilonJ);
}

void Foam::marchingScheme::sample()
{
    const flowMoments present = gas_.presentMoments();
    addTo(sums_.cells, present.cells, 1);
    addTo(sums_.faces, present.faces, 1);
    addValues(sums_.wallWork, present.wallWork, 1);
    addValues(sums_.massFlows, present.massFlows, 1);
    addValues(sums_.wallT, present.wallT, 1);
    ++nSamples_;
}

void Foam::marchingScheme::moveBoundaries(const scalar stepsAgo)
{
    gas_.moveBoundaries(time_.value() - stepsAgo * time_.deltaTValue());
}

void Foam::marchingScheme::advance()
{
    keepWriteInterval();
    clock_.timeIncrement();
    moveBoundaries(0.75);
    equation_.advect(step_ / 2, false);
    transportSeconds_ += clock_.timeIncrement();

    collide();
    collisionSeconds_ += clock_.timeIncrement();

    moveBoundaries(0.25);
    equation_.advect(step_ / 2, true);
    moveBoundaries(0);
    transportSeconds_ += clock_.timeIncrement();

    ++nSteps_;
    ++nStepsThisRun_;
    if (nSteps_ % stepsPerSample == 0
        && time_.value() - time_.deltaTValue() / 2 > averageFrom_)
    {
        sample();
    }
    if (nSteps_ % stepsPerReport == 0)
    {
        report();
    }
}

void Foam::marchingScheme::checkStep(const stateRows& states)
{
    scalar most = 0;
    for (const gasState& state : states)
    {
        most = max(most, step_ * gas_.collisions().stressRate(state));
    }
    reduce(most, maxOp<scalar>());
    if (most > 0.7 && !warnedOfStep_)
    {
        WarningInFunction << "The gas has become so dense that a step holds "
                          << most
                          << " collision times, which raises its viscosity."
                          << nl << "    Lower deltaT in system/controlDict to "
                          << time_.deltaTValue() * 0.2 / most << '.' << nl
                          << endl;
        warnedOfStep_ = true;
    }
}

void Foam::marchingScheme::report()
{
    const momentRows moments = gas_.moments().integrate(gas_.f());
    const stateRows states = velocityMoments::states(moments);
    gas_.checkStates(states);
    checkStep(states);

    const scalar start = time_.startTime().value();
    const scalar done =
        (time_.value() - start) / (time_.endTime().value() - start);
    Info << "Time = " << time_.timeName() << nl << "epsilon_J = " << epsilonJ_
         << " with " << gas_.collisions().nPoints()
         << " points, change of mass = "
         << gas_.meanDensity(moments) / initialDensity_ - 1 << nl
         << "ExecutionTime = " << time_.elapsedCpuTime()
         << " s  ClockTime = " << time_.elapsedClockTime() << " s  ("
         << std::round(100 * done) << "% done, "
         << std::round(clock_.elapsedTime() * max(1 / done - 1, 0.0))
         << " s left)" << nl << endl;

    largestEpsilonJ_ = max(largestEpsilonJ_, epsilonJ_);
    epsilonJ_ = 0;
}

Foam::flowMoments Foam::marchingScheme::results()
{
    if (nSamples_ == 0)
    {
        return gas_.presentMoments();
    }
    flowMoments means;
    addTo(means.cells, sums_.cells, 1.0 / nSamples_);
    addTo(means.faces, sums_.faces, 1.0 / nSamples_);
    addValues(means.wallWork, sums_.wallWork, 1.0 / nSamples_);
    addValues(means.massFlows, sums_.massFlows, 1.0 / nSamples_);
    addValues(means.wallT, sums_.wallT, 1.0 / nSamples_);
    return means;
}

void Foam::marchingScheme::save(checkpointWriter& writer) const
{
    writer.state().set("steps", nSteps_);
    if (nSamples_ > 0)
    {
        writer.state().set("samples", nSamples_);
        writer.setExactly("averageFrom", averageFrom_);
        writer.setExactly("averagedSince", averagedSince_);
        writer.state().set("sideSums", word("yes"));
        writer.writeMomentSums(sums_);
    }
}

void Foam::marchingScheme::conclude()
{
    if (nSteps_ % stepsPerReport != 0)
    {
        report();
    }
    Info << "Marched " << nStepsThisRun_ << " steps; the results are ";
    if (nSamples_ > 0)
    {
        Info << "averages of " << nSamples_ << " samples from the time "
             << averagedSince_ << nl;
    }
    else
    {
        Info << "those of the last" << nl;
    }
    Info << "    largest epsilon_J " << largestEpsilonJ_ << ", mean points "
         << pointsSum_ / nStepsThisRun_ << nl
         << "    seconds per step: transport "
         << transportSeconds_ / nStepsThisRun_ << ", collisions "
         << collisionSeconds_ / nStepsThisRun_ << nl
         << "    the balances are those of the last moment: the gas stores the "
         << "difference" << nl;
    gas_.reportCollisions();
}
