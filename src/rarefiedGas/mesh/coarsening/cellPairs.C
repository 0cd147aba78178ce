// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellPairs.H"
#include "gatherAll.H"
#include "meshCorners.H"
#include "meshSheets.H"
#include "polyMesh.H"

#include <map>
#include <queue>
#include <set>

namespace Foam
{
namespace
{

//- What is known of the sheets between layers, from all ranks
class sheetGraph
{
    //- Of two sheets, or of one and a number
    enum fact
    {
        shareCell,
        faceEachOther,
        isBoundary,
        endsLayers,
        hasMerges
    };

    struct sheet
    {
        std::vector<scalar> touching;
        std::vector<scalar> opposite;
        bool isFixed = false;
        label merges = 0;

        //- In layers, from the nearest boundary
        label depth = labelMax;
    };

    std::map<scalar, sheet> sheets_;

    static vectorField localFacts(
        const polyMesh& mesh, const scalarField& names,
        const labelList& merges);

    void setDepths();

public:
    sheetGraph(
        const polyMesh& mesh, const scalarField& names,
        const labelList& merges);

    bool has(const scalar name) const { return sheets_.count(name) > 0; }

    //- No two share a cell
    std::set<scalar> choose(label leastMerges) const;
};

vectorField sheetGraph::localFacts(
    const polyMesh& mesh, const scalarField& names, const labelList& merges)
{
    std::set<std::tuple<fact, scalar, scalar>> facts;
    forAll(mesh.cells(), cell)
    {
        const labelList& faces = mesh.cells()[cell];
        const auto isInside = [&](const label face)
        {
            const label patch = mesh.boundaryMesh().whichPatch(face);
            return patch < 0
                   || mesh.boundaryMesh()[patch].type() == "processor";
        };
        labelList opposites(faces.size());
        bool isLayered = false;
        forAll(faces, i)
        {
            opposites[i] = faceOpposite(mesh, cell, faces[i]);
            isLayered = isLayered || (opposites[i] >= 0 && isInside(faces[i]));
        }
        for (label i = 0; isLayered && i < faces.size(); ++i)
        {
            const scalar own = names[faces[i]];
            facts.emplace(hasMerges, own, merges[faces[i]]);
            if (!isInside(faces[i]))
            {
                facts.emplace(isBoundary, own, 0);
            }
            opposites[i] < 0
                ? facts.emplace(endsLayers, own, 0)
                : facts.emplace(faceEachOther, own, names[opposites[i]]);
            for (const label other : faces)
            {
                if (names[other] != own)
                {
                    facts.emplace(shareCell, own, names[other]);
                }
            }
        }
    }
    DynamicList<vector> rows;
    for (const auto& [kind, a, b] : facts)
    {
        rows.append(vector(kind, a, b));
    }
    return vectorField(rows);
}

sheetGraph::sheetGraph(
    const polyMesh& mesh, const scalarField& names, const labelList& merges)
{
    for (const vector& row : gatherAll(localFacts(mesh, names, merges)))
    {
        sheet& own = sheets_[row.y()];
        switch (fact(int(row.x())))
        {
        case shareCell:
            own.touching.push_back(row.z());
            break;
        case faceEachOther:
            own.opposite.push_back(row.z());
            break;
        case isBoundary:
            own.isFixed = true;
            break;
        case endsLayers:
            own.depth = 1;
            break;
        case hasMerges:
            own.merges = max(own.merges, label(row.z()));
        }
    }
    setDepths();
}

void sheetGraph::setDepths()
{
    std::queue<const sheet*> front;
    for (const label depth : {0, 1})
    {
        for (auto& [name, own] : sheets_)
        {
            own.depth = own.isFixed ? 0 : own.depth;
            if (own.depth == depth)
            {
                front.push(&own);
            }
        }
    }
    for (; !front.empty(); front.pop())
    {
        for (const scalar name : front.front()->opposite)
        {
            sheet& next = sheets_.at(name);
            if (next.depth == labelMax)
            {
                next.depth = front.front()->depth + 1;
                front.push(&next);
            }
        }
    }
}

std::set<scalar> sheetGraph::choose(const label leastMerges) const
{
    std::set<std::tuple<bool, label, label, scalar>> candidates;
    for (const auto& [name, own] : sheets_)
    {
        if (!own.isFixed && own.merges >= leastMerges)
        {
            // Those between layers come first
            candidates.emplace(
                own.opposite.empty(), -own.merges, own.depth, name);
        }
    }
    std::set<scalar> chosen;
    for (const auto& [isLast, merges, depth, name] : candidates)
    {
        const std::vector<scalar>& others = sheets_.at(name).touching;
        if (std::none_of(
                others.begin(), others.end(),
                [&](const scalar other) { return chosen.count(other) > 0; }))
        {
            chosen.insert(name);
        }
    }
    return chosen;
}

} // namespace
} // namespace Foam

Foam::labelList Foam::pairCells(
    const polyMesh& mesh, const labelList& merges, const label leastMerges)
{
    const scalarField names(sheetsOf(mesh));
    const sheetGraph graph(mesh, names, merges);
    const std::set<scalar> chosen = graph.choose(leastMerges);

    const labelList& owners = mesh.faceOwner();
    const labelList& neighbours = mesh.faceNeighbour();
    const scalarField areas(mag(mesh.faceAreas()));
    scalarField surfaces(mesh.nCells(), 0);
    forAll(surfaces, cell)
    {
        for (const label face : mesh.cells()[cell])
        {
            surfaces[cell] += areas[face];
        }
    }

    // The chosen sheets, and then the faces that make the roundest pairs
    std::vector<std::tuple<float, scalar, label>> order;
    forAll(neighbours, face)
    {
        if (chosen.count(names[face]) || !graph.has(names[face]))
        {
            const scalar share =
                areas[face]
                / (surfaces[owners[face]] + surfaces[neighbours[face]]);
            order.emplace_back(
                graph.has(names[face]) ? -1 : -share, names[face], face);
        }
    }
    std::sort(order.begin(), order.end());

    const meshCorners corners(mesh);
    labelList partners = identity(mesh.nCells());
    for (const auto& [rank, name, face] : order)
    {
        const label a = owners[face];
        const label b = neighbours[face];
        if (partners[a] == a && partners[b] == b && !corners.isSimplex(a)
            && !corners.isSimplex(b))
        {
            std::swap(partners[a], partners[b]);
        }
    }
    return partners;
}
