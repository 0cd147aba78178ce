// SPDX-License-Identifier: GPL-3.0-or-later
// Steady, slow, non-isothermal flow of a slightly rarefied gas, by the
// Kogan-Galkin-Friedlander equations: see docs/kgf-equations.md.

#include "Time.H"
#include "argList.H"
#include "caseFiles.H"
#include "errorEstimate.H"
#include "fvMesh.H"
#include "kgfAgain.H"
#include "kgfRun.H"
#include "postProcessing.H"
#include "sigFpe.H"
#include "unusedInput.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote(
        "Steady, slow flow of a slightly rarefied gas under large temperature\n"
        "differences, by the Kogan-Galkin-Friedlander (KGF) equations.\n\n"
        "Reads   constant/gasProperties: Kn, or the gas in SI units\n"
        "        constant/kgfProperties: order heat, leading, first or second\n"
        "        T and U, with temperatureJump and velocitySlip on walls\n"
        "        p, if there are open boundaries\n"
        "Writes  T, U, rho and p, with the Knudsen layer; TH and UH, without;\n"
        "        phi; wallHeatFlux, wallTraction and boundaryMassFlux\n\n"
        "For local Knudsen numbers above 0.1, use boltzmannFoam.");
    errorEstimate::addOption();

    if (postProcessIfAsked(argc, argv))
    {
        return 0;
    }

#include "setRootCase.H"
    const std::unique_ptr<Time> clock = openCase(args);
    Time& runTime = *clock;
    fvMesh mesh(IOobject(
        fvMesh::defaultRegion, runTime.timeName(), runTime,
        IOobject::MUST_READ));

    checkUnusedInput(mesh);
    const gasProperties gas(mesh);
    std::unique_ptr<errorEstimate> estimate;
    {
        kgfFields fields(mesh, gas);
        const kgfProblem problem(mesh, gas, fields.boundaries());
        sigFpe::unset(); // The run names the cause of what is not a number
        kgfFlow flow(problem, fields.velocity());
        kgfRun run(runTime, problem, flow, fields);

        // The leading order gives p0, and the derivatives in second-order terms
        if (problem.model.hasJumps())
        {
            run.converge("leading");
            flow.includeJumps();
        }
        run.converge(problem.model.order);
        run.finish();
        if (errorEstimate::isAsked(args) && !run.wasStopped())
        {
            estimate = std::make_unique<errorEstimate>(mesh);
            estimate->iterateOn(
                [&]
                {
                    flow.iterate();
                    fields.update(problem, flow);
                });
        }
    }

    // In the memory that the first solution has left
    if (estimate)
    {
        estimate->conclude(kgfAgain(gas));
    }

    Info << "End" << nl << endl;
    return 0;
}
