// SPDX-License-Identifier: GPL-3.0-or-later

#include "boltzmannAgain.H"
#include "dictionaryChecks.H"
#include "meshCorners.H"
#include "sphereModels.H"
#include "steadyScheme.H"

void Foam::boltzmannAgain::requireSteady(const dictionary& controls)
{
    const word mode = controls.getOrDefault<word>("mode", "steady");
    if (mode == "march")
    {
        FatalIOErrorInFunction(controls)
            << "Entry 'mode' is " << mode << ", but -estimate is for steady "
            << "states." << nl
            << "Give 'mode steady;', or leave the option out."
            << exit(FatalIOError);
    }
}

Foam::boltzmannAgain::boltzmannAgain(
    const kineticGas& first, const dictionary& controls)
    : gas_(first.input().gas()),
      controls_(controls), own_{first.range(), first.grid(), first.paths()},
      betterControls_(controls)
{
    dictionary& collision = betterControls_.subDictOrAdd("collision");
    if (isSphereModel(collision.getOrDefault<word>("model", "hardSphere")))
    {
        wordList keys(cubatureKeywords());
        keys.append(wordList{"method", "degree", "seed"});
        for (const word& key : keys)
        {
            collision.remove(key);
        }
        betterControls_.subDictOrAdd("steady").remove("shifts");
    }
    chooseBetterGrid(first.input());
}

void Foam::boltzmannAgain::chooseBetterGrid(const kineticInput& input)
{
    // Of the nodes of a grid that the user has made
    constexpr scalar leastGain = 1.3;

    const flightPaths paths = surveyFlights(input, betterControls_, true);
    const auto choose = [&](const word& type)
    {
        dictionary dict(controls_.name() / "velocityGrid");
        dict.set("type", betterType_ = type);
        better_ = std::make_unique<gridChoice>(gridChoice{
            own_.range, selectVelocityGrid(dict, own_.range, paths), paths});
        return better_->grid.nStored() > leastGain * own_.grid.nStored();
    };
    const word finer = finerGridType(subDictOrEmpty(controls_, "velocityGrid")
                                         .getOrDefault<word>("type", "normal"));
    if (!choose(finer.empty() ? word("normal") : finer) && finer.empty())
    {
        choose("fine");
    }
}

bool Foam::boltzmannAgain::solveWith(
    const dictionary& controls, const gridChoice& grid, fvMesh& mesh,
    const reader& read) const
{
    constexpr label mostIterations = 60;

    // Or the error of these iterations would pass for that of the mesh
    constexpr scalar loosest = 1e-3;

    const transportMesh cells(mesh);
    kineticInput input(cells, gas_, subDictOrEmpty(controls, "boundaries"));
    steadyControls steady(subDictOrEmpty(controls, "steady"));
    for (scalar* own :
         {&steady.tolerance.f, &steady.tolerance.U, &steady.tolerance.T})
    {
        *own = min(*own, loosest);
    }
    kineticGas gas(input, controls, grid, steady.copies());
    steadyScheme scheme(gas, mesh.time(), steady, true);

    // On poor tetrahedra a few nodes may go on changing, long after the loads
    // have settled
    const scalar settled =
        steadyResiduals{3e-3, 3e-3, 3e-3}.over(steady.tolerance);
    const bool hasTetrahedra =
        meshCorners(mesh).nSimplices() > 0 && mesh.nGeometricD() == 3;
    for (label i = 0; !scheme.converged()
                      && !(hasTetrahedra && scheme.lingersWithin(settled));
         ++i)
    {
        if (i == mostIterations + 2 * steady.shifts || scheme.gaveUp())
        {
            return false;
        }
        scheme.advance();
    }
    kineticOutput output(input);
    output.set(scheme.results());
    read();
    return true;
}

bool Foam::boltzmannAgain::solve(fvMesh& mesh, const reader& read) const
{
    return solveWith(controls_, own_, mesh, read);
}

bool Foam::boltzmannAgain::solveOnBetterGrid(
    fvMesh& mesh, const reader& read) const
{
    return solveWith(betterControls_, *better_, mesh, read);
}

std::string Foam::boltzmannAgain::gridAdvice() const
{
    const bool dropsEntries = subDictOrEmpty(controls_, "collision").size()
                              != betterControls_.subDict("collision").size();
    return "Give 'velocityGrid { type " + betterType_
           + "; }' in constant/boltzmannProperties"
           + (dropsEntries
                  ? ", and leave the method of collision to the solver."
                  : ".");
}

std::string Foam::boltzmannAgain::iterationAdvice() const
{
    return "Lower the entries of steady/residualControl in "
           "constant/boltzmannProperties.";
}
