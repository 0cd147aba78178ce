// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallSurface.H"
#include "pointSearch.H"
#include "polyMesh.H"
#include "shapesInBox.H"
#include "unitConversion.H"

namespace Foam
{
namespace
{

// An edge that bends more than alwaysSharp is a corner, and so is one that
// bends more than neverSharp and kinkRatio times more than the edges beside it.
constexpr scalar alwaysSharp = degToRad(40.0);
constexpr scalar neverSharp = degToRad(3.0);
constexpr scalar kinkRatio = 4;

//- How near another edge's centre must be to coincide with this edge's
scalar matchRadius(const point& from, const point& to, const point& faceCentre)
{
    return 0.02 * min(mag(to - from), mag((from + to) / 2 - faceCentre));
}

//- All products of up to two of the mesh's periods and mirrors
std::vector<isometry> nearImages(const meshSymmetries& symmetries)
{
    std::vector<isometry> single(1);
    single.insert(
        single.end(), symmetries.periods().begin(), symmetries.periods().end());
    for (const auto& plane : symmetries.mirrors())
    {
        single.push_back(isometry::mirror(plane.origin, plane.normal));
    }
    std::vector<isometry> products;
    for (const isometry& first : single)
    {
        for (const isometry& second : single)
        {
            products.push_back(second.after(first));
        }
    }
    return products;
}

} // namespace

wallSurface::wallSurface(
    const polyMesh& mesh, const labelList& patches, const scalar range)
    : symmetries_(mesh), placements_(1)
{
    placements_.insert(
        placements_.end(), symmetries_.periods().begin(),
        symmetries_.periods().end());

    DynamicList<pointField> polygons;
    DynamicList<point> centres, normals;
    for (const label patchi : patches)
    {
        const polyPatch& patch = mesh.boundaryMesh()[patchi];
        forAll(patch, i)
        {
            polygons.append(patch[i].points(mesh.points()));
            centres.append(patch.faceCentres()[i]);
            normals.append(-patch.faceAreas()[i] / mag(patch.faceAreas()[i]));
        }
    }
    numbering_ = globalIndex(polygons.size());

    const auto hold = [&](const labelUList& numbers)
    {
        halo_ = rankHalo(numbering_, numbers);
        localStart_ = halo_.find(numbering_.toGlobal(0));
        polygons_ = halo_(polygons);
        centres_ = halo_(centres);
        normals_ = halo_(normals);
        joinFaces();
    };
    if (UPstream::parRun() && range < GREAT)
    {
        hold(shapesInBox(
            numbering_, polygons, placements_, boxAround(polygons)));
        hold(withRings(facesWithin(mesh, polygons, range)));
    }
    else
    {
        hold(identity(numbering_.size()));
    }

    joinMirrorImages(mesh);
    joinAcrossAxis();
    cutSharpEdges();
    sheets_ = wallSheets(*this);
}

labelList wallSurface::facesWithin(
    const polyMesh& mesh, const UList<pointField>& own,
    const scalar range) const
{
    if (range < 0)
    {
        return identity(localSize(), numbering_.toGlobal(0));
    }
    const boundBox cells(mesh.points(), false);
    const vector margin = range * vector::one;
    return shapesInBox(
        numbering_, own, nearImages(symmetries_),
        {cells.min() - margin, cells.max() + margin});
}

labelList wallSurface::withRings(const labelList& numbers) const
{
    // Four for a fit, and two more to tell which of its edges are sharp
    constexpr label nRings = 6;

    labelListList adjacent(localSize());
    forAll(adjacent, i)
    {
        for (const neighbour& edge : neighbours_[localStart_ + i])
        {
            adjacent[i].append(halo_.numbers()[edge.face]);
        }
    }

    labelHashSet all(numbers);
    labelList ring(numbers);
    for (label i = 0; i < nRings; ++i)
    {
        DynamicList<label> next;
        for (const labelList& around : rankHalo(numbering_, ring)(adjacent))
        {
            for (const label number : around)
            {
                if (all.insert(number))
                {
                    next.append(number);
                }
            }
        }
        ring.transfer(next);
    }
    return all.toc();
}

wallSurface::neighbour wallSurface::across(
    const label face, const point& from, const point& to, const label other,
    const label placement, const label mirrorPatch) const
{
    const vector normal = placements_[placement].turn & normals_[other];
    return {
        other,
        placement,
        mirrorPatch,
        (from + to) / 2,
        (to - from) / (mag(to - from) + VSMALL),
        Foam::atan2(mag(normal ^ normals_[face]), normal & normals_[face])};
}

label wallSurface::addPlacement(const isometry& placement)
{
    placements_.push_back(placement);
    return static_cast<label>(placements_.size()) - 1;
}

void wallSurface::joinFaces()
{
    DynamicList<point> edgeCentres;
    DynamicList<label> edgeFaces;
    forAll(polygons_, face)
    {
        const pointField& corners = polygons_[face];
        forAll(corners, i)
        {
            edgeCentres.append((corners[i] + corners.fcValue(i)) / 2);
            edgeFaces.append(face);
        }
    }
    const pointSearch edges(edgeCentres);

    neighbours_.assign(size(), {});
    forAll(polygons_, face)
    {
        const pointField& corners = polygons_[face];
        forAll(corners, i)
        {
            const point& from = corners[i];
            const point& to = corners.fcValue(i);
            for (label k = 0; k <= symmetries_.periods().size(); ++k)
            {
                for (const label match : edges.within(
                         placements_[k].undo((from + to) / 2),
                         matchRadius(from, to, centres_[face])))
                {
                    if (k > 0 || edgeFaces[match] != face)
                    {
                        neighbours_[face].push_back(
                            across(face, from, to, edgeFaces[match], k, -1));
                    }
                }
            }
        }
    }
}

void wallSurface::joinMirrorImages(const polyMesh& mesh)
{
    DynamicList<pointField> rimEdges;
    DynamicList<point> rimCentres, rimNormals;
    DynamicList<label> rimPatches;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (meshSymmetries::isMirror(patch) && !patch.empty())
        {
            for (label i = patch.nInternalEdges(); i < patch.nEdges(); ++i)
            {
                const vector area = patch.faceAreas()[patch.edgeFaces()[i][0]];
                rimCentres.append(patch.edges()[i].centre(patch.localPoints()));
                rimEdges.append(pointField(1, rimCentres.last()));
                rimNormals.append(area / mag(area));
                rimPatches.append(patch.index());
            }
        }
    }
    const globalIndex numbering(rimEdges.size());
    const rankHalo near(
        numbering,
        shapesInBox(numbering, rimEdges, {isometry()}, boxAround(polygons_)));
    const pointSearch rims(near(rimCentres));
    const List<vector> normals(near(rimNormals));
    const labelList patches(near(rimPatches));

    forAll(polygons_, face)
    {
        const pointField& corners = polygons_[face];
        forAll(corners, i)
        {
            const point& from = corners[i];
            const point& to = corners.fcValue(i);
            const labelList matches(rims.within(
                (from + to) / 2, matchRadius(from, to, centres_[face])));
            if (!matches.empty())
            {
                const label mirror =
                    addPlacement(isometry::mirror(from, normals[matches[0]]));
                neighbours_[face].push_back(
                    across(face, from, to, face, mirror, patches[matches[0]]));
            }
        }
    }
}

void wallSurface::joinAcrossAxis()
{
    if (!symmetries_.isWedge())
    {
        return;
    }
    forAll(polygons_, face)
    {
        for (const point& corner : polygons_[face])
        {
            if (symmetries_.radius(corner)
                < 0.02 * symmetries_.radius(centres_[face]))
            {
                const label mirror = addPlacement(
                    isometry::mirror(corner, symmetries_.radial()));
                neighbours_[face].push_back(
                    across(face, corner, corner, face, mirror, -1));
                break;
            }
        }
    }
}

bool wallSurface::isSharp(const label face, const neighbour& edge) const
{
    if (edge.angle > alwaysSharp || edge.angle < neverSharp)
    {
        return edge.angle > alwaysSharp;
    }

    // Edges in line with this one continue the same ridge and do not count
    bool isRivalled = false;
    const auto compare = [&](const label other, const isometry& placed)
    {
        for (const neighbour& rival : neighbours_[other])
        {
            const vector offset = placed(rival.edgeCentre) - edge.edgeCentre;
            const scalar along = offset & edge.edgeDirection;
            const scalar aside = mag(offset - along * edge.edgeDirection);
            isRivalled =
                isRivalled
                || (kinkRatio * rival.angle > edge.angle
                    && rival.angle < alwaysSharp
                    && mag(offset) > 0.1 * mag(centres_[face] - edge.edgeCentre)
                    && (aside > 0.3 * mag(along)
                        || (aside > 0.1 * mag(centres_[face] - edge.edgeCentre)
                            && mag((placed.turn & rival.edgeDirection)
                                   & edge.edgeDirection)
                                   > 0.9999)));
        }
    };

    for (const auto& [side, placed] :
         {std::pair(face, isometry()), std::pair(edge.face, placement(edge))})
    {
        compare(side, placed);
        for (const neighbour& next : neighbours_[side])
        {
            compare(next.face, placed.after(placement(next)));
        }
    }
    return !isRivalled;
}

bool wallSurface::jutsOut(const label face, const neighbour& edge) const
{
    const vector onward =
        placement(edge)(centres_[edge.face]) - edge.edgeCentre;
    return edge.angle > degToRad(179.0) || (onward & normals_[face]) < 0;
}

bool wallSurface::isBehind(const label face, const neighbour& edge) const
{
    // The angle that the gas fills between the two faces
    const auto opening = [&](const neighbour& one)
    { return jutsOut(face, one) ? one.angle : -one.angle; };
    const scalar near = 0.01 * mag(centres_[face] - edge.edgeCentre);
    return std::any_of(
        neighbours_[face].begin(), neighbours_[face].end(),
        [&](const neighbour& other)
        {
            return mag(other.edgeCentre - edge.edgeCentre) < near
                   && opening(other) < opening(edge) - neverSharp;
        });
}

void wallSurface::cutSharpEdges()
{
    std::vector<std::vector<neighbour>> smooth(size());
    for (label face = 0; face < size(); ++face)
    {
        for (const neighbour& edge : neighbours_[face])
        {
            if (!isSharp(face, edge))
            {
                smooth[face].push_back(edge);
            }
            else if (!isBehind(face, edge))
            {
                corners_.push_back({face, edge, jutsOut(face, edge)});
            }
        }
    }
    neighbours_.swap(smooth);
}

point wallSurface::nearestPoint(const label facei, const point& x) const
{
    const pointField& corners = polygons_[facei];
    const vector& normal = normals_[facei];

    bool isInside = true;
    point nearest = corners[0];
    forAll(corners, i)
    {
        const vector side = corners.fcValue(i) - corners[i];
        const vector offset = x - corners[i];

        // The corners run clockwise about the normal into the gas
        isInside = isInside && ((side ^ offset) & normal) <= 0;
        const scalar along = (offset & side) / (magSqr(side) + VSMALL);
        const point onSide = corners[i] + min(max(along, 0.0), 1.0) * side;
        if (magSqr(x - onSide) < magSqr(x - nearest))
        {
            nearest = onSide;
        }
    }
    return isInside ? x - ((x - centres_[facei]) & normal) * normal : nearest;
}

} // namespace Foam
