// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshSymmetries.H"
#include "gatherAll.H"
#include "polyMesh.H"
#include "processorCyclicPolyPatch.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"
#include "syncTools.H"
#include "wedgePolyPatch.H"

namespace Foam
{

namespace
{

using plane = meshSymmetries::mirrorPlane;

//- A patch with more is curved, and mirrors nothing as a whole
constexpr label mostPlanes = 12;

void addIfNew(DynamicList<plane>& planes, const plane& candidate)
{
    if (planes.size() <= mostPlanes
        && std::none_of(
            planes.begin(), planes.end(),
            [&](const plane& known) { return known.isSame(candidate); }))
    {
        planes.append(candidate);
    }
}

List<plane> planesOf(const polyPatch& patch)
{
    const scalarField areas(mag(patch.faceAreas()));
    const scalar area = gSum(areas);
    const vector netArea = gSum(patch.faceAreas());
    const point centre = gSum(areas * patch.faceCentres()) / (area + VSMALL);
    const vector normal = netArea / (mag(netArea) + VSMALL);
    const scalar size = gMax(mag(patch.faceCentres() - centre));
    const scalar spread = gMax(mag((patch.faceCentres() - centre) & normal));
    if (mag(netArea) > (1 - 1e-6) * area && spread <= 1e-2 * size)
    {
        return List<plane>(1, {patch.index(), centre, normal});
    }

    DynamicList<plane> own;
    forAll(patch, i)
    {
        addIfNew(
            own, {patch.index(), patch.faceCentres()[i],
                  patch.faceAreas()[i] / areas[i]});
    }
    DynamicList<vector> parts;
    for (const plane& one : own)
    {
        parts.append(one.origin);
        parts.append(one.normal);
    }
    const vectorField all(gatherAll(parts));
    DynamicList<plane> planes;
    for (label i = 0; i < all.size(); i += 2)
    {
        addIfNew(planes, {patch.index(), all[i], all[i + 1]});
    }
    return planes.size() > mostPlanes ? List<plane>() : List<plane>(planes);
}

} // namespace

bool meshSymmetries::mirrorPlane::isSame(const mirrorPlane& other) const
{
    const vector step = other.origin - origin;
    return (other.normal & normal) > 1 - 1e-7
           && mag(step & normal) <= 1e-4 * mag(step);
}

meshSymmetries::meshSymmetries(const polyMesh& mesh)
    : nDimensions_(mesh.nGeometricD()),
      resolved_(
          mesh.geometricD().x() > 0, 0, 0, mesh.geometricD().y() > 0, 0,
          mesh.geometricD().z() > 0)
{
    findPlanes(mesh);
    findPeriods(mesh);
}

bool meshSymmetries::isMirror(const polyPatch& patch)
{
    return isA<symmetryPlanePolyPatch>(patch) || isA<symmetryPolyPatch>(patch);
}

void meshSymmetries::findPlanes(const polyMesh& mesh)
{
    DynamicList<mirrorPlane> sides;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!isMirror(patch) && !isA<wedgePolyPatch>(patch))
        {
            continue;
        }
        (isMirror(patch) ? mirrors_ : sides).append(planesOf(patch));
    }

    for (const mirrorPlane& side : sides)
    {
        const mirrorPlane& first = sides[0];
        if ((side.normal & first.normal) < 0)
        {
            const vector inward = first.normal + side.normal;
            wedgeAngle_ = 2 * Foam::asin(mag(inward) / 2);
            radial_ = -inward / mag(inward);
            azimuthal_ = normalised(first.normal - side.normal);
            radiusAtOrigin_ =
                ((first.origin & first.normal) + (side.origin & side.normal))
                / mag(inward);
        }
    }
}

void meshSymmetries::findPeriods(const polyMesh& mesh)
{
    // Component by component, so that the exchange does not transform them
    pointField partners(SubList<point>(
        mesh.faceCentres(), mesh.nBoundaryFaces(), mesh.nInternalFaces()));
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        scalarField component(partners.component(i));
        syncTools::swapBoundaryFaceList(mesh, component);
        partners.replace(i, component);
    }

    DynamicList<tensor> turns;
    DynamicList<vector> shifts;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!patch.empty()
            && (isA<cyclicPolyPatch>(patch)
                || isA<processorCyclicPolyPatch>(patch)))
        {
            const auto& coupled = refCast<const coupledPolyPatch>(patch);
            turns.append(
                coupled.parallel() ? tensor::I : coupled.forwardT()[0]);
            shifts.append(
                patch.faceCentres()[0]
                - (turns.last()
                   & partners[patch.start() - mesh.nInternalFaces()]));
        }
    }

    const tensorField allTurns(gatherAll(turns));
    const vectorField allShifts(gatherAll(shifts));
    forAll(allTurns, i)
    {
        bool isNew = true;
        for (const isometry& known : periods_)
        {
            isNew = isNew
                    && (mag(known.turn - allTurns[i]) > 1e-4
                        || mag(known.shift - allShifts[i])
                               > 1e-4 * mag(resolved_ & mesh.bounds().span()));
        }
        if (isNew)
        {
            periods_.append({allTurns[i], allShifts[i]});
        }
    }
}

} // namespace Foam
