// SPDX-License-Identifier: GPL-3.0-or-later

#include "functionChecks.H"
#include "Time.H"
#include "functionObject.H"

namespace
{

//- Empty unless it is a function that runs
Foam::word typeOf(const Foam::entry& item)
{
    return item.isDict() && item.dict().getOrDefault<bool>("enabled", true)
               ? item.dict().getOrDefault<Foam::word>("type", "")
               : Foam::word::null;
}

} // namespace

void Foam::checkFunctions(const dictionary& controlDict)
{
    const char* const loads =
        "type patchLoads; libs (\"librarefiedGas.so\"); patches (...);";
    const std::pair<word, const char*> refused[] = {
        {"forces", "force and moment"},
        {"forceCoeffs", "force and moment"},
        {"wallShearStress", "force; the field wallTraction has the stress"},
        {"yPlus", "force; the field wallTraction has the stress"},
        {"wallHeatFlux", "heatFlow; the field wallHeatFlux is always written"},
        {"heatTransferCoeff",
         "heatFlow; the field wallHeatFlux is always written"}};

    const dictionary* functions = controlDict.findDict("functions");
    for (const entry& item : functions ? *functions : dictionary::null)
    {
        if (typeOf(item) == "MachNo")
        {
            replaceMachNo();
        }
        for (const auto& [type, result] : refused)
        {
            if (typeOf(item) == type)
            {
                FatalIOErrorInFunction(item.dict())
                    << "The function " << item.keyword() << " has the type "
                    << type << ", which works from the continuum laws. They"
                    << " fail at the wall of a rarefied gas." << nl << "Use '"
                    << loads << "' in its place." << nl << "It gives each"
                    << " patch's " << result << '.' << exit(FatalIOError);
            }
        }
    }
}

void Foam::checkFunctionsWithoutUnits(const dictionary& controlDict)
{
    for (const entry& item : controlDict.subOrEmptyDict("functions"))
    {
        const word type = typeOf(item);
        if (type == "CourantNo" || type == "pressure")
        {
            FatalIOErrorInFunction(controlDict)
                << "The function " << item.keyword() << " has the type " << type
                << ", which needs fields in SI units." << nl
                << "Remove it, or give 'units SI;' in constant/gasProperties."
                << exit(FatalIOError);
        }
    }
}

void Foam::replaceMachNo()
{
    // Its library must register it first, or would complain of a duplicate
    dlOpen("libfieldFunctionObjects.so", false);
    auto& types = *functionObject::dictionaryConstructorTablePtr_;
    types.set("MachNo", types.cfind("machNumber")());
}

bool Foam::watchesEveryStep(const Time& time)
{
    for (const entry& function : time.controlDict().subOrEmptyDict("functions"))
    {
        for (const char* control : {"executeControl", "writeControl"})
        {
            if (function.isDict()
                && function.dict().getOrDefault<word>(control, "")
                       != "writeTime")
            {
                return true;
            }
        }
    }
    return false;
}
