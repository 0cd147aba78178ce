// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshChecks.H"
#include "cyclicPolyPatch.H"
#include "emptyPolyPatch.H"
#include "fvMesh.H"
#include "meshSymmetries.H"
#include "nearestAxis.H"
#include "processorPolyPatch.H"
#include "regionSplit.H"
#include "wedgePolyPatch.H"

namespace Foam
{
namespace
{

constexpr const char* strayFaceRemedy =
    "Faces that are left out of 'boundary' in system/blockMeshDict become "
    "empty. If a wall or an opening is among them, give it a patch of its own.";

//- Beyond rounding, and the faces without area on the axis of a wedge
bool liesAcross(const polyPatch& patch, const direction axis)
{
    const vector span = patch.boundaryMesh().mesh().bounds().span();
    const vectorField areas(patch.faceAreas());
    return gSum(mag(areas.component(axis))())
           > max(1e-4 * gSum(mag(areas)()), 1e-14 * magSqr(span));
}

//- Whether every cell has an empty face at each end of the axis
bool isOneCellThick(const fvMesh& mesh, const direction axis)
{
    constexpr int low = 1, high = 2;
    std::vector<int> ends(mesh.nCells(), 0);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0; isA<emptyPolyPatch>(patch) && i < patch.size(); ++i)
        {
            const vector& area = mesh.faceAreas()[patch.start() + i];
            if (mag(area[axis]) > mag(area) / 2)
            {
                ends[patch.faceCells()[i]] |= area[axis] < 0 ? low : high;
            }
        }
    }
    return returnReduce(
        std::count(ends.begin(), ends.end(), low | high) == mesh.nCells(),
        andOp<bool>());
}

//- Nothing is solved along an empty axis, whatever lies across it
void checkEmptyAxis(const fvMesh& mesh, const direction axis)
{
    if (mesh.solutionD()[axis] > 0 || isOneCellThick(mesh, axis))
    {
        return;
    }
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    word empty;
    word ignored;
    for (label i = 0; i < patches.nNonProcessor(); ++i)
    {
        const polyPatch& patch = patches[i];
        if (!meshSymmetries::isMirror(patch) && liesAcross(patch, axis))
        {
            (isA<emptyPolyPatch>(patch) ? empty : ignored) = patch.name();
        }
    }
    if (empty.empty())
    {
        return;
    }

    const std::string fault =
        "Patch " + empty + " of type empty in constant/polyMesh/boundary"
        + " has faces normal to " + vector::componentNames[axis]
        + ", so nothing is solved along that axis";
    if (!ignored.empty())
    {
        FatalErrorInFunction << fault.c_str() << ", though patch " << ignored
                             << " lies across it." << nl << strayFaceRemedy
                             << exit(FatalError);
    }

    // Some such meshes give the right result, and did so in release 2661217
    WarningInFunction << fault.c_str() << ", and the result may be wrong"
                      << " unless the mesh is one cell thick there." << nl
                      << "    " << strayFaceRemedy << nl << endl;
}

} // namespace
} // namespace Foam

bool Foam::isConstraint(const polyPatch& patch)
{
    return isA<emptyPolyPatch>(patch) || isA<wedgePolyPatch>(patch)
           || isA<processorPolyPatch>(patch) || isA<cyclicPolyPatch>(patch)
           || meshSymmetries::isMirror(patch);
}

void Foam::requireKnownPatches(const fvMesh& mesh)
{
    const auto isSlanted = [](const vector& area)
    { return !isAlongAxis(area, M_SQRT2 * 1e-4); };

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto refuse = [&](const char* reason, const std::string& remedy)
        {
            FatalErrorInFunction
                << "Patch " << patch.name() << " of type " << patch.type()
                << " in constant/polyMesh/boundary " << reason << nl
                << remedy.c_str() << exit(FatalError);
        };
        if (!isConstraint(patch)
            && (polyPatch::constraintType(patch.type()) || patch.coupled()
                || patch.type() == "overset"))
        {
            refuse(
                "is not supported.", "Use wall, patch, symmetryPlane, "
                                     "symmetry, cyclic, wedge or empty.");
        }
        const vectorField::subField areas(patch.faceAreas());
        if (isA<emptyPolyPatch>(patch)
            && returnReduce(
                std::any_of(areas.begin(), areas.end(), isSlanted),
                orOp<bool>()))
        {
            refuse(
                "is not normal to x, y or z, as OpenFOAM requires.",
                std::string("Turn the mesh (transformPoints).\n")
                    + strayFaceRemedy);
        }
    }
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        checkEmptyAxis(mesh, axis);
    }
}

bool Foam::isFaceless(const polyPatch& patch)
{
    return !polyPatch::constraintType(patch.type())
           && returnReduce(patch.empty(), andOp<bool>());
}

void Foam::requireOneRegion(const fvMesh& mesh)
{
    const label nRegions = regionSplit(mesh).nRegions();
    if (nRegions > 1)
    {
        FatalErrorInFunction << "The mesh in constant/polyMesh has " << nRegions
                             << " parts that the gas cannot pass between." << nl
                             << "Solve each as a case of its own "
                                "(splitMeshRegions), or join them."
                             << exit(FatalError);
    }
}

void Foam::requireForceAlongMirrors(const fvMesh& mesh, const vector& force)
{
    for (const fvPatch& patch : mesh.boundary())
    {
        if (meshSymmetries::isMirror(patch.patch())
            && gMax(mag(force & patch.nf())) > 1e-5 * mag(force))
        {
            FatalErrorInFunction
                << "The force in constant/gasProperties crosses the symmetry"
                << " patch " << patch.name() << ", so the flow is not symmetric"
                << " about it. Mesh both sides." << exit(FatalError);
        }
    }
}

void Foam::requireForceAlongAxis(const fvMesh& mesh, const vector& force)
{
    const meshSymmetries symmetries(mesh);
    scalar across =
        mag(force & symmetries.radial()) + mag(force & symmetries.azimuthal());
    for (const isometry& period : symmetries.periods())
    {
        const scalar turn = mag(period.turn - tensor::I);
        across += turn > 1e-6 ? mag((period.turn & force) - force) / turn : 0;
    }
    if (across > 1e-4 * mag(force))
    {
        FatalErrorInFunction
            << "The force in constant/gasProperties crosses the axis of the "
            << (symmetries.isWedge() ? "wedge" : "rotational cyclic patches")
            << ", so the flow is not the same all round it. Give a force along"
            << " the axis, or mesh the whole domain." << exit(FatalError);
    }
}
