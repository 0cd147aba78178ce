// SPDX-License-Identifier: GPL-3.0-or-later

#include "functionChecks.H"
#include "Time.H"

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
        if (!item.isDict() || !item.dict().getOrDefault<bool>("enabled", true))
        {
            continue;
        }
        for (const auto& [type, result] : refused)
        {
            if (item.dict().getOrDefault<word>("type", "") == type)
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
