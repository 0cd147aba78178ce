// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshParts.H"
#include "meshCorners.H"
#include "pairedFaces.H"
#include "polyMesh.H"

#include <map>
#include <set>

namespace Foam
{
namespace
{

face moved(const labelUList& points, const labelList& targets)
{
    return face(
        withoutRepeats(labelList(UIndirectList<label>(targets, points))));
}

std::set<label> nameOf(const face& own)
{
    return {own.begin(), own.end()};
}

//- Of cells or faces, some of which a collapse has flattened
struct survivors
{
    //- The places of those that are left
    DynamicList<label> left;

    //- For each of all: the nearest that is left, as a place in that list
    labelList nearest;

    //- For each that is left: those that are nearest to it, or else itself
    labelListList sources;

    template<class Corners>
    survivors(
        const UList<Corners>& all, const labelList& targets,
        const meshCorners& flat, const pointField& points)
        : nearest(all.size(), 0)
    {
        const auto centreOf = [&](const labelList& corners)
        {
            point sum = Zero;
            for (const label i : corners)
            {
                sum += points[i];
            }
            return point(sum / scalar(corners.size()));
        };
        DynamicList<point> centres;
        std::map<label, std::vector<label>> atPoint;
        forAll(all, i)
        {
            const labelList after = flat.of(moved(all[i], targets));
            if (after.size() == flat.of(all[i]).size())
            {
                for (const label corner : after)
                {
                    atPoint[corner].push_back(left.size());
                }
                left.append(i);
                centres.append(centreOf(after));
            }
        }
        forAll(all, i)
        {
            const labelList before = flat.of(all[i]);
            const point centre = centreOf(before);
            std::pair<scalar, label> best{VGREAT, 0};
            for (const label corner : before)
            {
                for (const label j : atPoint[targets[corner]])
                {
                    best = std::min(best, {magSqr(centres[j] - centre), j});
                }
            }
            nearest[i] = best.second;
        }
        sources = invertOneToMany(left.size(), nearest);
        forAll(sources, j)
        {
            sources[j].resize(max(sources[j].size(), 1), left[j]);
        }
    }
};

} // namespace
} // namespace Foam

Foam::meshParts
Foam::partsOfPairs(const polyMesh& mesh, const labelList& partners)
{
    meshParts parts;
    parts.cellMap.resize(mesh.nCells());
    label nCells = 0;
    forAll(partners, cell)
    {
        parts.cellMap[cell] =
            partners[cell] < cell ? parts.cellMap[partners[cell]] : nCells++;
    }
    parts.cellSources = invertOneToMany(nCells, parts.cellMap);

    parts.outer.resize(mesh.boundaryMesh().size());
    const pairedFaces faces(mesh, partners);
    forAll(mesh.faces(), i)
    {
        const label patch = mesh.boundaryMesh().whichPatch(i);
        if (faces.leads(i))
        {
            (patch < 0 ? parts.inner : parts.outer[patch])
                .push_back(
                    {faces.corners(i), parts.cellMap[mesh.faceOwner()[i]],
                     patch < 0 ? parts.cellMap[mesh.faceNeighbour()[i]] : -1,
                     faces.mate(i) == i ? labelList(1, i)
                                        : labelList({i, faces.mate(i)})});
        }
    }
    return parts;
}

Foam::meshParts
Foam::partsOfCollapse(const polyMesh& mesh, const labelList& targets)
{
    const meshCorners flat(mesh);
    const survivors cells(mesh.cellPoints(), targets, flat, mesh.points());
    meshParts parts{{}, {}, cells.nearest, cells.sources};

    // A face that two of the cells name lies between them
    std::map<std::set<label>, label> owners;
    forAll(cells.left, cell)
    {
        for (const label i : mesh.cells()[cells.left[cell]])
        {
            const face own = moved(mesh.faces()[i], targets);
            const auto [known, isNew] = owners.emplace(nameOf(own), cell);
            if (!isNew && own.size() > 2)
            {
                parts.inner.push_back(
                    {mesh.faceOwner()[i] == cells.left[cell]
                         ? own
                         : own.reverseFace(),
                     cell, known->second, labelList(1, i)});
            }
        }
    }
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const survivors faces(patch, targets, flat, mesh.points());
        std::vector<meshParts::polygon>& own = parts.outer.emplace_back();
        forAll(faces.left, i)
        {
            const face corners = moved(patch[faces.left[i]], targets);
            own.push_back(
                {corners, owners.at(nameOf(corners)), -1,
                 labelList(faces.sources[i] + patch.start())});
        }
    }
    return parts;
}
