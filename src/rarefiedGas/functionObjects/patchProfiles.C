// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchProfiles.H"
#include "OFstream.H"
#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "gatherAll.H"
#include "linkOperators.H"
#include "meshSymmetries.H"
#include "resultWriter.H"

#include <vector>

namespace Foam::functionObjects
{

defineTypeNameAndDebug(patchProfiles, 0);
addToRunTimeSelectionTable(functionObject, patchProfiles, dictionary);

namespace
{

//- Columns over the faces of one patch on all ranks; position comes first
class table
{
    std::vector<std::pair<word, scalarField>> columns_;

public:
    void add(const word& name, const scalarField& values)
    {
        columns_.emplace_back(name, gatherOnMaster(values));
    }

    void add(const word& name, const vectorField& values)
    {
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            add(name + vector::componentNames[i], values.component(i)());
        }
    }

    //- False if it could not
    bool write(const fileName& path) const
    {
        const scalarField* key = &columns_[0].second;
        for (direction i = 1; i < vector::nComponents && !key->empty(); ++i)
        {
            const scalarField& other = columns_[i].second;
            key =
                max(other) - min(other) > max(*key) - min(*key) ? &other : key;
        }
        labelList order;
        sortedOrder(*key, order);

        OFstream file(path);
        for (const auto& column : columns_)
        {
            file << column.first << (&column == &columns_.back() ? '\n' : ',');
        }
        for (const label face : order)
        {
            for (const auto& column : columns_)
            {
                file << column.second[face]
                     << (&column == &columns_.back() ? '\n' : ',');
            }
        }
        file.flush();
        return file.good();
    }
};

labelList physicalPatches(const fvMesh& mesh)
{
    labelList patches;
    for (const fvPatch& patch : mesh.boundary())
    {
        if (!polyPatch::constraintType(patch.type()))
        {
            patches.append(patch.index());
        }
    }
    return patches;
}

//- Gives a field's values on patches, to second order on the symmetry ones
class patchSampler
{
    const cellLinks links_;
    const linkGradient gradient_;

public:
    explicit patchSampler(const fvMesh& mesh)
        : links_(mesh, {}, physicalPatches(mesh)),
          gradient_(
              links_, meshSymmetries(mesh), boolList(links_.nOpen(), true))
    {
    }

    template<class Type>
    Field<Type> operator()(
        const GeometricField<Type, fvPatchField, volMesh>& field,
        const label patchi) const
    {
        Field<Type> values(field.boundaryField()[patchi]);
        if (!meshSymmetries::isMirror(field.mesh().boundaryMesh()[patchi]))
        {
            return values;
        }

        Field<Type> nodes(field.primitiveField());
        nodes.resize(links_.nNodes() - links_.nOpen(), Zero);
        for (const label other : physicalPatches(field.mesh()))
        {
            nodes.append(field.boundaryField()[other]);
        }
        links_.updateImages(nodes);
        const auto gradient = gradient_(nodes);
        forAll(values, i)
        {
            values[i] = faceValue(
                links_, links_.patchStart(patchi) + i, nodes, gradient);
        }
        return values;
    }
};

} // namespace

patchProfiles::patchProfiles(
    const word& name, const Time& time, const dictionary& dict)
    : patchReport(name, time, dict)
{
    patchProfiles::read(dict);
}

bool patchProfiles::read(const dictionary& dict)
{
    readPatches(dict, {"fields"});
    fields_ = dict.getOrDefault<wordList>(
        "fields", {"T", "U", "rho", "p", "wallHeatFlux"});
    return patchReport::read(dict);
}

bool patchProfiles::write()
{
    std::vector<table> tables(patches_.size());
    forAll(patches_, i)
    {
        const fvPatch& patch = mesh_.boundary()[patches_[i]];
        tables[i].add("", patch.Cf());
        tables[i].add("n", vectorField(-patch.nf()));
        tables[i].add("area", patch.magSf());
    }

    const patchSampler sample(mesh_);
    for (const word& fieldName : fields_)
    {
        const auto addIfFound = [&](const auto& field)
        {
            for (label i = 0; field.valid() && i < patches_.size(); ++i)
            {
                tables[i].add(fieldName, sample(field(), patches_[i]));
            }
            return field.valid();
        };
        if (!addIfFound(findField<scalar>(fieldName))
            && !addIfFound(findField<vector>(fieldName)))
        {
            Info << type() << ' ' << name() << ": no field " << fieldName
                 << " at time " << time_.timeName() << ", so no such column"
                 << nl;
        }
    }

    std::string fault;
    for (label i = 0; Pstream::master() && i < patches_.size(); ++i)
    {
        const fileName path = csvFile(time_.timeName(), patches_[i]);
        fault = tables[i].write(path) ? fault : path + " is cut short";
    }
    resultWriter::require(time_, fault);
    return true;
}

} // namespace Foam::functionObjects
