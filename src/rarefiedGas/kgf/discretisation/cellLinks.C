// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellLinks.H"
#include "IPstream.H"
#include "OPstream.H"
#include "cyclicFvPatch.H"
#include "fvMesh.H"
#include "meshSymmetries.H"
#include "processorFvPatch.H"
#include "transform.H"
#include "volMesh.H"
#include "wedgeFvPatch.H"

namespace Foam
{
namespace
{

bool reflects(const fvPatch& patch)
{
    return meshSymmetries::isMirror(patch.patch()) || isA<wedgeFvPatch>(patch);
}

} // namespace

cellLinks::cellLinks(
    const fvMesh& mesh, const labelList& wallPatches,
    const labelList& openPatches)
    : mesh_(mesh), nCells_(mesh.nCells()), nInternal_(mesh.nInternalFaces()),
      patchStart_(mesh.boundary().size(), -1),
      owner_(SubList<label>(mesh.faceOwner(), nInternal_)),
      neighbour_(mesh.faceNeighbour()), volume_(mesh.cellVolumes()),
      area_(SubList<vector>(mesh.faceAreas(), nInternal_)), delta_(nInternal_),
      toFace_(nInternal_), totalVolume_(gSum(volume_))
{
    const vectorField& centres = mesh.cellCentres();
    forAll(owner_, link)
    {
        delta_[link] = centres[neighbour_[link]] - centres[owner_[link]];
        toFace_[link] = mesh.faceCentres()[link] - centres[owner_[link]];
    }

    for (const fvPatch& patch : mesh.boundary())
    {
        if (patch.coupled() || reflects(patch))
        {
            addPatch(patch.index());
        }
    }
    nInterior_ = size();

    scalar wallArea = 0;
    for (const label patchi : wallPatches)
    {
        addPatch(patchi);
        wallArea += gSum(mag(mesh.boundaryMesh()[patchi].faceAreas()));
    }
    nWalls_ = size() - nInterior_;
    gap_ = wallArea > 0 ? 2 * totalVolume_ / wallArea : mesh.bounds().mag();

    for (const label patchi : openPatches)
    {
        addPatch(patchi);
    }

    areaByDistance_ = magSqr(area_) / (area_ & delta_);
    fraction_ = (area_ & toFace_) / (area_ & delta_);
}

void cellLinks::addPatch(const label patchi)
{
    const fvPatch& patch = mesh_.boundary()[patchi];
    const vectorField areas(patch.patch().faceAreas());
    const vectorField toFace(
        patch.patch().faceCentres() - patch.patch().faceCellCentres());
    vectorField delta(toFace);

    if (patch.coupled())
    {
        delta = patch.delta();
    }
    else if (reflects(patch))
    {
        const vectorField normals(areas / mag(areas));
        delta = 2 * (normals & toFace) * normals;

        tensorField turns(tensor::I - 2 * normals * normals);
        if (isA<wedgeFvPatch>(patch))
        {
            turns = refCast<const wedgeFvPatch>(patch).cellT();
        }
        reflected_.append(identity(patch.size(), size()));
        reflections_.append(turns);
    }

    patchStart_[patchi] = size();
    neighbour_.append(identity(patch.size(), nNodes()));
    owner_.append(patch.faceCells());
    area_.append(areas);
    delta_.append(delta);
    toFace_.append(toFace);
}

template<class Type>
void cellLinks::updateImages(Field<Type>& nodes) const
{
    const auto imagesOf = [&](const fvPatch& patch)
    { return &nodes[neighbour_[patchStart_[patch.index()]]]; };

    const label firstRequest = UPstream::nRequests();
    List<List<Type>> sent(mesh_.boundary().size());
    for (const fvPatch& patch : mesh_.boundary())
    {
        if (patch.size() && isA<processorFvPatch>(patch))
        {
            const auto& shared = refCast<const processorFvPatch>(patch);
            List<Type>& own = sent[patch.index()];
            own = UIndirectList<Type>(nodes, patch.faceCells());
            const auto bytes =
                static_cast<std::streamsize>(own.size() * sizeof(Type));
            UIPstream::read(
                UPstream::commsTypes::nonBlocking, shared.neighbProcNo(),
                reinterpret_cast<char*>(imagesOf(patch)), bytes, shared.tag(),
                shared.comm());
            UOPstream::write(
                UPstream::commsTypes::nonBlocking, shared.neighbProcNo(),
                reinterpret_cast<const char*>(own.cdata()), bytes, shared.tag(),
                shared.comm());
        }
        else if (patch.size() && isA<cyclicFvPatch>(patch))
        {
            const labelUList& cells =
                refCast<const cyclicFvPatch>(patch).neighbFvPatch().faceCells();
            forAll(cells, i)
            {
                imagesOf(patch)[i] = nodes[cells[i]];
            }
        }
    }

    forAll(reflected_, i)
    {
        const label link = reflected_[i];
        nodes[neighbour_[link]] =
            transform(reflections_[i], nodes[owner_[link]]);
    }
    UPstream::waitRequests(firstRequest);

    for (const fvPatch& patch : mesh_.boundary())
    {
        if (patch.size() && patch.coupled()
            && !refCast<const coupledFvPatch>(patch).parallel())
        {
            const tensor& turn =
                refCast<const coupledFvPatch>(patch).forwardT()[0];
            Type* images = imagesOf(patch);
            forAll(patch, i)
            {
                images[i] = transform(turn, images[i]);
            }
        }
    }
}

template void cellLinks::updateImages(scalarField&) const;
template void cellLinks::updateImages(vectorField&) const;
template void cellLinks::updateImages(tensorField&) const;

} // namespace Foam
