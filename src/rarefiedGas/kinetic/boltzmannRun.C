// SPDX-License-Identifier: GPL-3.0-or-later

#include "boltzmannRun.H"
#include "checkpoint.H"
#include "checkpointWriter.H"
#include "dictionaryChecks.H"
#include "marchingScheme.H"
#include "steadyScheme.H"
#include "OSspecific.H"
#include "Time.H"

#include <fstream>
#include <sys/resource.h>

namespace
{

//- OpenFOAM misses a failure to write the last part of a file. Such a file
//  lacks its closing line.
bool timeFolderIsWhole(const Foam::Time& time)
{
    const Foam::fileName folder = time.timePath();
    if (!Foam::isDir(folder))
    {
        return true; // Collated files lie elsewhere
    }
    for (const char* name :
         {"T", "U", "p", "rho", "stress", "heatFlux", "wallHeatFlux",
          "wallTraction", "boundaryMassFlux", "uniform/time"})
    {
        std::ifstream file(folder / name, std::ios::binary);
        std::string end(5, ' ');
        if (file
            && !(
                file.seekg(-5, std::ios::end).read(end.data(), 5)
                && end == "* //\n"))
        {
            return false;
        }
    }
    return true;
}

} // namespace

Foam::boltzmannProperties::boltzmannProperties(const fvMesh& mesh)
    : IOdictionary(IOobject(
        "boltzmannProperties", mesh.time().constant(), mesh,
        IOobject::MUST_READ, IOobject::NO_WRITE))
{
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
        return std::make_unique<steadyScheme>(
            gas, time, steadyControls(subDictOrEmpty(*this, "steady")),
            !start.found());
    }
    return std::make_unique<marchingScheme>(
        gas, time, subDictOrEmpty(*this, "march"), start);
}

Foam::boltzmannRun::boltzmannRun(
    Time& time, const dictionary& controls, kineticInput& input,
    kineticGas& gas, boltzmannScheme& scheme)
    : time_(time), gas_(gas), scheme_(scheme), output_(input),
      nodes_(controls, gas.transport()),
      nCheckpoints_(readCount(controls, "checkpoints", 2, 0, labelMax)),
      hasFunctions_(!time.controlDict().subOrEmptyDict("functions").empty())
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

bool Foam::boltzmannRun::writeFields(const bool last)
{
    const bool good = last ? time_.writeAndEnd() : time_.write();
    return nodes_.write() && good && timeFolderIsWhole(time_);
}

void Foam::boltzmannRun::write()
{
    interrupted_ = signal_.received();
    const bool last =
        interrupted_ || scheme_.converged()
        || time_.value() > time_.endTime().value() - time_.deltaTValue() / 2;
    const bool due = last || time_.writeTime();
    if (!due && !hasFunctions_)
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
    if (nCheckpoints_ > 0)
    {
        checkpointWriter writer(gas_);
        scheme_.save(writer);
        writer.commit(
            results, [&] { return writeFields(last); }, nCheckpoints_);
    }
    else if (!returnReduce(writeFields(last), andOp<bool>()))
    {
        FatalErrorInFunction
            << "Cannot write " << time_.timePath() << '.' << nl
            << "Make room on the disk, or check the permissions."
            << exit(FatalError);
    }
}

int Foam::boltzmannRun::finish()
{
    if (interrupted_)
    {
        Info << "Stopped by a signal at time " << time_.timeName()
             << "; go on with 'startFrom latestTime'" << nl;
    }
    else
    {
        scheme_.conclude();
    }
    output_.summarise();

    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    Info << "    " << returnReduce(time_.elapsedCpuTime(), sumOp<scalar>())
         << " CPU seconds, " << time_.elapsedClockTime()
         << " s on the clock, peak memory "
         << returnReduce(scalar(usage.ru_maxrss), sumOp<scalar>()) / 1024
         << " MiB" << nl << nl << "End" << nl << endl;
    return int(!interrupted_ && scheme_.failed());
}
