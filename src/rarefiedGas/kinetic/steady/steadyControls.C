// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyControls.H"
#include "dictionaryChecks.H"
#include "frozenCollisions.H"

Foam::steadyControls::steadyControls(const dictionary& dict)
    : history(readCount(dict, "history", 6, 0, 50)),
      sweeps(readCount(dict, "sweeps", 2, 1, 50)),
      givesHistory(dict.found("history")),
      leastHistory(dict.found("history") ? history : 4),
      leastSweeps(dict.found("sweeps") ? sweeps : 1),
      mostSweeps(dict.found("sweeps") ? sweeps : 6),
      shifts(readCount(dict, "shifts", 0, 0, 100000)),
      maxChange(readPositive(dict, "maxChange", 0.3)),
      estimateError(dict.getOrDefault<bool>("estimateError", true))
{
    checkKeywords(
        dict, {"residualControl", "history", "sweeps", "shifts", "maxChange",
               "estimateError"});

    const dictionary control = subDictOrEmpty(dict, "residualControl");
    checkKeywords(control, {"f", "U", "T"});
    tolerance = {
        readPositive(control, "f", 1e-5), readPositive(control, "U", 1e-5),
        readPositive(control, "T", 1e-5)};
}

Foam::scalar Foam::steadyControls::copies() const
{
    const scalar bytes = frozenCollisions::bytesPerNode
                         + (isTight() ? sizeof(float) : 0)
                         + (shifts > 0 ? sizeof(double) : 0);
    return bytes / sizeof(double);
}
