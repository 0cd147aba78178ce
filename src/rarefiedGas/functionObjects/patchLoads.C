// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchLoads.H"
#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "meshSymmetries.H"
#include "unitConversion.H"

#include <vector>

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
    for (const auto& plane : symmetries.mirrors())
    {
        parts << "; one side of " << mesh.boundaryMesh()[plane.patch].name();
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

struct row
{
    std::vector<std::pair<word, scalar>> columns;

    void add(const word& name, const scalar value)
    {
        columns.emplace_back(name, value);
    }

    void add(const word& name, const vector& value)
    {
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            add(name + vector::componentNames[i], value[i]);
        }
    }
};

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

bool patchLoads::write()
{
    const auto heat = findField<scalar>("wallHeatFlux");
    const auto mass = findField<scalar>("boundaryMassFlux");
    const auto traction = findField<vector>("wallTraction");
    const auto scaledHeat = findField<scalar>("scaledHeatFlux");
    const auto scaledTraction = findField<vector>("scaledTraction");
    if (!heat.valid() || !mass.valid() || !traction.valid())
    {
        Log << type() << ' ' << name() << ": no result at time "
            << time_.timeName() << nl << endl;
        return false;
    }

    Log << type() << ' ' << name() << ", for " << coverage_.c_str() << ':'
        << nl;
    for (const label patchi : patches_)
    {
        const fvPatch& patch = mesh_.boundary()[patchi];
        const auto total = [&](const auto& field)
        { return gSum(patch.magSf() * field().boundaryField()[patchi]); };
        const auto moment = [&](const auto& field)
        {
            return gSum(
                patch.magSf()
                * ((patch.Cf() - centre_) ^ field().boundaryField()[patchi]));
        };

        row loads;
        const auto add = [&](const word& quantity, const auto& value)
        {
            loads.add(quantity, value);
            Log << "    " << patch.name() << ' ' << quantity << ' ' << value
                << nl;
        };
        add("area", gSum(patch.magSf()));
        add("heatFlow", total(heat));
        add("massFlow", total(mass));
        add("force", total(traction));
        add("moment", moment(traction));
        if (scaledHeat.valid() && scaledTraction.valid())
        {
            add("scaledHeatFlow", total(scaledHeat));
            add("scaledForce", total(scaledTraction));
            add("scaledMoment", moment(scaledTraction));
        }
        if (!Pstream::master())
        {
            continue;
        }

        const auto [entry, isNew] = files_.try_emplace(
            patchi, csvFile(Time::timeName(time_.startTime().value()), patchi));
        OFstream& file = entry->second;
        if (isNew)
        {
            file << "time";
            for (const auto& column : loads.columns)
            {
                file << ',' << column.first;
            }
            file << nl << "# For " << coverage_.c_str() << nl;
        }
        file << time_.timeName();
        for (const auto& column : loads.columns)
        {
            file << ',' << column.second;
        }
        file << endl;
    }
    Log << endl;
    return true;
}

} // namespace Foam::functionObjects
