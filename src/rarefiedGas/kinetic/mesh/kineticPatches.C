// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticPatches.H"
#include "cyclicFvPatch.H"
#include "emptyFvPatch.H"
#include "fvMesh.H"
#include "meshSymmetries.H"
#include "processorFvPatch.H"
#include "wedgeFvPatch.H"

namespace Foam
{
namespace
{

//- A wedge whose cells have not been collapsed has faces without area there
bool liesOnAxis(const polyPatch& patch)
{
    const polyMesh& mesh = patch.boundaryMesh().mesh();
    if (patch.coupled() || mesh.geometricD() == mesh.solutionD())
    {
        return false;
    }
    const scalar largest = gMax(mag(patch.faceAreas())());
    return largest >= 0 && largest < 1e-14 * magSqr(mesh.bounds().span());
}

} // namespace
} // namespace Foam

Foam::wedgeAxes Foam::wedgeOf(const fvMesh& mesh)
{
    const meshSymmetries symmetries(mesh);
    if (!symmetries.isWedge())
    {
        return {};
    }
    if (!isAlongAxis(symmetries.radial(), 1e-4))
    {
        FatalErrorInFunction << "The axis of the wedge in constant/polyMesh is "
                             << (symmetries.radial() ^ symmetries.azimuthal())
                             << ", and boltzmannFoam needs it along x, y or z."
                             << nl << "Turn the mesh (transformPoints)."
                             << exit(FatalError);
    }
    const direction radial = nearestAxis(symmetries.radial());
    return {
        radial, nearestAxis(symmetries.azimuthal()),
        int(sign(symmetries.radial()[radial]))};
}

Foam::patchKind Foam::kindOf(const fvPatch& patch)
{
    if (isA<emptyFvPatch>(patch) || isA<wedgeFvPatch>(patch)
        || liesOnAxis(patch.patch()))
    {
        return patchKind::empty;
    }
    if (meshSymmetries::isMirror(patch.patch()))
    {
        return patchKind::mirror;
    }
    if (isA<processorFvPatch>(patch) || isA<cyclicFvPatch>(patch))
    {
        return isA<cyclicFvPatch>(patch)
                       && refCast<const coupledFvPatch>(patch).parallel()
                   ? patchKind::cyclic
                   : patchKind::processor;
    }
    return patchKind::physical;
}
