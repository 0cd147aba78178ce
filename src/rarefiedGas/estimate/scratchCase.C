// SPDX-License-Identifier: GPL-3.0-or-later

#include "scratchCase.H"
#include "resultWriter.H"

namespace Foam
{
namespace
{

//- Without its function objects, and from a time that has no folder to read
dictionary controlsOf(const Time& time)
{
    dictionary controls(time.controlDict());
    controls.remove("functions");
    controls.set("startFrom", word("startTime"));
    controls.set("startTime", -GREAT);
    controls.set("writeFormat", word("binary"));
    controls.set("runTimeModifiable", word("no"));
    return controls;
}

//- The moment at which the first run began, under a name that is no time
const Time& atScratch(Time& own, const Time& other)
{
    const word stem = "coarser";
    own.setTime(
        other.timeName().rfind(stem, 0) == 0
            ? instant(other.value(), word(other.timeName() + '+'))
            : instant(other.startTime().value(), stem),
        0);
    return own;
}

} // namespace
} // namespace Foam

Foam::scratchCase::scratchCase(
    const fvMesh& fine, const coarserMesh::step kind, const coarserMesh* last)
    : time_(
        controlsOf(fine.time()), fine.time().rootPath(),
        fine.time().caseName()),
      coarser_(fine, kind, last, atScratch(time_, fine.time()))
{
    copyField<vector>(fine, "U");
    for (const word name : {"T", "p", "rho"})
    {
        copyField<scalar>(fine, name);
    }
}

Foam::scratchCase::~scratchCase()
{
    fileHandler().flush();
    const fileName folder = fileHandler().filePath(time_.timePath());
    if (!folder.empty())
    {
        fileHandler().rmDir(folder, true);
    }
}

template<class Type>
void Foam::scratchCase::copyField(const fvMesh& fine, const word& name) const
{
    using volField = GeometricField<Type, fvPatchField, volMesh>;
    const volField old(
        IOobject(
            name, fine.time().timeName(), fine, IOobject::MUST_READ,
            IOobject::NO_WRITE, false),
        fine);
    tmp<volField> field = coarser_.averaged(old);

    // A closed domain keeps its mean density, though its walls have moved
    if constexpr (std::is_same_v<Type, scalar>)
    {
        const auto mean = [](const volField& x)
        { return x.internalField().weightedAverage(x.mesh().V()).value(); };
        field.ref().primitiveFieldRef() *=
            name == "rho" ? mean(old) / mean(field()) : 1;
    }
    resultWriter::require(
        time_, field().write() ? "" : field().objectPath() + " is cut short");
}
