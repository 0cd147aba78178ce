// SPDX-License-Identifier: GPL-3.0-or-later

#include "latticeShifts.H"
#include "checkpoint.H"
#include "checkpointWriter.H"
#include "Time.H"

Foam::latticeShifts::latticeShifts(
    steadyIteration& iteration, const Time& time, const label nShifts)
    : gas_(iteration.equation().gas()), iteration_(iteration),
      defect_(iteration.equation().defect()), time_(time), nShifts_(nShifts)
{
    if (nShifts > 0 && gas_.collisions().nPoints() > 0)
    {
        rounds_ = {nShifts, 1 + nShifts / 16};
    }
}

bool Foam::latticeShifts::beginRoundIfDue()
{
    // What the next round changes is far more than this
    constexpr steadyResiduals nearlyConverged{1e-3, 1e-3, 1e-3};

    if (rounds_.empty()
        || !(
            iteration_.converged()
            || iteration_.changes().over(nearlyConverged) < 1))
    {
        return false;
    }
    shiftsLeft_ = roundSize_ = rounds_.back();
    rounds_.pop_back();
    iteration_.restart();
    defect_.clear();
    defect_.add(gas_.collisions(), -1);
    roundStart_ = time_.elapsedCpuTime();
    return true;
}

void Foam::latticeShifts::advance()
{
    gas_.collisions().selectSample(++lastSample_);
    defect_.add(gas_.collisions(), 1.0 / roundSize_);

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
        defect_.bound();
    }
}

Foam::string Foam::latticeShifts::cubatureName() const
{
    return gas_.collisionSettings().digest().str() + '/' + name(nShifts_);
}

void Foam::latticeShifts::save(checkpointWriter& writer) const
{
    if (defect_.exists())
    {
        dictionary& state = writer.state();
        state.set("cubature", cubatureName());
        state.set("roundsLeft", label(rounds_.size()));
        state.set("roundSize", roundSize_);
        state.set("shiftsLeft", shiftsLeft_);
        state.set("lastSample", lastSample_);
        writer.writeNodes("defect", defect_.values());
    }
}

void Foam::latticeShifts::resume(const checkpoint& start)
{
    const dictionary& state = start.state();
    if (rounds_.empty() || !state.found("shiftsLeft")
        || state.get<string>("cubature") != cubatureName()
        || !start.hasGrid(gas_.moments()))
    {
        return;
    }
    rounds_.resize(state.get<label>("roundsLeft"));
    roundSize_ = state.get<label>("roundSize");
    shiftsLeft_ = state.get<label>("shiftsLeft");
    lastSample_ = state.get<label>("lastSample");
    start.readTable("defect", defect_.make());
    Info << "    with " << lastSample_ << " lattice shifts done" << endl;
}

void Foam::latticeShifts::estimateError()
{
    // Each iteration removes about half of what is left
    constexpr int nSteps = 4;

    const stateRows first =
        velocityMoments::states(gas_.moments().integrate(gas_.f()));
    gas_.collisions().selectSample(++lastSample_);
    defect_.clear();
    iteration_.restart();
    scalar firstResidual = 0;
    for (int i = 0; i < nSteps; ++i)
    {
        iteration_.iterate();
        firstResidual = i == 0 ? iteration_.changes().f : firstResidual;
    }
    if (!(iteration_.changes().f < firstResidual))
    {
        Info << "    cubature error: no estimate, as the iteration did not "
                "settle"
             << " with another cubature" << nl;
        return;
    }
    const stateRows second =
        velocityMoments::states(gas_.moments().integrate(gas_.f()));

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
