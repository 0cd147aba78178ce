// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchLoads.H"
#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "meshSymmetries.H"
#include "processorCyclicPolyPatch.H"
#include "resultWriter.H"
#include "sumOverRanks.H"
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

template<class Type>
Field<Type> between(const fvPatchField<Type>& field)
{
    if (!field.coupled())
    {
        return field;
    }
    const scalarField& own = field.patch().weights();
    return Field<Type>(
        own * field.patchInternalField()
        + (1 - own) * field.patchNeighbourField());
}

//- A patch itself, and the parts of a cyclic one that lie between ranks
std::vector<const fvPatch*> partsOf(const fvMesh& mesh, const label patchi)
{
    std::vector<const fvPatch*> parts{&mesh.boundary()[patchi]};
    for (const fvPatch& patch : mesh.boundary())
    {
        const auto* part =
            dynamic_cast<const processorCyclicPolyPatch*>(&patch.patch());
        if (part && part->referPatchID() == patchi)
        {
            parts.push_back(&patch);
        }
    }
    return parts;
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

patchLoads::totals patchLoads::throughGas(const label patchi) const
{
    const auto rho = findField<scalar>("rho");
    const auto U = findField<vector>("U");
    const auto heatFlux = findField<vector>("heatFlux");
    const auto stress = findField<symmTensor>("stress");
    const bool isKnown = heatFlux.valid() && stress.valid();

    // p is rho T in a dimensionless case, whose velocities are in sqrt(2 R T0)
    const scalar inertia = rho().dimensions().dimensionless() ? 2 : 1;

    totals sums;
    for (const fvPatch* patch : partsOf(mesh_, patchi))
    {
        const auto on = [&](const auto& field)
        { return between(field().boundaryField()[patch->index()]); };
        const scalarField mass(on(rho) * (on(U) & patch->Sf()));
        sums.area += sum(patch->magSf());
        sums.mass += sum(mass);
        if (isKnown)
        {
            const vectorField force(
                (on(stress) & patch->Sf()) + inertia * mass * on(U));
            sums.heat += sum(on(heatFlux) & patch->Sf());
            sums.force += sum(force);
            sums.moment += sum((patch->Cf() - centre_) ^ force);
        }
    }
    const scalar scale = isKnown ? 1 : std::nan("");
    return {
        sumOverRanks(sums.area), scale * sumOverRanks(sums.heat),
        sumOverRanks(sums.mass), scale * sumOverRanks(sums.force),
        scale * sumOverRanks(sums.moment)};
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
    std::string fault;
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
        const bool isInGas = polyPatch::constraintType(patch.type());
        const totals sums =
            isInGas ? throughGas(patchi)
                    : totals{
                        gSum(patch.magSf()), total(heat), total(mass),
                        total(traction), moment(traction)};
        add("area", sums.area);
        add("heatFlow", sums.heat);
        add("massFlow", sums.mass);
        add("force", sums.force);
        add("moment", sums.moment);
        if (scaledHeat.valid() && scaledTraction.valid())
        {
            const scalar known = isInGas ? std::nan("") : 1;
            add("scaledHeatFlow", known * total(scaledHeat));
            add("scaledForce", known * total(scaledTraction));
            add("scaledMoment", known * moment(scaledTraction));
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
        fault = file.good() ? fault : file.name() + " is cut short";
    }
    resultWriter::require(time_, fault);
    Log << endl;
    return true;
}

} // namespace Foam::functionObjects
