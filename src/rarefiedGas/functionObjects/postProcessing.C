// SPDX-License-Identifier: GPL-3.0-or-later

#include "postProcessing.H"
#include "globalDictionary.H"
#include "IOobjectList.H"
#include "argList.H"
#include "caseFiles.H"
#include "functionChecks.H"
#include "surfaceFields.H"
#include "timeSelector.H"
#include "volFields.H"

namespace Foam
{
namespace
{

using heldFields = std::vector<std::unique_ptr<regIOobject>>;

template<class... Fields>
heldFields readAll(const fvMesh& mesh)
{
    const IOobjectList files(mesh, mesh.time().timeName());
    heldFields fields;
    const auto readOfClass = [&](auto* kind)
    {
        using Field = std::remove_pointer_t<decltype(kind)>;
        for (const word& name : files.sortedNames(Field::typeName))
        {
            // A function object may keep a field of its own
            if (!mesh.thisDb().found(name))
            {
                fields.push_back(std::make_unique<Field>(
                    IOobject(
                        name, mesh.time().timeName(), mesh,
                        IOobject::MUST_READ),
                    mesh));
            }
        }
    };
    (readOfClass(static_cast<Fields*>(nullptr)), ...);
    return fields;
}

void runFunctions(const argList& args)
{
    checkCaseFiles(args);
    Time time(Time::controlDictName, args);
    nameOnAllRanks(time.controlDict());
    const instantList times = timeSelector::select0(time, args);
    const fvMesh mesh(IOobject(
        fvMesh::defaultRegion, time.timeName(), time, IOobject::MUST_READ));

    replaceMachNo();
    dictionary chosen;
    HashSet<wordRe> needed;
    autoPtr<functionObjectList> functions =
        functionObjectList::New(args, time, chosen, needed);
    const bool isOwnChoice =
        args.found("dict") || args.found("func") || args.found("funcs");
    checkFunctions(isOwnChoice ? chosen : time.controlDict());

    forAll(times, i)
    {
        time.setTime(times[i], i);
        Info << "Time = " << time.timeName() << nl << endl;
        const heldFields fields = readAll<
            volScalarField, volVectorField, volSymmTensorField,
            surfaceScalarField>(mesh);
        functions->execute();
        if (i + 1 == times.size())
        {
            functions->end();
        }
    }
    Info << "End" << nl << endl;
}

} // namespace

bool postProcessIfAsked(int& argc, char**& argv)
{
    argList::addBoolOption(
        argList::postProcessOptionName,
        "Only run the function objects, on the fields that are written");
    if (!argList::postProcess(argc, argv))
    {
        return false;
    }
    timeSelector::addOptions();
#include "addFunctionObjectOptions.H"
    functionObject::postProcess = true;

#include "setRootCase.H"
    args.found("list") ? functionObjectList::list() : runFunctions(args);
    return true;
}

} // namespace Foam
