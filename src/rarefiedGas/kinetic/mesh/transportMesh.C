// SPDX-License-Identifier: GPL-3.0-or-later

#include "transportMesh.H"
#include "cyclicFvPatch.H"
#include "fvMesh.H"
#include "meshChecks.H"
#include "processorFvPatch.H"
#include "wedgePolyPatch.H"

struct Foam::transportMesh::side
{
    label cell;

    //- The row beyond; the boundary face or -1
    label neighbour;
    int boundaryFace;

    //- The mesh's face; then the same, or of a cyclic pair the first
    label ownFace;
    label face;

    vector area;
    vector toFace;

    //- Zero at a wall or opening, which take no part in the gradient
    vector toNeighbour;
};

namespace
{

//- The kappa of van Leer's scheme: third order on a uniform mesh
constexpr Foam::scalar kappa = 1.0 / 3.0;

//- Exactly along an axis if it is so but for the rounding of the points
Foam::vector mirrorArea(Foam::vector area, const Foam::transportMesh& mesh)
{
    const bool isAligned = Foam::isAlongAxis(area, 1e-6);
    const Foam::direction axis = Foam::nearestAxis(area);
    for (Foam::direction d = 0; d < 3; ++d)
    {
        area[d] = mesh.resolves(d) && (d == axis || !isAligned) ? area[d] : 0;
    }
    return area;
}

Foam::processorLinks::rowArrays
arraysOf(Foam::constNodeView send, Foam::nodeView receive)
{
    return {
        send.data, send.blockStride, receive.data, receive.blockStride,
        Foam::nodesPerBlock};
}

} // namespace

Foam::transportMesh::transportMesh(const fvMesh& mesh)
    : mesh_(mesh), totalVolume_(gSumMag(mesh.cellVolumes())), thin_(mesh),
      wedge_(thin_.wedge().exist() ? thin_.wedge() : wedgeOf(mesh)),
      links_(mesh)
{
    requireKnownPatches(mesh);
    warnOfInvertedCells();
    std::vector<side> sides = collectSides();

    vector resolved = vector::zero;
    for (direction d = 0; d < 3; ++d)
    {
        if (resolves(d))
        {
            axes_.push_back(d);
            resolved[d] = 1;
        }
    }
    stencil_.dimension = std::max(2, int(axes_.size()));
    width_ = min(extents());
    length_ = max(extents());

    for (side& s : sides)
    {
        s.area = cmptMultiply(s.area, resolved);
        s.toFace = cmptMultiply(s.toFace, resolved);
        s.toNeighbour = cmptMultiply(s.toNeighbour, resolved);
    }
    matchProcessorAreas(sides);

    std::stable_sort(
        sides.begin(), sides.end(),
        [](const side& a, const side& b)
        {
            return std::pair(a.cell, a.boundaryFace)
                   < std::pair(b.cell, b.boundaryFace);
        });

    stencil_.boundaryCell.resize(boundaryKinds_.size());
    stencil_.boundarySide.resize(boundaryKinds_.size());
    opposite_.assign(sides.size(), -1);
    std::vector<int> sideOfFace(mesh.nFaces(), -1);

    for (int i = 0; i < int(sides.size()); ++i)
    {
        const side& s = sides[i];
        if (s.boundaryFace >= 0)
        {
            stencil_.boundaryCell[s.boundaryFace] = int(s.cell);
            stencil_.boundarySide[s.boundaryFace] = i;
        }
        else if (sideOfFace[s.face] >= 0)
        {
            opposite_[i] = sideOfFace[s.face];
            opposite_[opposite_[i]] = i;
        }
        sideOfFace[s.face] = i;
    }

    std::vector<tensor> frames;
    const side* first = sides.data();
    for (label cell = 0; cell < mesh.nCells(); ++cell)
    {
        const side* last = first;
        while (last < sides.data() + sides.size() && last->cell == cell)
        {
            ++last;
        }
        frames.push_back(addCell(cell, first, last));
        first = last;
    }
    stencil_.firstSide.push_back(int(sides.size()));
    countSidesOnWedge();
    setGradients(frames);
}

bool Foam::transportMesh::resolves(const direction axis) const
{
    // On a wedge, geometricD does not know the empty patches
    return mesh_.geometricD()[axis] == 1 && mesh_.solutionD()[axis] == 1
           && !thin_.isLeftOutAlong(axis);
}

void Foam::transportMesh::warnOfInvertedCells() const
{
    const scalar nInverted = gSum(neg0(mesh_.cellVolumes())());
    if (nInverted > 0)
    {
        WarningInFunction
            << "Cells of constant/polyMesh are turned inside out: " << nInverted
            << " with no positive volume. The gas in and near them is wrong."
            << nl << "    checkMesh finds them: mend the mesh there." << nl
            << endl;
    }
}

void Foam::transportMesh::countSidesOnWedge()
{
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        const bool isSide =
            isA<wedgePolyPatch>(patch)
            || (wedge_.exist() && thin_.isLeftOut(patch.index()));
        for (label i = 0; isSide && i < patch.size(); ++i)
        {
            const label cell = patch.faceCells()[i];
            const vector& area = mesh_.faceAreas()[patch.start() + i];
            const int nSides =
                patch[i].size() - (resolves(wedge_.axial()) ? 0 : 2);
            if (mag(area[wedge_.azimuthal]) > mag(area) / 2
                && nSides > nSides_[cell])
            {
                nSides_[cell] = nSides;
                stencil_.oneSided[cell] = 1;
            }
        }
    }
}

std::vector<Foam::transportMesh::side> Foam::transportMesh::collectSides()
{
    const vectorField& centres = mesh_.cellCentres();
    const vectorField& faceCentres = mesh_.faceCentres();
    const vectorField& areas = mesh_.faceAreas();

    std::vector<side> sides;
    for (label face = 0; face < mesh_.nInternalFaces(); ++face)
    {
        const label a = mesh_.faceOwner()[face];
        const label b = mesh_.faceNeighbour()[face];
        const vector& at = faceCentres[face];
        const vector delta = centres[b] - centres[a];
        sides.push_back(
            {a, b, -1, face, face, areas[face], at - centres[a], delta});
        sides.push_back(
            {b, a, -1, face, face, -areas[face], at - centres[b], -delta});
    }

    for (const bool isPhysical : {false, true})
    {
        nLinkedFaces_ = int(boundaryKinds_.size());
        for (const fvPatch& patch : mesh_.boundary())
        {
            if ((kindOf(patch) == patchKind::physical) == isPhysical)
            {
                addSides(patch, sides);
            }
        }
    }
    return sides;
}

void Foam::transportMesh::addSides(
    const fvPatch& patch, std::vector<side>& sides)
{
    const patchKind kind = kindOf(patch);
    if (kind == patchKind::empty || thin_.isLeftOut(patch.index())
        || isFaceless(patch.patch()))
    {
        return;
    }
    if (kind != patchKind::cyclic)
    {
        patches_.push_back(
            {patch.index(), kind, int(boundaryKinds_.size()),
             int(patch.size())});
    }
    if (const auto* link = dynamic_cast<const processorFvPatch*>(&patch))
    {
        links_.add(*link, int(boundaryKinds_.size()));
    }
    const vectorField& areas = mesh_.faceAreas();
    const vectorField delta(patch.delta());

    forAll(patch, i)
    {
        const label face = patch.start() + i;
        const label cell = patch.faceCells()[i];
        const auto b = int(boundaryKinds_.size());
        const vector toFace =
            mesh_.faceCentres()[face] - mesh_.cellCentres()[cell];
        side& s = sides.emplace_back(side{
            cell, mesh_.nCells() + b, b, face, face, areas[face], toFace,
            delta[i]});

        if (kind == patchKind::cyclic)
        {
            const fvPatch& other =
                refCast<const cyclicFvPatch>(patch).neighbFvPatch();
            s.neighbour = other.faceCells()[i];
            s.boundaryFace = -1;
            s.face = min(face, other.start() + i);
            s.area = (s.area - areas[other.start() + i]) / 2;
            continue;
        }

        boundaryKinds_.push_back(kind);
        tensor& turn = turns_.emplace_back(tensor::I);
        if (kind == patchKind::mirror)
        {
            s.area = mirrorArea(s.area, *this);
            const vector normal = normalised(s.area);
            s.toNeighbour = 2 * (toFace & normal) * normal;
            turn -= 2 * normal * normal;
            patches_.back().isTurned |= !isAlongAxis(normal, 0);
        }
        else if (kind == patchKind::physical)
        {
            s.neighbour = cell;
            s.toNeighbour = vector::zero;
        }
        else if (!refCast<const coupledFvPatch>(patch).parallel())
        {
            const tensorField& all =
                refCast<const coupledFvPatch>(patch).forwardT();
            turn = all[all.size() > 1 ? i : 0];
            patches_.back().isTurned = true;
        }
    }
}

bool Foam::transportMesh::hasTurnedPatches() const
{
    return returnReduce(
        std::any_of(
            patches_.begin(), patches_.end(),
            [](const boundaryPatch& patch) { return patch.isTurned; }),
        orOp<bool>());
}

const Foam::transportMesh::boundaryPatch*
Foam::transportMesh::partnerOf(const boundaryPatch& patch) const
{
    const auto* half =
        dynamic_cast<const cyclicFvPatch*>(&mesh_.boundary()[patch.index]);
    for (const boundaryPatch& other : patches_)
    {
        if (half && other.index == half->neighbPatchID())
        {
            return &other;
        }
    }
    return nullptr;
}

void Foam::transportMesh::matchProcessorAreas(std::vector<side>& sides) const
{
    std::vector<double> own(3 * boundaryKinds_.size());
    std::vector<double> other(own.size());
    for (const side& s : sides)
    {
        if (s.boundaryFace >= 0)
        {
            std::copy_n(s.area.cdata(), 3, &own[3L * s.boundaryFace]);
        }
    }
    exchange(own.data(), other.data(), 3);
    for (side& s : sides)
    {
        if (s.boundaryFace >= 0
            && boundaryKinds_[s.boundaryFace] == patchKind::processor)
        {
            const double* in = &other[3L * s.boundaryFace];
            const vector theirs(in[0], in[1], in[2]);
            s.area = (s.area - (turn(s.boundaryFace) & theirs)) / 2;
        }
    }
}

void Foam::transportMesh::append(
    std::vector<double>& data, const vector& v) const
{
    for (const direction d : axes_)
    {
        data.push_back(v[d]);
    }
    data.resize(data.size() + stencil_.dimension - axes_.size(), 0);
}

Foam::tensor
Foam::transportMesh::addCell(label cell, const side* first, const side* last)
{
    vector silhouette = vector::zero;
    vector opening = vector::zero;
    tensor spread = tensor::zero;
    int nInternal = 0;
    bool oneSided = false;
    for (const side* s = first; s < last; ++s)
    {
        opening += s->area;
        silhouette += cmptMag(s->area) / 2;
        spread += s->toFace * s->toFace;
        nInternal += int(s->boundaryFace < 0);
        oneSided = oneSided || s->toNeighbour == vector::zero;
    }

    if (wedge_.exist())
    {
        // The outer side is the larger by this
        const scalar excess = wedge_.outward * opening[wedge_.radial];
        curvatures_.push_back(excess / volume(int(cell)));
        silhouette[wedge_.radial] += excess / 2;
    }
    nSides_.push_back(int(last - first));

    const tensor frame = roundFrame(spread);

    stencil_.firstSide.push_back(int(areas_.size()));
    stencil_.firstBoundarySide.push_back(int(areas_.size()) + nInternal);
    stencil_.oneSided.push_back(char(oneSided));
    stencil_.cellData.push_back(1 / volume(int(cell)));
    append(stencil_.cellData, silhouette / volume(int(cell)));

    for (const side* s = first; s < last; ++s)
    {
        const vector step = frame & s->toNeighbour;
        const scalar blend =
            kappa * ((frame & s->toFace) & step) / max(magSqr(step), VSMALL);

        areas_.push_back(s->area);
        toFaces_.push_back(s->toFace);
        steps_.push_back(s->toNeighbour);
        boundaryFace_.push_back(s->boundaryFace);
        meshFace_.push_back(s->ownFace);
        stencil_.neighbour.push_back(int(s->neighbour));
        append(stencil_.sideData, s->area);
        append(stencil_.sideData, s->toFace - blend * s->toNeighbour);
        append(stencil_.sideData, vector::zero); // The weight, set later
        stencil_.sideData.push_back(blend);
    }
    return frame;
}

Foam::monomialList
Foam::transportMesh::turningGains(int cell, const monomialList& moments) const
{
    const vector gain =
        wedge_.exist()
            ? curvatures_[cell] * wedge_.turning(secondMoments(moments))
            : vector::zero;
    return {0, gain.x(), gain.y(), gain.z()};
}

Foam::scalar Foam::transportMesh::volume(int cell) const
{
    // In a cell that is inside out, collisions would drive slow nodes apart
    return mag(mesh_.cellVolumes()[cell]);
}

Foam::scalar Foam::transportMesh::extent(int cell) const
{
    scalar least = GREAT;
    for (int s = stencil_.firstSide[cell]; s < stencil_.firstSide[cell + 1];
         ++s)
    {
        least = min(least, mag(areas_[s]));
    }
    return min(volume(cell) / (least + VSMALL), length());
}

Foam::scalarField Foam::transportMesh::extents() const
{
    const vector span = mesh_.bounds().span();
    scalarField varying;
    for (const direction d : axes_)
    {
        if (!thin_.isThin(d))
        {
            varying.append(span[d]);
        }
    }
    return varying.empty() ? scalarField(1, cmptMax(span)) : varying;
}

void Foam::transportMesh::exchange(
    const processorLinks::rowArrays& rows, const int nBlocks) const
{
    const auto& [send, sendStride, receive, receiveStride, width, only] = rows;
    for (const boundaryPatch& patch : patches_)
    {
        const boundaryPatch* other =
            patch.isTurned ? partnerOf(patch) : nullptr;
        for (int block = 0; other && other > &patch && block < nBlocks; ++block)
        {
            const double* from = send + block * sendStride;
            double* to = receive + block * receiveStride;
            const std::ptrdiff_t a = std::ptrdiff_t(patch.start) * width;
            const std::ptrdiff_t b = std::ptrdiff_t(other->start) * width;
            for (int i = 0; i < patch.size * width; ++i)
            {
                std::tie(to[a + i], to[b + i]) =
                    std::pair(from[b + i], from[a + i]);
            }
        }
    }
    links_.exchange(rows, {0, nBlocks});
}

void Foam::transportMesh::exchange(constNodeView send, nodeView receive) const
{
    exchange(arraysOf(send, receive), send.nBlocks);
}

void Foam::transportMesh::exchange(
    constNodeView send, nodeView receive, const int* order,
    const processorLinks::blockWork& work,
    const processorLinks::crossings* only) const
{
    processorLinks::rowArrays rows = arraysOf(send, receive);
    rows.only = only;
    links_.exchange(rows, {0, send.nBlocks, order}, work);
}

void Foam::transportMesh::exchange(
    const double* send, double* receive, int width) const
{
    exchange({send, 0, receive, 0, width}, 1);
}
