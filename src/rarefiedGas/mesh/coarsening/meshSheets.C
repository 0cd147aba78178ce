// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshSheets.H"
#include "meshTools.H"
#include "syncTools.H"

namespace Foam
{
namespace
{

//- Of a hexahedron's face
constexpr label mostEdges = 4;

//- Disjoint sets of faces, each with the least of its members' names
class faceSets
{
    labelList parents_;
    scalarField names_;

    label rootOf(label face)
    {
        while (parents_[face] != face)
        {
            face = parents_[face] = parents_[parents_[face]];
        }
        return face;
    }

public:
    explicit faceSets(const scalarField& names)
        : parents_(identity(names.size())), names_(names)
    {
    }

    scalar name(const label face) { return names_[rootOf(face)]; }

    //- Returns whether it is less than before
    bool offerName(const label face, const scalar name)
    {
        scalar& own = names_[rootOf(face)];
        return std::exchange(own, min(own, name)) > name;
    }

    void join(const label a, const label b)
    {
        offerName(a, name(b));
        parents_[rootOf(b)] = rootOf(a);
    }
};

//- For each edge: whether sheets go on across it
boolList regularEdges(const polyMesh& mesh)
{
    labelList nCells(mesh.nEdges());
    labelList isOutside(nCells.size(), 0);
    forAll(nCells, edge)
    {
        nCells[edge] = mesh.edgeCells()[edge].size();
    }
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0; !patch.coupled() && i < patch.size(); ++i)
        {
            UIndirectList<label>(
                isOutside, mesh.faceEdges()[patch.start() + i]) = 1;
        }
    }
    syncTools::syncEdgeList(mesh, nCells, plusEqOp<label>(), label(0));
    syncTools::syncEdgeList(mesh, isOutside, maxEqOp<label>(), label(0));

    boolList isRegular(mesh.nEdges());
    forAll(isRegular, edge)
    {
        isRegular[edge] =
            isOutside[edge] ? nCells[edge] < 4 : nCells[edge] == 4;
    }
    return isRegular;
}

//- Returns whether a name has changed
bool shareNames(const polyMesh& mesh, const boolList& isRegular, faceSets& sets)
{
    bool changed = false;

    // The face itself, and then the faces beside it. The other side counts
    // their edges backwards.
    for (label k = -1; k < mostEdges; ++k)
    {
        const auto beside = [&](const label face, const bool backwards) -> label
        {
            const labelList& edges = mesh.faceEdges()[face];
            if (k < 0 || k >= edges.size())
            {
                return k < 0 ? face : -1;
            }
            const label edge = edges[backwards ? edges.size() - 1 - k : k];
            return isRegular[edge] ? meshTools::otherFace(
                       mesh, mesh.faceOwner()[face], face, edge)
                                   : -1;
        };
        scalarList names(mesh.nBoundaryFaces(), GREAT);
        const auto forCoupled = [&](const bool backwards, const auto action)
        {
            for (const polyPatch& patch : mesh.boundaryMesh())
            {
                // A cyclic's two sides are two sheets
                const bool counts =
                    k < 0 ? patch.type() == "processor" : patch.coupled();
                for (label i = 0; counts && i < patch.size(); ++i)
                {
                    const label face = beside(patch.start() + i, backwards);
                    if (face >= 0)
                    {
                        action(face, names[patch.offset() + i]);
                    }
                }
            }
        };
        forCoupled(
            false, [&](label face, scalar& name) { name = sets.name(face); });
        syncTools::swapBoundaryFaceList(mesh, names);
        forCoupled(
            true, [&](label face, scalar name)
            { changed = sets.offerName(face, name) || changed; });
    }
    return returnReduce(changed, orOp<bool>());
}

} // namespace
} // namespace Foam

Foam::scalarField Foam::sheetsOf(const polyMesh& mesh)
{
    // Along a direction that no mesh follows
    faceSets sets(mesh.faceCentres() & vector(1, M_LN2, M_1_PI));

    const boolList isRegular = regularEdges(mesh);
    for (label face = 0; face < mesh.nInternalFaces(); ++face)
    {
        for (const label edge : mesh.faceEdges()[face])
        {
            if (isRegular[edge])
            {
                sets.join(
                    meshTools::otherFace(
                        mesh, mesh.faceOwner()[face], face, edge),
                    meshTools::otherFace(
                        mesh, mesh.faceNeighbour()[face], face, edge));
            }
        }
    }
    while (shareNames(mesh, isRegular, sets))
    {
    }

    scalarField names(mesh.nFaces());
    forAll(names, face)
    {
        names[face] = sets.name(face);
    }
    return names;
}

Foam::label
Foam::faceOpposite(const polyMesh& mesh, const label cell, const label face)
{
    const labelList& corners = mesh.faces()[face];
    label found = -1;
    for (const label other : mesh.cells()[cell])
    {
        if (std::none_of(
                corners.begin(), corners.end(),
                [&](const label i) { return mesh.faces()[other].found(i); }))
        {
            if (std::exchange(found, other) >= 0)
            {
                return -1;
            }
        }
    }
    return found;
}
