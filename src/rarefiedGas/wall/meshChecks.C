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
