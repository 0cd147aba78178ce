// SPDX-License-Identifier: GPL-3.0-or-later

#include "coarserMesh.H"
#include "cellPairs.H"
#include "edgeCollapse.H"
#include "meshParts.H"
#include "meshSheets.H"
#include "Time.H"
#include "fvPatchFieldMapper.H"

namespace Foam
{
namespace
{

struct meanOfFaces : fvPatchFieldMapper
{
    labelListList sources;
    scalarListList shares;

    label size() const override { return sources.size(); }
    bool direct() const override { return false; }
    bool hasUnmapped() const override { return false; }
    const labelListList& addressing() const override { return sources; }
    const scalarListList& weights() const override { return shares; }
};

} // namespace
} // namespace Foam

Foam::coarserMesh::coarserMesh(
    const fvMesh& fine, const step kind, const coarserMesh* last,
    const Time& time)
    : fine_(fine)
{
    switch (kind)
    {
    case step::collapse:
        build(partsOfCollapse(fine, collapseEdges(fine)), time);
        break;
    case step::firstPairing:
        pair(labelList(fine.nFaces(), 0), 0, time);
        break;
    case step::nextPairing:
        pair(last->merges_, last->leastMerges_ + 1, time);
    }
}

void Foam::coarserMesh::pair(
    const labelList& merges, const label leastMerges, const Time& time)
{
    leastMerges_ = leastMerges;
    const labelList partners = pairCells(fine_, merges, leastMerges);
    build(partsOfPairs(fine_, partners), time);

    merges_.resize(faceSources_.size());
    forAll(merges_, face)
    {
        const labelList& sources = faceSources_[face];
        merges_[face] = max(merges[sources.first()], merges[sources.last()])
                        + sources.size() - 1;
    }

    // Cells that were in no layers have been coarsened in no one direction
    forAll(fine_.faceNeighbour(), face)
    {
        const label a = fine_.faceOwner()[face];
        const label b = fine_.faceNeighbour()[face];
        if (partners[a] == b && faceOpposite(fine_, a, face) < 0
            && faceOpposite(fine_, b, face) < 0)
        {
            UIndirectList<label>(merges_, mesh_->cells()[cellMap_[a]]) =
                leastMerges + 1;
        }
    }
}

void Foam::coarserMesh::build(meshParts parts, const Time& time)
{
    cellMap_.transfer(parts.cellMap);
    cellSources_.transfer(parts.cellSources);

    std::vector<meshParts::polygon>& all = parts.inner;
    for (meshParts::polygon& own : all)
    {
        if (own.neighbour < own.owner)
        {
            std::swap(own.owner, own.neighbour);
            own.corners.flip();
        }
    }
    std::stable_sort(
        all.begin(), all.end(),
        [](const auto& a, const auto& b) {
            return std::tie(a.owner, a.neighbour)
                   < std::tie(b.owner, b.neighbour);
        });
    labelList starts(1, label(all.size()));
    for (const std::vector<meshParts::polygon>& patch : parts.outer)
    {
        all.insert(all.end(), patch.begin(), patch.end());
        starts.append(label(all.size()));
    }

    faceList corners(starts.last());
    labelList owners(starts.last());
    labelList neighbours(starts.last());
    faceSources_.resize(starts.last());
    bitSet isKept(fine_.nPoints());
    forAll(corners, i)
    {
        corners[i].transfer(all[i].corners);
        faceSources_[i].transfer(all[i].sources);
        owners[i] = all[i].owner;
        neighbours[i] = all[i].neighbour;
        isKept.set(corners[i]);
    }
    neighbours.resize(starts.first());
    const labelList keptPoints = isKept.sortedToc();
    const labelList pointMap = invert(fine_.nPoints(), keptPoints);
    for (face& own : corners)
    {
        inplaceRenumber(pointMap, own);
    }

    // So it reads fvSchemes and fvSolution, and finds no mesh of its own
    mesh_ = std::make_unique<fvMesh>(
        IOobject(
            fvMesh::defaultRegion, time.timeName(), time,
            IOobject::READ_IF_PRESENT),
        pointField(fine_.points(), keptPoints), std::move(corners),
        std::move(owners), std::move(neighbours));
    List<polyPatch*> patches(fine_.boundaryMesh().size());
    forAll(patches, i)
    {
        patches[i] = fine_.boundaryMesh()[i]
                         .clone(
                             mesh_->boundaryMesh(), i,
                             starts[i + 1] - starts[i], starts[i])
                         .ptr();
    }
    mesh_->addFvPatches(patches);
}

template<class Type>
Foam::tmp<Foam::GeometricField<Type, Foam::fvPatchField, Foam::volMesh>>
Foam::coarserMesh::averaged(
    const GeometricField<Type, fvPatchField, volMesh>& fine) const
{
    auto result = tmp<GeometricField<Type, fvPatchField, volMesh>>::New(
        IOobject(
            fine.name(), mesh_->time().timeName(), *mesh_, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        *mesh_, dimensioned<Type>(fine.dimensions(), Zero));
    result.ref().primitiveFieldRef() = averaged(fine.primitiveField());

    for (const fvPatch& patch : mesh_->boundary())
    {
        const fvPatch& old = fine_.boundary()[patch.index()];
        meanOfFaces mapper;
        mapper.sources =
            SubList<labelList>(faceSources_, patch.size(), patch.start());
        mapper.shares.resize(patch.size());
        forAll(patch, i)
        {
            for (label& face : mapper.sources[i])
            {
                face -= old.start();
            }
            const scalarField areas(
                scalarField(old.magSf(), mapper.sources[i]) + VSMALL);
            mapper.shares[i] = areas / sum(areas);
        }
        result.ref().boundaryFieldRef().set(
            patch.index(),
            fvPatchField<Type>::New(
                fine.boundaryField()[patch.index()], patch, result(), mapper));
    }
    return result;
}

template Foam::tmp<Foam::volScalarField>
Foam::coarserMesh::averaged(const volScalarField&) const;
template Foam::tmp<Foam::volVectorField>
Foam::coarserMesh::averaged(const volVectorField&) const;
