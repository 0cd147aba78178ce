// SPDX-License-Identifier: GPL-3.0-or-later

#include "unusedInput.H"

#include "IOdictionary.H"
#include "Time.H"
#include "cyclicPolyPatch.H"
#include "functionChecks.H"
#include "fvMesh.H"
#include "localIOdictionary.H"

namespace Foam
{
namespace
{

const char* const useForce =
    "For a uniform force per mass, give 'force' in constant/gasProperties.";

bool hasActiveEntry(const dictionary& dict)
{
    for (const entry& item : dict)
    {
        if (item.isDict() && item.keyword() != "FoamFile"
            && item.dict().getOrDefault<bool>("active", true))
        {
            return true;
        }
    }
    return false;
}

void warnIf(const bool isUsed, const fileName& file, const char* remedy)
{
    if (isUsed)
    {
        WarningInFunction << "The file " << file << " has no effect on this "
                          << "solver." << nl << "    " << remedy << nl << endl;
    }
}

void checkFiles(const fvMesh& mesh)
{
    for (const word folder : {"constant", "system"})
    {
        warnIf(
            hasActiveEntry(optionalFile(mesh, folder, "fvOptions")),
            folder / "fvOptions", useForce);
    }

    const auto inConstant = [&](const word& name)
    { return optionalFile(mesh, "constant", name); };
    warnIf(
        mag(inConstant("g").getOrDefault<vector>("value", Zero)) > 0,
        "constant/g", useForce);
    warnIf(
        hasActiveEntry(inConstant("MRFProperties")), "constant/MRFProperties",
        "The frame is at rest: turn a round wall by its Uwall.");

    const std::tuple<word, word, word, const char*> choices[] = {
        {"dynamicMeshDict", "dynamicFvMesh", "staticFvMesh",
         "The mesh stays as it is."},
        {"radiationProperties", "radiationModel", "none",
         "The heat flows are those through the gas alone."},
        {"turbulenceProperties", "simulationType", "laminar",
         "The flow is laminar."}};
    for (const auto& [file, key, plain, remedy] : choices)
    {
        warnIf(
            inConstant(file).getOrDefault<word>(key, plain) != plain,
            "constant" / file, remedy);
    }
    for (const word file : {"thermophysicalProperties", "transportProperties"})
    {
        if (!inConstant(file).empty())
        {
            Info << "The gas is that of constant/gasProperties; constant/"
                 << file << " is not used" << nl << endl;
        }
    }
}

//- Ours in the place of each, and what it takes
const std::tuple<word, const char*, const char*> stockSlips[] = {
    {"maxwellSlipU", "velocitySlip", "Uwall"},
    {"partialSlip", "velocitySlip", "Uwall"},
    {"smoluchowskiJumpT", "temperatureJump", "Twall"}};

void refuseTypes(const fvMesh& mesh, const word& field, const word& className)
{
    const dictionary conditions =
        fieldEntries(mesh, field, className).subOrEmptyDict("boundaryField");
    for (const entry& item : conditions)
    {
        for (const auto& [stock, ours, key] : stockSlips)
        {
            if (item.isDict()
                && item.dict().getOrDefault<word>("type", "") == stock)
            {
                FatalErrorInFunction
                    << "Patch " << item.keyword() << " has the type " << stock
                    << " in " << mesh.time().timePath() / field << '.' << nl
                    << "Use 'type " << ours << ";' with " << key << ", which"
                    << " OpenFOAM's solvers take too. An accommodation goes"
                    << " into a maxwellWall, in constant/boltzmannProperties."
                    << exit(FatalError);
            }
        }
    }
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const word type = conditions.subOrEmptyDict(patch.name())
                              .getOrDefault<word>("type", "");
        const bool jumps = type.find("Jump") != std::string::npos
                           || type == "fan" || type == "porousBafflePressure";
        if (isA<cyclicPolyPatch>(patch) && jumps && type != "temperatureJump")
        {
            FatalErrorInFunction
                << "The cyclic patch " << patch.name() << " has the type "
                << type << " in " << mesh.time().timePath() / field
                << ", but the solver knows no jump there." << nl
                << "Use the type cyclic. " << useForce << exit(FatalError);
        }
    }
}

} // namespace

dictionary
fieldEntries(const fvMesh& mesh, const word& name, const word& className)
{
    IOobject file(
        name, mesh.time().timeName(), mesh, IOobject::MUST_READ,
        IOobject::NO_WRITE, false);
    if (!file.typeHeaderOk<localIOdictionary>(false)
        || file.headerClassName() != className)
    {
        return {};
    }
    return localIOdictionary(file, className);
}

dictionary
optionalFile(const fvMesh& mesh, const word& folder, const word& name)
{
    // These are small, and of any class
    const fileName path = mesh.time().globalPath() / folder / name;
    if (fileHandler().filePath(path).empty())
    {
        return {};
    }
    dictionary entries(fileHandler().NewIFstream(path)());
    entries.name() = path;
    return entries;
}

void checkUnusedInput(const fvMesh& mesh)
{
    checkFiles(mesh);
    checkFunctions(mesh.time().controlDict());
    refuseTypes(mesh, "T", "volScalarField");
    refuseTypes(mesh, "U", "volVectorField");
    refuseTypes(mesh, "p", "volScalarField");
}

} // namespace Foam
