// SPDX-License-Identifier: GPL-3.0-or-later

#include "boltzmannRun.H"
#include "checkpoint.H"
#include "checkpointWriter.H"
#include "dictionaryChecks.H"
#include "functionChecks.H"
#include "heatFluxChecks.H"
#include "marchingScheme.H"
#include "steadyScheme.H"
#include "kineticBalances.H"
#include "openingChecks.H"
#include "globalDictionary.H"
#include "Time.H"

#include <sys/resource.h>

Foam::boltzmannProperties::boltzmannProperties(const fvMesh& mesh)
    : IOdictionary(IOobject(
        "boltzmannProperties", mesh.time().constant(), mesh,
        IOobject::MUST_READ, IOobject::NO_WRITE))
{
    nameOnAllRanks(*this);
    checkKeywords(
        *this, {"mode", "velocityGrid", "expectedRange", "collision",
                "boundaries", "steady", "march", "writeNodes", "checkpoints"});

    // The other mode's keywords too, so that none is ever ignored
    steadyControls(subDictOrEmpty(*this, "steady"));
    checkKeywords(subDictOrEmpty(*this, "march"), marchingScheme::keywords());
}

bool Foam::boltzmannProperties::steady() const
{
    return readChoice(*this, "mode", {"steady", "march"}, "steady") == "steady";
}

Foam::scalar Foam::boltzmannProperties::schemeCopies() const
{
    return steady() ? steadyControls(subDictOrEmpty(*this, "steady")).copies()
                    : 0;
}

std::unique_ptr<Foam::boltzmannScheme> Foam::boltzmannProperties::makeScheme(
    kineticGas& gas, Time& time, const checkpoint& start) const
{
    if (steady())
    {
        auto scheme = std::make_unique<steadyScheme>(
            gas, time, steadyControls(subDictOrEmpty(*this, "steady")),
            !start.found());
        scheme->startAt(start, time);
        return scheme;
    }
    return std::make_unique<marchingScheme>(
        gas, time, subDictOrEmpty(*this, "march"), start);
}

Foam::boltzmannRun::boltzmannRun(
    Time& time, const dictionary& controls, kineticInput& input,
    kineticGas& gas, boltzmannScheme& scheme)
    : time_(time), gas_(gas), scheme_(scheme), output_(input),
      nodes_(controls, gas.transport()), writer_(time, gas.cells().mesh()),
      doubts_(gas, controls),
      nCheckpoints_(readCount(controls, "checkpoints", 2, 0, labelMax)),
      isWatched_(watchesEveryStep(time))
{
    if (time.value() > time.endTime().value() - time.deltaTValue() / 2)
    {
        FatalIOErrorInFunction(time.controlDict())
            << "Entry 'endTime' is " << time.endTime().value()
            << ", but the run starts at " << time.timeName() << '.' << nl
            << "Raise it." << exit(FatalIOError);
    }
    output_.set(scheme.results());
}

void Foam::boltzmannRun::noteEnd(const flowMoments& results)
{
    ended_ = true;
    lastFaces_ = results.faces;
    lastBalances_ = balancesOf(gas_);
}

void Foam::boltzmannRun::write()
{
    writer_.keepControl();
    stoppedBy_ = signal_.received() ? "a signal" : "";
    const bool last =
        !stoppedBy_.empty() || scheme_.converged() || scheme_.gaveUp()
        || time_.value() > time_.endTime().value() - time_.deltaTValue() / 2;
    const bool due = last || time_.writeTime();
    if (!due && !isWatched_)
    {
        return;
    }

    const flowMoments results = scheme_.results();
    gas_.checkStates(velocityMoments::states(results.cells));
    output_.set(results);
    if (!due)
    {
        return;
    }

    gas_.checkGridAgainst(results.cells);

    // An iterate is no result
    if (last || gas_.paths().marches)
    {
        doubts_.check(results.cells);
    }
    checkHeatFluxesAreMet(gas_.input(), gas_.transport(), scheme_.failed());
    if (last)
    {
        noteEnd(results);
    }

    writer_.makeRoom();
    store(results, last);
}

void Foam::boltzmannRun::completeStop()
{
    stoppedBy_ = "a function object";
    const flowMoments results = scheme_.results();
    noteEnd(results);
    if (!writer_.hasWritten())
    {
        output_.set(results);
        writer_.makeRoom(true);
        store(results, true);
    }
}

void Foam::boltzmannRun::store(const flowMoments& results, const bool last)
{
    std::string fault;
    const auto writeFields = [&]
    {
        fault = writer_.write(last, [this] { return nodes_.write(); });
        return fault.empty();
    };
    if (nCheckpoints_ > 0)
    {
        checkpointWriter checkpoint(gas_);
        scheme_.save(checkpoint);
        checkpoint.commit(results, writeFields, nCheckpoints_);
    }
    else
    {
        writeFields();
    }
    writer_.require(fault);
}

void Foam::boltzmannRun::stepOn()
{
    scheme_.advance();
    output_.set(scheme_.results());
}

int Foam::boltzmannRun::finish()
{
    const int status = summarise();
    logEnd(time_);
    return status;
}

int Foam::boltzmannRun::summarise()
{
    writer_.confirmRoom();
    if (!ended_)
    {
        completeStop();
    }
    if (!stoppedBy_.empty())
    {
        Info << "Stopped by " << stoppedBy_.c_str() << " at time "
             << time_.timeName() << "; go on with 'startFrom latestTime'" << nl;
    }
    else
    {
        scheme_.conclude();
    }
    output_.summarise();
    const gasProperties& gas = gas_.input().gas();
    lastBalances_.print(
        (gas.densityScale() * gas.velocityScale()).value(),
        gas.pressureScale().value(), gas.heatFluxScale().value());
    checkOpenings(gas_.input(), gas_.transport(), lastFaces_);
    return int(stoppedBy_.empty() && scheme_.failed());
}

void Foam::boltzmannRun::logEnd(const Time& time)
{
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    Info << "    " << sumOverRanks(time.elapsedCpuTime()) << " CPU seconds, "
         << time.elapsedClockTime() << " s on the clock, peak memory "
         << sumOverRanks(scalar(usage.ru_maxrss)) / 1024 << " MiB" << nl << nl
         << "End" << nl << endl;
}
