// SPDX-License-Identifier: GPL-3.0-or-later

#include "thinMesh.H"
#include "cyclicPolyPatch.H"
#include "kineticPatches.H"
#include "meshSymmetries.H"
#include "polyMesh.H"
#include "sumOverRanks.H"
#include "unitConversion.H"

namespace Foam
{
namespace
{

//- Of a normal, for the rounding of the points
constexpr scalar angleTolerance = 1e-4;

//- Between the sides of a wedge, and from each to the plane of the axes. A
//  wider cell between mirrors is a part of a polygon, and not of a circle.
constexpr scalar widestWedge = degToRad(10.001);

bool isOnAll(const bool condition)
{
    return returnReduce(condition, andOp<bool>());
}

//- Whether all that crosses the patch comes back into the same cell
bool returnsToItsCell(const polyPatch& patch)
{
    const auto* cyclic = dynamic_cast<const cyclicPolyPatch*>(&patch);
    return cyclic ? patch.faceCells() == cyclic->neighbPatch().faceCells()
                  : meshSymmetries::isMirror(patch);
}

//- The faces of such patches at the two ends of an axis
struct endFaces
{
    std::vector<label> faces;
    std::array<vector, 2> normals{vector::zero, vector::zero};
    bool hasMirrors = false;
    bool hasCyclics = false;

    //- Whether each cell has one at each end, and they lie in two planes
    bool areWhole;

    endFaces(const polyMesh& mesh, const direction axis)
    {
        const vectorField& areas = mesh.faceAreas();
        std::vector<std::array<int, 2>> counts(mesh.nCells(), {0, 0});
        for (const polyPatch& patch : mesh.boundaryMesh())
        {
            const label size = returnsToItsCell(patch) ? patch.size() : 0;
            for (label face = patch.start(); face < patch.start() + size;
                 ++face)
            {
                const vector& area = areas[face];
                if (mag(area[axis]) > std::cos(widestWedge) * mag(area))
                {
                    faces.push_back(face);
                    normals[area[axis] > 0] += area;
                    ++counts[mesh.faceOwner()[face]][area[axis] > 0];
                    (patch.coupled() ? hasCyclics : hasMirrors) = true;
                }
            }
        }
        for (vector& normal : normals)
        {
            normal = normalised(sumOverRanks(normal));
        }
        reduce(hasMirrors, orOp<bool>());
        reduce(hasCyclics, orOp<bool>());
        areWhole = isOnAll(
            std::count(counts.begin(), counts.end(), std::array{1, 1})
                == mesh.nCells()
            && std::all_of(
                faces.begin(), faces.end(),
                [&](const label face)
                {
                    return mag(normalised(areas[face])
                               - normals[areas[face][axis] > 0])
                           < angleTolerance;
                }));
    }

    //- Whether all the other faces with an area lie along the thin direction
    bool boundPrisms(const polyMesh& mesh, const scalar noArea) const
    {
        const vector across = normalised(normals[1] - normals[0]);
        scalarField parts(mag(mesh.faceAreas() & across));
        for (const label face : faces)
        {
            parts[face] = 0;
        }
        return gMax((parts - angleTolerance * mag(mesh.faceAreas()))())
               < noArea;
    }
};

scalar noAreaOf(const polyMesh& mesh)
{
    return 1e-14 * magSqr(mesh.bounds().span());
}

} // namespace
} // namespace Foam

Foam::thinMesh::thinMesh(const polyMesh& mesh)
    : isLeftOut_(mesh.boundaryMesh().size(), false)
{
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    std::vector<label> counts(patches.size(), 0);
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        if (mesh.geometricD()[axis] == 1)
        {
            examine(mesh, axis, counts);
        }
    }

    bool isPartlyLeftOut = false;
    for (label i = 0; i < patches.nNonProcessor(); ++i)
    {
        const bool hasSides = sumOverRanks(scalar(counts[i])) > 0;
        const bool liesOnAxis =
            wedge_.exist() && !patches[i].coupled()
            && gMax(mag(patches[i].faceAreas())()) < noAreaOf(mesh);
        isLeftOut_[i] = hasSides || liesOnAxis;
        isPartlyLeftOut |= hasSides && counts[i] < patches[i].size();
    }
    if (!isOnAll(!isPartlyLeftOut))
    {
        sides_ = {};
        wedge_ = {};
        isLeftOut_.assign(patches.size(), false);
    }
}

void Foam::thinMesh::examine(
    const polyMesh& mesh, const direction axis, std::vector<label>& counts)
{
    const endFaces ends(mesh, axis);
    if (!ends.areWhole || ends.hasMirrors == ends.hasCyclics
        || !ends.boundPrisms(mesh, noAreaOf(mesh)))
    {
        return;
    }

    // Both normals of a wedge lean towards its axis
    const vector inward = ends.normals[0] + ends.normals[1];
    if (mag(inward) > angleTolerance)
    {
        vector inPlane = inward;
        inPlane[axis] = 0;
        if (wedge_.exist() || mesh.geometricD() != mesh.solutionD()
            || mag(inward) > 2 * std::sin(widestWedge / 2)
            || !isAlongAxis(inPlane, angleTolerance / mag(inward)))
        {
            return;
        }
        const direction radial = nearestAxis(inPlane);
        wedge_ = {radial, axis, -int(sign(inward[radial]))};
    }
    else if (!isAlongAxis(ends.normals[0], angleTolerance))
    {
        return;
    }

    sides_[axis] = ends.hasMirrors ? sides::mirrors : sides::cyclics;
    for (const label face : ends.faces)
    {
        counts[mesh.boundaryMesh().whichPatch(face)] += isLeftOutAlong(axis);
    }
}

Foam::vector Foam::thinMesh::alongMirrors(vector U) const
{
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        U[axis] = isMirrored(axis) ? 0 : U[axis];
    }
    return U;
}
