// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchLoads.H"
#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "meshSymmetries.H"
#include "resultWriter.H"
#include "unitConversion.H"

#include <fstream>

namespace Foam::functionObjects
{

defineTypeNameAndDebug(patchLoads, 0);
addToRunTimeSelectionTable(functionObject, patchLoads, dictionary);

namespace
{

//- The part of the whole domain that the mesh holds, in words
string describeCoverage(const fvMesh& mesh)
{
    const meshSymmetries symmetries(mesh);
    OStringStream parts;
    parts.precision(6);
    if (symmetries.isWedge())
    {
        parts << "; a wedge of " << radToDeg(symmetries.wedgeAngle())
              << " degrees";
    }
    label last = -1;
    for (const auto& plane : symmetries.mirrors())
    {
        if (std::exchange(last, plane.patch) != plane.patch)
        {
            parts << "; one side of " << mesh.boundaryMesh()[last].name();
        }
    }
    if (!symmetries.periods().empty())
    {
        parts << "; one period";
    }
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (mesh.solutionD()[i] < 0)
        {
            parts << "; a depth of " << mesh.bounds().span()[i] << " in "
                  << vector::componentNames[i];
        }
    }
    return parts.str().empty() ? "the whole" : parts.str().substr(2);
}

void writeNames(
    Ostream& file, const loadTotals::loadList& loads, const char* ending)
{
    for (const loadTotals::load& load : loads)
    {
        forAll(load.values, i)
        {
            file << ',' << load.column(i) << ending;
        }
    }
}

void writeValues(Ostream& file, const loadTotals::loadList& loads)
{
    for (const loadTotals::load& load : loads)
    {
        for (const scalar value : load.values)
        {
            file << ',' << value;
        }
    }
}

} // namespace

patchLoads::patchLoads(
    const word& name, const Time& time, const dictionary& dict)
    : patchReport(name, time, dict), coverage_(describeCoverage(mesh_))
{
    patchLoads::read(dict);
}

bool patchLoads::read(const dictionary& dict)
{
    readPatches(dict, {"centre"});
    centre_ = dict.getOrDefault<point>("centre", Zero);
    return patchReport::read(dict);
}

fileName patchLoads::fileOf(const label patchi) const
{
    return csvFile(Time::timeName(time_.startTime().value()), patchi);
}

bool patchLoads::write()
{
    const loadTotals totals(mesh_, postProcess);
    if (!totals.exist())
    {
        Log << type() << ' ' << name() << ": no result at time "
            << time_.timeName() << nl << endl;
        return false;
    }

    Log << type() << ' ' << name() << ", for " << coverage_.c_str() << ':'
        << nl;
    std::string fault;
    for (const label patchi : patches_)
    {
        const loadTotals::loadList loads = totals.on(patchi, centre_);
        for (const auto& [quantity, x] : loads)
        {
            Log << "    " << mesh_.boundary()[patchi].name() << ' ' << quantity
                << ' ';
            if (log)
            {
                x.size() == 1 ? Info << x[0] : Info << vector(x[0], x[1], x[2]);
            }
            Log << nl;
        }
        if (!Pstream::master())
        {
            continue;
        }

        const auto [entry, isNew] = files_.try_emplace(patchi, fileOf(patchi));
        OFstream& file = entry->second;
        if (isNew)
        {
            writeNames(file << "time", loads, "");
            file << nl << "# For " << coverage_.c_str() << nl;
        }
        writeValues(file << time_.timeName(), loads);
        file << endl;
        fault = file.good() ? fault : file.name() + " is cut short";
    }
    resultWriter::require(time_, fault);
    Log << endl;
    return true;
}

void patchLoads::addErrors(
    const label patchi, const loadTotals::loadList& loads,
    const loadTotals::loadList& errors) const
{
    std::string fault;
    if (Pstream::master())
    {
        std::string unknown;
        for (const loadTotals::load& error : errors)
        {
            for (label i = 0; i < error.values.size(); ++i)
            {
                unknown += ",nan";
            }
        }
        const fileName path = fileOf(patchi);
        OFstream file(path + ".writing");
        writeNames(file << "time", loads, "");
        writeNames(file, errors, "Error");
        file << nl << "# For " << coverage_.c_str() << nl;

        std::ifstream old(files_.count(patchi) ? path : fileName());
        std::string line;
        for (int i = 0; std::getline(old, line); ++i)
        {
            if (i > 1 && line.rfind(time_.timeName() + ',', 0) != 0)
            {
                file << (line + unknown).c_str() << nl;
            }
        }
        writeValues(file << time_.timeName(), loads);
        writeValues(file, errors);
        file << endl;
        fault =
            file.good() && mv(file.name(), path) ? "" : path + " is cut short";
    }
    resultWriter::require(time_, fault);
}

} // namespace Foam::functionObjects
