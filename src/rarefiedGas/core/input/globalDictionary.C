// SPDX-License-Identifier: GPL-3.0-or-later

#include "globalDictionary.H"
#include "IOdictionary.H"
#include "Time.H"

namespace Foam
{
namespace
{

void renameEntries(dictionary& dict, const fileName& name)
{
    dict.name() = name;
    for (entry& item : dict)
    {
        const fileName scoped(name + '/' + item.keyword(), false);
        if (item.isDict())
        {
            renameEntries(item.dict(), scoped);
        }
        else
        {
            item.name() = scoped;
        }
    }
}

} // namespace

void nameOnAllRanks(const dictionary& dict)
{
    fileName name = dict.name();
    Pstream::scatter(name);
    if (name != dict.name())
    {
        renameEntries(const_cast<dictionary&>(dict), name);
    }
}

dictionary readProperties(const objectRegistry& mesh, const word& name)
{
    const IOdictionary file(IOobject(
        name, mesh.time().constant(), mesh, IOobject::MUST_READ,
        IOobject::NO_WRITE, false));
    nameOnAllRanks(file);

    // A copy: later releases leave the entries of a moved one without a parent
    return static_cast<const dictionary&>(file);
}

} // namespace Foam
