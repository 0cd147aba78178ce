// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchEntries.H"
#include "Time.H"
#include "cyclicPolyPatch.H"
#include "dictionaryChecks.H"
#include "fvMesh.H"
#include "unusedInput.H"
#include "wallPolyPatch.H"

namespace Foam
{
namespace
{

const char* const useSlip =
    "'type velocitySlip;' with Uwall and, if you like, accommodation";

//- OpenFOAM's walls, and ours in the place of each
const std::pair<word, const char*> stockWalls[] = {
    {"maxwellSlipU", useSlip},
    {"partialSlip", useSlip},
    {"smoluchowskiJumpT",
     "'type temperatureJump;' with Twall and, if you like, accommodation"},
    {"externalWallHeatFluxTemperature",
     "'type temperatureJump;' with power or heatFlux, and Ta with h or "
     "emissivity"}};

//- The patch's entries in one field
struct patchEntry
{
    const polyPatch& patch;
    const dictionary& entries;
    fileName file;
    word type = entries.getOrDefault<word>("type", "");

    void refuseStockWalls() const
    {
        for (const auto& [stock, ours] : stockWalls)
        {
            if (type == stock)
            {
                FatalErrorInFunction << "Patch " << patch.name()
                                     << " has the type " << stock << " in "
                                     << file << '.' << nl << "Use " << ours
                                     << ". OpenFOAM's solvers take that too."
                                     << exit(FatalError);
            }
        }
    }

    void refuseJumps() const
    {
        const bool jumps = type.find("Jump") != std::string::npos
                           || type == "fan" || type == "porousBafflePressure";
        if (isA<cyclicPolyPatch>(patch) && jumps && type != "temperatureJump")
        {
            FatalErrorInFunction
                << "The cyclic patch " << patch.name() << " has the type "
                << type << " in " << file
                << ", but the solver knows no jump there." << nl
                << "Use the type cyclic. For a uniform force per mass, give "
                << "'force' in constant/gasProperties." << exit(FatalError);
        }
    }

    void warnOfWallPressure() const
    {
        if (type.find("ixedValue") != std::string::npos || type == "opening"
            || type.find("otalPressure") != std::string::npos)
        {
            WarningInFunction
                << "Patch " << patch.name() << " is a wall, on which the "
                << type << " in " << file << " has no effect." << nl
                << "    Make it zeroGradient. For a wall that evaporates, give "
                << "vapourPressure in T." << nl << endl;
        }
    }

    void check() const
    {
        refuseStockWalls();
        refuseJumps();
        requireSingleValues(entries);
        if (type == "fixedValue" || type == "zeroGradient")
        {
            warnOfUnused(entries, {"type", "patchType", "value"});
        }
    }
};

} // namespace
} // namespace Foam

const Foam::dictionary*
Foam::conditionOf(const dictionary& boundaryField, const polyPatch& patch)
{
    const dictionary* ofGroup = nullptr;
    for (const entry& item : boundaryField)
    {
        if (item.isDict() && patch.inGroups().found(item.keyword()))
        {
            ofGroup = &item.dict();
        }
    }
    return ofGroup && !boundaryField.found(patch.name(), keyType::LITERAL)
               ? ofGroup
               : boundaryField.findDict(patch.name());
}

void Foam::checkPatchEntries(const fvMesh& mesh)
{
    labelHashSet walls;
    for (const word name : {"T", "U", "p", "rho"})
    {
        const dictionary field = fieldEntries(
            mesh, name, name == "U" ? "volVectorField" : "volScalarField");
        requireSingleValues(field);
        const dictionary conditions = field.subOrEmptyDict("boundaryField");
        for (const polyPatch& patch : mesh.boundaryMesh())
        {
            const dictionary* entries = conditionOf(conditions, patch);
            if (!entries)
            {
                continue;
            }
            const patchEntry own{
                patch, *entries, mesh.time().timePath() / name};
            own.check();
            if (isA<wallPolyPatch>(patch) || own.type == "temperatureJump")
            {
                walls.insert(patch.index());
            }
            if (name == "p" && walls.found(patch.index()))
            {
                own.warnOfWallPressure();
            }
        }
    }
}
