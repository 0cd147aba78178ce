// SPDX-License-Identifier: GPL-3.0-or-later

#include "pairedFaces.H"
#include "coupledPolyPatch.H"
#include "meshTools.H"
#include "syncTools.H"

#include <map>

namespace
{

//- The cosine of the sharpest bend that is straightened
constexpr Foam::scalar leastCosine = 0.7;

} // namespace

Foam::pairedFaces::pairedFaces(const polyMesh& mesh, const labelList& partners)
    : mesh_(mesh), partners_(partners), mates_(identity(mesh.nFaces())),
      outlines_(mesh.nFaces())
{
    findMates();
    agreeAcrossRanks();
    forAll(outlines_, i)
    {
        if (leads(i))
        {
            outlines_[i] =
                mates_[i] == i ? mesh.faces()[i] : joined(i, mates_[i]);
        }
    }
    choosePoints();
}

bool Foam::pairedFaces::isWithinPair(const label face) const
{
    return mesh_.isInternalFace(face)
           && partners_[mesh_.faceOwner()[face]] == mesh_.faceNeighbour()[face];
}

Foam::face
Foam::pairedFaces::seenFrom(const label facei, const label pair) const
{
    const face& own = mesh_.faces()[facei];
    return pairOf(mesh_.faceOwner()[facei]) == pair ? own : own.reverseFace();
}

Foam::face Foam::pairedFaces::joined(const label a, const label b) const
{
    const face& first = mesh_.faces()[a];
    const face second = seenFrom(b, pairOf(mesh_.faceOwner()[a]));
    if ((first.unitNormal(mesh_.points()) & second.unitNormal(mesh_.points()))
        < leastCosine)
    {
        return {};
    }

    // The edges that they share run both ways, and cancel
    std::multimap<label, label> next;
    const auto addEdges = [&](const face& own, const face& other)
    {
        forAll(own, i)
        {
            if (other.edgeDirection(own.faceEdge(i)) == 0)
            {
                next.emplace(own[i], own.nextLabel(i));
            }
        }
    };
    addEdges(first, second);
    addEdges(second, first);

    face outline;
    for (label i = next.begin()->first; next.count(i) == 1 && !outline.found(i);
         i = next.find(i)->second)
    {
        outline.append(i);
    }
    return outline.size() == label(next.size()) ? outline : face();
}

void Foam::pairedFaces::findMates()
{
    // The pair beyond a face of a cell, or -1 less its patch
    const auto beyond = [&](const label face, const label cell)
    {
        return mesh_.isInternalFace(face)
                   ? pairOf(meshTools::otherCell(mesh_, cell, face))
                   : -1 - mesh_.boundaryMesh().whichPatch(face);
    };
    for (label face = 0; face < mesh_.nInternalFaces(); ++face)
    {
        const label own = mesh_.faceOwner()[face];
        const label other = mesh_.faceNeighbour()[face];
        for (const label edge :
             isWithinPair(face) ? mesh_.faceEdges()[face] : labelList())
        {
            const label a = meshTools::otherFace(mesh_, own, face, edge);
            const label b = meshTools::otherFace(mesh_, other, face, edge);
            if (mates_[a] == a && mates_[b] == b && !isWithinPair(a)
                && beyond(a, own) == beyond(b, other) && !joined(a, b).empty())
            {
                std::swap(mates_[a], mates_[b]);
            }
        }
    }
}

void Foam::pairedFaces::agreeAcrossRanks()
{
    labelList steps(mesh_.nBoundaryFaces());
    forAll(steps, i)
    {
        const label face = mesh_.nInternalFaces() + i;
        steps[i] = mates_[face] - face;
    }
    syncTools::swapBoundaryFaceList(mesh_, steps);
    forAll(steps, i)
    {
        const label face = mesh_.nInternalFaces() + i;
        mates_[face] = mates_[face] == face + steps[i] ? mates_[face] : face;
    }
}

Foam::scalarField Foam::pairedFaces::straightening() const
{
    labelListList beside(mesh_.nPoints());
    for (const face& outline : outlines_)
    {
        forAll(outline, i)
        {
            labelList& known = beside[outline[i]];
            for (const label j : {outline.prevLabel(i), outline.nextLabel(i)})
            {
                if (known.size() < 3 && !known.found(j))
                {
                    known.append(j);
                }
            }
        }
    }
    const pointField& points = mesh_.points();
    scalarField shifts(points.size(), GREAT);
    forAll(shifts, i)
    {
        if (beside[i].size() == 2)
        {
            const vector in = points[i] - points[beside[i][0]];
            const vector out = points[beside[i][1]] - points[i];
            if ((in & out) > leastCosine * mag(in) * mag(out))
            {
                shifts[i] = mag(in ^ out) / mag(in + out);
            }
        }
        shifts[i] = beside[i].empty() ? 0 : shifts[i];
    }
    return shifts;
}

void Foam::pairedFaces::choosePoints()
{
    // Of the way to a point that stays. More could turn a thin cell inside out.
    constexpr scalar mostShift = 0.25;

    const scalarField shifts(straightening());
    isKept_.resize(shifts.size());
    forAll(shifts, i)
    {
        isKept_[i] = shifts[i] == GREAT;
    }
    const auto nKept = [this](const labelList& points)
    {
        return std::count_if(
            points.begin(), points.end(),
            [this](label i) { return isKept_[i]; });
    };
    for (bool changed = true; changed;)
    {
        const boolList before = isKept_;
        for (const face& outline : outlines_)
        {
            if (nKept(outline) < 3)
            {
                UIndirectList<bool>(isKept_, outline) = true;
            }
        }
        for (const edge& ends : mesh_.edges())
        {
            const scalar most = mostShift * ends.mag(mesh_.points());
            for (const label i : {ends.first(), ends.second()})
            {
                isKept_[i] =
                    isKept_[i]
                    || (before[ends.otherVertex(i)] && shifts[i] > most);
            }
        }
        syncTools::syncPointList(mesh_, isKept_, orEqOp<bool>(), false);
        changed = returnReduce(isKept_ != before, orOp<bool>());
    }
}

Foam::face Foam::pairedFaces::corners(const label facei) const
{
    face kept;
    for (const label i : outlines_[facei])
    {
        if (isKept_[i])
        {
            kept.append(i);
        }
    }

    // The two sides of a coupled face start at the same corner, and then go
    // round opposite ways
    const label patch = mesh_.boundaryMesh().whichPatch(facei);
    const auto* coupled = patch < 0 ? nullptr
                                    : dynamic_cast<const coupledPolyPatch*>(
                                        &mesh_.boundaryMesh()[patch]);
    const face& own = mesh_.faces()[facei];
    for (const label i : coupled && !coupled->owner() ? own.reverseFace() : own)
    {
        if (kept.found(i))
        {
            std::rotate(kept.begin(), kept.begin() + kept.find(i), kept.end());
            break;
        }
    }
    return kept;
}
