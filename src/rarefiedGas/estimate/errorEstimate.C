// SPDX-License-Identifier: GPL-3.0-or-later

#include "errorEstimate.H"
#include "argList.H"
#include "coarserSolutions.H"

namespace Foam
{
namespace
{

//- From the changes over the first level of coarser meshes and over the second,
//  which may be empty. Richardson's error is the first over (their ratio - 1).
scalarField meshErrors(const levelChange& first, const levelChange& second)
{
    constexpr scalar safety = 1.4;

    // The orders 0.26 and 1.6. A higher one is not trusted to last.
    constexpr scalar leastRatio = 1.2;
    constexpr scalar mostRatio = 3;

    // Of the second change, where the first is small by chance. That is more
    // likely where a load has turned back.
    constexpr scalar leastShare = 0.05;
    constexpr scalar leastShareAfterTurn = 0.15;

    scalarField errors(safety * first.size);
    forAll(second.size, i)
    {
        // A turn shows no order, and counts as the first
        const bool turns = first.net[i] * second.net[i] <= 0;
        if (!turns)
        {
            errors[i] /=
                std::clamp(
                    second.size[i] / first.size[i], leastRatio, mostRatio)
                - 1;
        }
        errors[i] =
            max(errors[i],
                (turns ? leastShareAfterTurn : leastShare) * second.size[i]);
    }
    return errors;
}

} // namespace
} // namespace Foam

void Foam::errorEstimate::addOption()
{
    argList::addBoolOption(
        "estimate",
        "Solve, and then estimate the error of each load and of the mesh");
}

bool Foam::errorEstimate::isAsked(const argList& args)
{
    return args.found("estimate");
}

Foam::errorEstimate::errorEstimate(const fvMesh& mesh)
    : mesh_(mesh), loads_(mesh), field_(mesh), latest_(loads_.values())
{
}

void Foam::errorEstimate::iterateOn(const std::function<void()>& iterate)
{
    // They take at least half of what was left
    constexpr int nIterations = 3;
    constexpr scalar safety = 2;

    scalarField changes(loads_.values().size(), 0);
    for (int i = 0; i < nIterations; ++i)
    {
        faultOf([&] { return iterate(), true; });
        latest_ = loads_.loadsOn(mesh_);
        changes = max(changes, mag(latest_ - loads_.values()));
    }
    loads_.add(loadErrors::ofIteration, scalarField(safety * changes));
}

void Foam::errorEstimate::solveCoarser(const estimatedSolver& solver)
{
    // A better grid has two thirds of the spacing, and under half of the error
    constexpr scalar gridSafety = 2.5;

    const scalarField unknown(loads_.values().size(), std::nan(""));
    coarserSolutions coarser(solver, loads_, mesh_, latest_);
    const levelChange first = coarser.addLevel(&field_);
    const bool isKnown = !first.size.empty();
    if (solver.hasGrid())
    {
        const scalarField changes(coarser.improveGrid());
        loads_.add(
            loadErrors::ofGrid,
            changes.empty() ? unknown : scalarField(gridSafety * changes));
    }
    if (!isKnown || !coarser.fault().empty())
    {
        WarningInFunction << "The case has no solution on a coarser mesh, so "
                             "the error of the "
                          << "mesh is "
                          << (isKnown ? "a rough one." : "unknown.") << nl
                          << "    Compare the loads with those on a finer mesh."
                          << nl << endl;
    }
    const levelChange second =
        isKnown && coarser.hasNextLevel() ? coarser.addLevel() : levelChange();
    loads_.add(
        loadErrors::ofMesh, isKnown ? meshErrors(first, second) : unknown);
}

void Foam::errorEstimate::conclude(const estimatedSolver& solver)
{
    Info << "Estimating the errors" << endl;
    solveCoarser(solver);
    const point place = field_.write();
    loads_.write();

    const loadErrors::source largest = loads_.print(solver.hasGrid());
    if (largest == loadErrors::nSources)
    {
        Info << endl;
        return;
    }
    Info << "    Most of the error is ";
    if (largest == loadErrors::ofMesh)
    {
        Info << "the mesh's. Refine it where the field meshError is large, as "
                "at "
             << place << '.';
    }
    else
    {
        Info << (largest == loadErrors::ofGrid
                     ? "the velocity grid's. " + solver.gridAdvice()
                     : "the iteration's. " + solver.iterationAdvice())
                    .c_str();
    }
    Info << nl << endl;
}
