// SPDX-License-Identifier: GPL-3.0-or-later

#include "edgeCollapse.H"
#include "meshCorners.H"
#include "polyMesh.H"
#include "syncTools.H"

#include <set>

namespace Foam
{
namespace
{

class collapsingMesh
{
    //- A cell, or a face of a patch. It is gone if it has no corners.
    struct simplex
    {
        labelList corners;

        // Of a face. The axis of a wedge counts as the patch -1.
        label patch = -1;
        vector firstNormal = Zero;
    };

    const meshCorners corners_;
    const label nCellCorners_;

    //- Of a plane mesh or a wedge: flattened
    const pointField points_;

    std::vector<simplex> simplices_;

    // For each point
    std::vector<std::vector<label>> around_;
    boolList isFixed_;
    labelList targets_;

    //- In which the edges at the point had the length 1, on average
    symmTensorField metrics_;

    void add(const simplex& own);
    void addCells(const polyMesh& mesh);
    void addBoundary(const polyMesh& mesh);
    void setMetrics(const polyMesh& mesh);

    //- Of a face
    vector normal(const labelList& corners) const;

    scalar lengthSqr(const label from, const label to) const
    {
        const vector step = points_[to] - points_[from];
        return step & metrics_[from] & step;
    }

    //- 1 for a regular cell, and negative for one that is inside out
    scalar quality(const labelList& corners, const symmTensor& metric) const;

    //- Those at a point that have so many corners
    std::vector<const simplex*> at(label i, label nCorners) const;

    auto cellsAt(const label i) const { return at(i, nCellCorners_); }
    auto facesAt(const label i) const { return at(i, nCellCorners_ - 1); }

    bool keepsBorders(label from, label to) const;
    bool keepsSurface(label from, label to) const;

    //- The worst quality after the move; negative if it is not allowed
    scalar qualityAfter(label from, label to) const;

    void move(label from, label to);

public:
    explicit collapsingMesh(const polyMesh& mesh);

    //- Moves the points with an edge that is shorter, none two side by side.
    //  Returns whether any has moved.
    bool collapseBelow(scalar length);

    labelList targets() const;
};

labelList replaced(labelList corners, const label from, const label to)
{
    corners[corners.find(from)] = to;
    return corners;
}

collapsingMesh::collapsingMesh(const polyMesh& mesh)
    : corners_(mesh), nCellCorners_(corners_.dimension() + 1),
      points_(mesh.points() - (sqr(corners_.across()) & mesh.points())),
      around_(mesh.nPoints()), isFixed_(mesh.nPoints(), false),
      targets_(identity(mesh.nPoints())),
      metrics_(mesh.nPoints(), symmTensor::I)
{
    addCells(mesh);
    addBoundary(mesh);
    syncTools::syncPointList(mesh, isFixed_, orEqOp<bool>(), false);
    setMetrics(mesh);
}

void collapsingMesh::addCells(const polyMesh& mesh)
{
    forAll(mesh.cells(), cell)
    {
        simplex own{corners_.of(mesh.cellPoints()[cell])};
        if (own.corners.size() != nCellCorners_)
        {
            UIndirectList<bool>(isFixed_, own.corners) = true;
            continue;
        }
        if (quality(own.corners, symmTensor::I) < 0)
        {
            std::swap(own.corners[0], own.corners[1]);
        }
        add(own);
    }
}

void collapsingMesh::addBoundary(const polyMesh& mesh)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (const face& own : patch)
        {
            const labelList corners = corners_.of(own);
            if (corners.size() == nCellCorners_ - 1)
            {
                add({corners, patch.index(), normal(corners)});
            }
        }
        if (patch.coupled())
        {
            UIndirectList<bool>(isFixed_, patch.meshPoints()) = true;
        }
    }
    for (const edge& ends : mesh.edges())
    {
        const labelList corners({ends.first(), ends.second()});
        if (nCellCorners_ == 3 && corners_.twin(corners[0]) == corners[0]
            && corners_.twin(corners[1]) == corners[1])
        {
            add({corners, -1, normal(corners)});
        }
    }
}

void collapsingMesh::setMetrics(const polyMesh& mesh)
{
    forAll(metrics_, i)
    {
        if (isFixed_[i] || corners_.corner(i) != i)
        {
            continue;
        }
        const labelList others = corners_.of(mesh.pointPoints()[i]);
        symmTensor spread = Zero;
        for (const label j : others)
        {
            spread += sqr(points_[j] - points_[i]);
        }
        spread *=
            scalar(corners_.dimension()) / (others.size() - others.found(i));
        metrics_[i] = inv(spread + sqr(corners_.across()));
    }
}

vector collapsingMesh::normal(const labelList& corners) const
{
    const point& first = points_[corners[0]];
    return normalised(vector(
        (points_[corners[1]] - first)
        ^ (corners.size() == 3 ? vector(points_[corners[2]] - first)
                               : corners_.across())));
}

void collapsingMesh::add(const simplex& own)
{
    for (const label i : own.corners)
    {
        around_[i].push_back(label(simplices_.size()));
    }
    simplices_.push_back(own);
}

scalar collapsingMesh::quality(
    const labelList& corners, const symmTensor& metric) const
{
    const auto step = [&](const label i, const label j)
    { return vector(points_[corners[j]] - points_[corners[i]]); };
    scalar sum = 0;
    for (label j = 1; j < nCellCorners_; ++j)
    {
        for (label i = 0; i < j; ++i)
        {
            sum += step(i, j) & metric & step(i, j);
        }
    }
    const vector area = (step(0, 1) ^ step(0, 2)) * std::sqrt(det(metric));
    return nCellCorners_ == 3
               ? (area & corners_.across()) * std::sqrt(12.0) / sum
               : (area & step(0, 3)) * std::sqrt(2 / pow3(sum / 6));
}

std::vector<const collapsingMesh::simplex*>
collapsingMesh::at(const label i, const label nCorners) const
{
    std::vector<const simplex*> found;
    for (const label j : around_[i])
    {
        if (simplices_[j].corners.size() == nCorners)
        {
            found.push_back(&simplices_[j]);
        }
    }
    return found;
}

bool collapsingMesh::keepsBorders(const label from, const label to) const
{
    // The cosine of the sharpest bend of a border that is straightened
    constexpr scalar leastCosine = 0.75;

    std::vector<label> borders;
    bool hasOnePatch = true;
    for (const simplex* a : facesAt(from))
    {
        for (const simplex* b : facesAt(from))
        {
            hasOnePatch = hasOnePatch && a->patch == b->patch;
            for (const label i : a->corners)
            {
                if (a->patch < b->patch && i != from && b->corners.found(i))
                {
                    borders.push_back(i);
                }
            }
        }
    }
    if (borders.size() != 2)
    {
        return hasOnePatch;
    }
    const vector in = points_[from] - points_[borders[0]];
    const vector out = points_[borders[1]] - points_[from];
    return (to == borders[0] || to == borders[1])
           && (in & out) > leastCosine * mag(in) * mag(out);
}

bool collapsingMesh::keepsSurface(const label from, const label to) const
{
    // The cosine of the most that a face may tilt
    constexpr scalar leastCosine = 0.93;

    // No other faces may come to touch than those beside the edge
    std::set<label> own;
    std::set<label> beside;
    for (const simplex* facet : facesAt(from))
    {
        const labelList& corners = facet->corners;
        own.insert(corners.begin(), corners.end());
        if (corners.found(to))
        {
            beside.insert(corners.begin(), corners.end());
        }
        else if (
            (normal(replaced(corners, from, to)) & facet->firstNormal)
            < leastCosine)
        {
            return false;
        }
    }
    for (const simplex* facet : facesAt(to))
    {
        for (const label i : facet->corners)
        {
            if (own.count(i) && !beside.count(i))
            {
                return false;
            }
        }
    }
    return own.empty()
           || (label(beside.size()) == 2 * (nCellCorners_ - 2)
               && keepsBorders(from, to));
}

scalar collapsingMesh::qualityAfter(const label from, const label to) const
{
    // Of a new edge
    constexpr scalar mostLength = 2.9;

    // The transport scheme is not always stable on flatter tetrahedra
    const scalar leastQuality = nCellCorners_ == 3 ? 0.3 : 0.45;

    scalar before = leastQuality;
    scalar after = 1;
    for (const simplex* own : cellsAt(from))
    {
        before = min(before, quality(own->corners, metrics_[from]));
        if (own->corners.found(to))
        {
            continue;
        }
        after = min(
            after, quality(replaced(own->corners, from, to), metrics_[from]));
        for (const label i : own->corners)
        {
            const vector step = points_[i] - points_[to];
            after =
                (step & metrics_[from] & step) > sqr(mostLength) ? -1 : after;
        }
    }
    return after >= before && keepsSurface(from, to) ? after : -1;
}

void collapsingMesh::move(const label from, const label to)
{
    for (const label i : around_[from])
    {
        labelList& corners = simplices_[i].corners;
        if (corners.empty() || corners.found(to))
        {
            corners.clear();
            continue;
        }
        corners = replaced(corners, from, to);
        around_[to].push_back(i);
    }
    around_[from].clear();
    targets_[from] = to;
}

bool collapsingMesh::collapseBelow(const scalar length)
{
    boolList waits(isFixed_);
    bool moved = false;
    forAll(points_, from)
    {
        if (waits[from])
        {
            continue;
        }
        std::set<label> others;
        for (const simplex* own : cellsAt(from))
        {
            others.insert(own->corners.begin(), own->corners.end());
        }
        others.erase(from);
        std::pair<scalar, label> best{0, -1};
        for (const label to : others)
        {
            if (lengthSqr(from, to) < sqr(length))
            {
                best = std::max(best, {qualityAfter(from, to), to});
            }
        }
        if (best.second >= 0)
        {
            move(from, best.second);
            moved = true;
            for (const label i : others)
            {
                waits[i] = true;
            }
        }
    }
    return moved;
}

labelList collapsingMesh::targets() const
{
    labelList ends(targets_.size());
    forAll(ends, i)
    {
        label end = corners_.corner(i);
        while (targets_[end] != end)
        {
            end = targets_[end];
        }
        ends[i] = corners_.corner(i) == i ? end : corners_.twin(end);
    }
    return ends;
}

} // namespace
} // namespace Foam

Foam::labelList Foam::collapseEdges(const polyMesh& mesh)
{
    // The short edges go first
    collapsingMesh collapsing(mesh);
    for (const scalar length : {1.0, 1.4, 1.8})
    {
        while (collapsing.collapseBelow(length))
        {
        }
    }
    return collapsing.targets();
}
