// SPDX-License-Identifier: GPL-3.0-or-later
// Flow of a rarefied gas at any Knudsen number, by the Boltzmann equation:
// see docs/boltzmann-method.md.

#include "argList.H"
#include "boltzmannAgain.H"
#include "boltzmannRun.H"
#include "caseFiles.H"
#include "checkpoint.H"
#include "dictionaryChecks.H"
#include "errorEstimate.H"
#include "quietArithmetic.H"
#include "sigFpe.H"
#include "Time.H"
#include "postProcessing.H"
#include "unusedInput.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote(
        "Flow of a rarefied gas at any Knudsen number, by the\n"
        "Boltzmann equation on a grid of molecular velocities.\n\n"
        "Reads   constant/gasProperties: Kn, or the gas in SI units\n"
        "        constant/boltzmannProperties: mode steady or march,\n"
        "            velocityGrid, collision, boundaries\n"
        "        T and U, with temperatureJump and velocitySlip on walls\n"
        "        p, if there are open boundaries; rho, if it is there\n"
        "Writes  T, U, rho, p, stress, heatFlux and phi; wallHeatFlux,\n"
        "        wallTraction and boundaryMassFlux; checkpoints/\n"
        "        translationalT and rotationalT, of a diatomic gas\n\n"
        "'startFrom latestTime' goes on from a checkpoint or from a result of\n"
        "snitSimpleFoam. SIGTERM or SIGUSR1 writes a checkpoint and ends the "
        "run.");
    errorEstimate::addOption();

    if (postProcessIfAsked(argc, argv))
    {
        return 0;
    }

#include "setRootCase.H"
    const std::unique_ptr<Time> clock = openCase(args);
    Time& runTime = *clock;
    const fvMesh mesh(IOobject(
        fvMesh::defaultRegion, runTime.timeName(), runTime,
        IOobject::MUST_READ));

    // The schemes look for divergence themselves, and explain it
    sigFpe::unset(); // Or loading a function object turns the traps on again
    const quietArithmetic quiet;

    // The log need not follow writePrecision
    Sout.precision(6);

    checkUnusedInput(mesh);
    const gasProperties gas(mesh);
    const boltzmannProperties controls(mesh);
    const bool estimates = errorEstimate::isAsked(args);
    if (estimates)
    {
        boltzmannAgain::requireSteady(controls);
    }
    std::unique_ptr<errorEstimate> estimate;
    std::unique_ptr<boltzmannAgain> again;
    int status = 0;
    {
        const transportMesh cells(mesh);
        kineticInput input(
            cells, gas, subDictOrEmpty(controls, "boundaries"),
            !controls.steady());
        const checkpoint start(input, runTime);

        kineticGas equation(
            input, controls, start, controls.steady(), controls.schemeCopies());
        const auto scheme = controls.makeScheme(equation, runTime, start);
        boltzmannRun run(runTime, controls, input, equation, *scheme);

        while (runTime.loop())
        {
            scheme->advance();
            run.write();
        }
        status = run.summarise();
        if (estimates && scheme->converged())
        {
            estimate = std::make_unique<errorEstimate>(mesh);
            estimate->iterateOn([&] { run.stepOn(); });
            again = std::make_unique<boltzmannAgain>(equation, controls);
        }
    }

    // In the memory that the first solution has left
    if (estimate)
    {
        estimate->conclude(*again);
    }
    else if (estimates)
    {
        Info << "    No errors are estimated, for the run has not converged"
             << endl;
    }
    boltzmannRun::logEnd(runTime);
    if (status)
    {
        // A return would not do: argList's destructor exits with 0
        UPstream::exit(status);
    }
    return 0;
}
