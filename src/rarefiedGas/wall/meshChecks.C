// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshChecks.H"
#include "cyclicPolyPatch.H"
#include "emptyPolyPatch.H"
#include "fvMesh.H"
#include "meshSymmetries.H"
#include "processorPolyPatch.H"
#include "regionSplit.H"
#include "wedgePolyPatch.H"

bool Foam::isConstraint(const polyPatch& patch)
{
    return isA<emptyPolyPatch>(patch) || isA<wedgePolyPatch>(patch)
           || isA<processorPolyPatch>(patch) || isA<cyclicPolyPatch>(patch)
           || meshSymmetries::isMirror(patch);
}

void Foam::requireKnownPatches(const fvMesh& mesh)
{
    const auto isSlanted = [](const vector& area)
    { return cmptMax(cmptMag(area)) < (1 - 1e-8) * mag(area); };

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto refuse = [&](const char* reason, const char* remedy)
        {
            FatalErrorInFunction
                << "Patch " << patch.name() << " of type " << patch.type()
                << " in constant/polyMesh/boundary " << reason << nl << remedy
                << exit(FatalError);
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
                "Turn the mesh (transformPoints).");
        }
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
