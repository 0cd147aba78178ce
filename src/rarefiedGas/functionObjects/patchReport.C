// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchReport.H"
#include "Time.H"
#include "dictionaryChecks.H"
#include "emptyPolyPatch.H"

namespace Foam::functionObjects
{

patchReport::patchReport(
    const word& name, const Time& time, const dictionary& dict)
    : fvMeshFunctionObject(name, time, dict)
{
}

void patchReport::readPatches(const dictionary& dict, const wordList& own)
{
    wordList known{"type",
                   "libs",
                   "region",
                   "enabled",
                   "log",
                   "errors",
                   "controlMode",
                   "triggerStart",
                   "triggerEnd",
                   "timeStart",
                   "timeEnd",
                   "executeControl",
                   "executeInterval",
                   "writeControl",
                   "writeInterval",
                   "patches"};
    known.append(own);
    checkKeywords(dict, known);

    const polyBoundaryMesh& boundary = mesh_.boundaryMesh();
    const wordRes wanted(dict.get<wordRes>("patches"));
    for (const wordRe& name : wanted)
    {
        if (boundary.patchSet(wordRes(1, name), false).empty())
        {
            unknownChoice(dict, "patches", name, boundary.names());
        }
    }

    patches_.clear();
    for (const label patchi : boundary.patchSet(wanted).sortedToc())
    {
        if (patchi < boundary.nNonProcessor()
            && !isA<emptyPolyPatch>(boundary[patchi]))
        {
            patches_.append(patchi);
        }
    }
}

fileName patchReport::csvFile(const word& timeName, const label patchi) const
{
    const fileName folder =
        time_.globalPath() / outputPrefix / name() / timeName;
    mkDir(folder);
    return folder / mesh_.boundaryMesh()[patchi].name() + ".csv";
}

} // namespace Foam::functionObjects
