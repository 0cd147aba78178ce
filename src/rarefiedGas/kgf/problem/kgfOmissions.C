// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfOmissions.H"

#include "gasProperties.H"
#include "kgfBoundaries.H"
#include "molecularModel.H"
#include "unusedInput.H"
#include "volFields.H"
#include "wallAccommodation.H"

namespace Foam
{
namespace
{

class omissions
{
    stringList names_;

public:
    void add(const std::string& name, const std::string& instead)
    {
        names_.append(name);
        WarningInFunction << "snitSimpleFoam cannot honour " << name.c_str()
                          << '.' << nl << "    " << instead.c_str() << nl
                          << endl;
    }

    const stringList& names() const { return names_; }
};

const std::string inKinetic = " in constant/boltzmannProperties";

void checkModel(
    const dictionary& kinetic, const gasProperties& gas, omissions& found)
{
    const dictionary collision = kinetic.subOrEmptyDict("collision");
    const word model = collision.getOrDefault<word>("model", "hardSphere");
    const std::string instead =
        "It solves for the molecules of constant/gasProperties: "
        + gas.molecules().description() + '.';
    if (!molecularModel::potentials().found(model))
    {
        found.add("the collision model " + model + inKinetic, instead);
    }
    if (collision.getOrDefault<scalar>(
            "viscosityExponent", gas.viscosityExponent())
        != gas.viscosityExponent())
    {
        found.add("the viscosityExponent" + inKinetic, instead);
    }
    if (kinetic.getOrDefault<word>("mode", "steady") == "march")
    {
        found.add(
            "'mode march'" + inKinetic, "It solves for the steady state.");
    }
}

void checkPatches(
    const fvMesh& mesh, const dictionary& conditions, const labelList& patches,
    omissions& found)
{
    const wordList honoured{
        "farField", "staticPressure", "totalPressure", "velocityInlet",
        "massFlowInlet"};
    for (const label patch : patches)
    {
        const word& name = mesh.boundaryMesh()[patch].name();
        const dictionary condition = conditions.subOrEmptyDict(name);
        const word type = condition.getOrDefault<word>("type", honoured[0]);
        if (!honoured.found(type) && !wallAccommodation::isKnown(type))
        {
            found.add(
                "the type " + type + " of patch " + name + inKinetic,
                "It takes such a wall for diffuse, and its openings hold the "
                "gas on them at the given state. Use boltzmannFoam.");
        }
    }
}

void checkAccommodations(
    const fvMesh& mesh, const kgfBoundaries& boundaries, omissions& found)
{
    forAll(boundaries.wallPatches, i)
    {
        const wallScattering& wall = boundaries.scattering[i];
        if (min(wall.accommodation, wall.tangential)
            < wallScattering::leastWithSlip)
        {
            found.add(
                "the accommodation of patch "
                    + mesh.boundaryMesh()[boundaries.wallPatches[i]].name(),
                "Such a wall has no finite slip, so it takes 1e-4. Use a "
                "symmetry patch, or boltzmannFoam.");
        }
    }
}

//- boltzmannFoam keeps the mass of the initial rho or p
void checkAmountOfGas(
    const fvMesh& mesh, const gasProperties& gas, omissions& found)
{
    const auto entries = [&](const word& name)
    { return fieldEntries(mesh, name, "volScalarField"); };
    if (gas.fixesPressure() || gas.givesMeanDensity())
    {
        return;
    }
    for (const word name : {"rho", "p"})
    {
        const dictionary field = entries(name);
        if (field.empty())
        {
            continue;
        }
        scalarField rho("internalField", field, mesh.nCells());
        if (name == "p")
        {
            rho /= mesh.lookupObject<volScalarField>("T").primitiveField();
        }
        const scalar mean = gSum(rho * mesh.V()) / gSum(mesh.V());
        if (mag(mean - 1) > 1e-4)
        {
            found.add(
                "the amount of gas in " + mesh.time().timeName() / name,
                "It takes the mean density 1. For that of the field, add "
                "'meanDensity "
                    + word::printf("%.6g", mean)
                    + ";' to constant/gasProperties.");
        }
        return;
    }
}

} // namespace

stringList warnOfOmissions(
    const fvMesh& mesh, const gasProperties& gas,
    const kgfBoundaries& boundaries)
{
    const dictionary kinetic =
        optionalFile(mesh, "constant", "boltzmannProperties");
    const dictionary conditions = kinetic.subOrEmptyDict("boundaries");

    // Another model or mode is a choice for boltzmannFoam, and leaves this
    // solver's result one of the case
    omissions choices;
    checkModel(kinetic, gas, choices);

    omissions found;
    checkPatches(mesh, conditions, boundaries.wallPatches, found);
    checkPatches(mesh, conditions, boundaries.openPatches, found);
    checkAccommodations(mesh, boundaries, found);
    for (const word& patch : boundaries.varying)
    {
        found.add(
            "the change in time of patch " + patch,
            "It keeps the patch as it is at the time " + mesh.time().timeName()
                + ". Use boltzmannFoam with 'mode march;'.");
    }
    if (boundaries.openPatches.empty())
    {
        checkAmountOfGas(mesh, gas, found);
    }
    return found.names();
}

} // namespace Foam
