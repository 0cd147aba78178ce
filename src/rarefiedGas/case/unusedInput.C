// SPDX-License-Identifier: GPL-3.0-or-later

#include "unusedInput.H"

#include "IOdictionary.H"
#include "Time.H"
#include "functionChecks.H"
#include "fvMesh.H"
#include "globalDictionary.H"
#include "localIOdictionary.H"
#include "patchEntries.H"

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
    nameOnAllRanks(mesh.schemesDict());
    nameOnAllRanks(mesh.solutionDict());
    checkFiles(mesh);
    checkFunctions(mesh.time().controlDict());
    if (optionalFile(mesh, "constant", "gasProperties")
            .getOrDefault<word>("units", "")
        != "SI")
    {
        checkFunctionsWithoutUnits(mesh.time().controlDict());
    }
    checkPatchEntries(mesh);
}

} // namespace Foam
