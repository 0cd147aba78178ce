// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshChecks.H"
#include "fvMesh.H"
#include "meshSymmetries.H"
#include "regionSplit.H"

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
