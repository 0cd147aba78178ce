// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticTransport.H"
#include "ghostMoments.H"
#include "nodeKernels.H"

Foam::kineticTransport::kineticTransport(
    const transportMesh& mesh, const velocityMoments& moments,
    const velocityRange& range, const std::vector<boundaryData>& boundaries,
    const bool rotates, const collisionModel* collisions)
    : mesh_(mesh), moments_(moments), collisions_(collisions),
      nBlocks_((rotates ? 2 : 1) * moments.grid().nBlocks()),
      f_(nBlocks_, mesh.firstGhost(mesh.nGhostLayers())),
      velocity_(nBlocks_, mesh.stencil().dimension),
      outgoing_(nBlocks_, mesh.nBoundaryFaces()),
      incoming_(nBlocks_, mesh.nBoundaryFaces()), weights_(nBlocks_, 1),
      invariants_(nBlocks_, moments.weightedInvariants().nRows + int(rotates)),
      half_(nBlocks_, std::min(rowsPerRun, mesh.nBoundaryFaces())),
      work_(4L * nodesPerBlock * mesh.nCells()),
      state_{mesh.stencil(),  velocity_.all(), f_.all(), outgoing_.all(),
             incoming_.all(), work_.data(),    0,        false},
      conditions_(*this, boundaries), corrections_(mesh.nBoundaryFaces()),
      dissipation_(mesh), limiter_(mesh, moments, rotates), thickCells_(*this)
{
    if (mesh.wedge().exist())
    {
        turning_ =
            std::make_unique<wedgeTurning>(mesh, moments, range, nBlocks_);
    }
    if (mesh.hasTurnedPatches())
    {
        turned_ = std::make_unique<turnedPatches>(*this, range);
        state_.wholeSides = true;
    }
    setNodeFunctions();
    crossings_ = crossingsOf(mesh, velocity_.all());
    conditions_.construct(range);

    for (const auto& patch : mesh.patches())
    {
        for (int i = 0; boundaries[patch.index].isWall && i < patch.size; ++i)
        {
            corrections_[patch.start + i] = {
                normalised(mesh.boundaryArea(patch.start + i)), moments.grid(),
                range};
        }
    }
}

void Foam::kineticTransport::setNodeFunctions()
{
    const velocityGrid& grid = moments_.grid();
    for (int node = 0; node < nBlocks_ * nodesPerBlock; ++node)
    {
        weights_(0, node) = grid.weight(node % grid.size());
        for (int i = 0; i < int(mesh_.axes().size()); ++i)
        {
            velocity_(i, node) = grid[node % grid.size()][mesh_.axes()[i]];
        }
    }
    const constNodeView ofF = moments_.weightedInvariants();
    kernels::copy(moments_.translation(invariants_.rows(0, ofF.nRows)), ofF);
    kernels::copy(
        moments_.rotation(invariants_.rows(ofF.nRows, 1)), moments_.weights());
}

void Foam::kineticTransport::turn(nodeView rows)
{
    moments_.forParts([this](nodeView part) { turned_->turn(part); }, rows);
}

Foam::scalar Foam::kineticTransport::longestStep() const
{
    const int dimension = mesh_.stencil().dimension;

    // The fastest node in any direction is on the rim of the first octant
    const velocityGrid& grid = moments_.grid();
    std::vector<label> outer;
    for (label node = 0; node < grid.octantSize(); ++node)
    {
        bool isOuter = !grid.isPadding(node);
        for (const direction d : mesh_.axes())
        {
            velocityGrid::index next = grid.indexOf(node);
            ++next[d];
            isOuter = isOuter && (grid.spheres() || grid.nodeAt(next) < 0);
        }
        if (isOuter)
        {
            outer.push_back(node);
        }
    }

    scalar fastest = SMALL;
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        const double* rates =
            &mesh_.stencil().cellData[std::size_t(cell) * (dimension + 1) + 1];
        for (const label node : outer)
        {
            scalar rate = 0;
            for (int i = 0; i < dimension; ++i)
            {
                rate += rates[i] * velocity_(i, node);
            }
            fastest = max(fastest, rate);
        }
    }
    return 1 / returnReduce(fastest, maxOp<scalar>());
}

void Foam::kineticTransport::mirror(
    constNodeView from, const int* rows, nodeView to) const
{
    for (const auto& patch : mesh_.patches())
    {
        if (patch.kind != patchKind::mirror)
        {
            continue;
        }
        // A patch of type symmetry may bend: take it in runs of one axis
        const int end = patch.start + patch.size;
        for (int first = patch.start, last = first; first < end; first = last)
        {
            const direction axis = nearestAxis(mesh_.boundaryArea(first));
            while (last < end && nearestAxis(mesh_.boundaryArea(last)) == axis)
            {
                ++last;
            }
            const auto imageOf = [&](const int block)
            {
                const int own = block % moments_.grid().nBlocks();
                return patch.isTurned
                           ? block
                           : block - own
                                 + int(moments_.grid().mirrorBlock(own, axis));
            };
            for (int block = 0; block < to.nBlocks; ++block)
            {
                const int image = imageOf(block);
                const int ahead = imageOf(std::min(block + 2, to.nBlocks - 1));
                for (int face = first; face < last; ++face)
                {
                    const double* next =
                        from.at(ahead, rows ? rows[face] : face);
                    __builtin_prefetch(next);
                    __builtin_prefetch(next + nodesPerBlock / 2);
                    std::memcpy(
                        to.at(block, face),
                        from.at(image, rows ? rows[face] : face),
                        nodesPerBlock * sizeof(double));
                }
            }
        }
    }
}

void Foam::kineticTransport::updateGhosts(const processorLinks::blockWork& work)
{
    for (int layer = 0; layer < mesh_.nGhostLayers(); ++layer)
    {
        const int* sources = mesh_.ghostSources(layer);
        const nodeView ghosts =
            f_.rows(mesh_.firstGhost(layer), mesh_.nLinkedFaces());
        for (const auto& patch : mesh_.patches())
        {
            if (patch.kind == patchKind::processor)
            {
                kernels::gatherRows(
                    ghosts.rows(patch.start, patch.size), f_.all(),
                    sources + patch.start);
            }
        }
        mirror(f_.all(), sources, ghosts);
        if (!turned_ && layer + 1 == mesh_.nGhostLayers())
        {
            mesh_.exchange(ghosts, ghosts, nullptr, work);
            return;
        }
        mesh_.exchange(ghosts, ghosts);
        if (turned_)
        {
            turn(ghosts);
        }
    }
    work({});
}

void Foam::kineticTransport::updateBoundaries(
    const scalar time, const stateWork& work, const int* order)
{
    state_.time = time;
    updateGhosts([this](const blockRange& blocks)
                 { kernels::extrapolateToBoundary(state_.on(blocks)); });
    thickCells_.correctOutgoing(moments_.translation(outgoing_.all()));

    mirror(outgoing_.all(), nullptr, incoming_.all());
    for (const auto& patch : mesh_.patches())
    {
        if (heatFluxWallAt(patch.index))
        {
            netFlows(patch, outgoing(patch));
        }
        else if (patch.kind == patchKind::physical)
        {
            unbendOutgoing(patch);
            conditions_.notice(patch, outgoing(patch));
            emit(patch, outgoing(patch));
        }
    }

    const auto complete = [&](const blockRange& blocks)
    {
        if (state_.shares)
        {
            kernels::blendAcrossBoundary(state_.on(blocks));
        }
        if (turned_)
        {
            moments_.forParts(
                [this](nodeView out, nodeView in)
                { turned_->conserve(out, in); },
                outgoing_.all(), incoming_.all());
        }
        if (work)
        {
            work(state_.on(blocks));
        }
    };
    if (!turned_)
    {
        // Shares take the values of both sides at every node
        mesh_.exchange(
            outgoing_.all(), incoming_.all(), order, complete,
            state_.shares ? nullptr : &crossings_);
        return;
    }

    // A turn mixes all the blocks
    mesh_.exchange(outgoing_.all(), incoming_.all());
    turn(incoming_.all());
    complete({0, f().nBlocks, order});
}

void Foam::kineticTransport::unbendOutgoing(
    const transportMesh::boundaryPatch& patch)
{
    // Of a face's flow, which stays positive where the gas as a whole thins out
    constexpr scalar most = 0.3;

    if (!moments_.grid().spheres() || !isAdapted_
        || !conditions_[patch.index].emitsNothing())
    {
        return;
    }
    const nodeView values = outgoing_.rows(patch.start, patch.size);
    const nodeView bends = incoming_.rows(patch.start, patch.size);
    kernels::bendingAtBoundary(state_, patch.start, bends);
    const std::vector<scalar> flows = massFlows(patch.start, values, 1);
    std::vector<scalar> shares = massFlows(patch.start, bends, 1);
    for (int i = 0; i < patch.size; ++i)
    {
        shares[i] = -1 / std::hypot(1.0, shares[i] / (most * flows[i]));
    }
    kernels::addScaledRows(values, shares.data(), bends);
}

void Foam::kineticTransport::emit(
    const transportMesh::boundaryPatch& patch, constNodeView outgoing)
{
    conditions_.emit(
        patch, thickCells_, outgoing, incoming_.rows(patch.start, patch.size));
}

void Foam::kineticTransport::adapt(
    const momentRows& moments, collisionModel& collisions)
{
    if (isUpwindingForced_)
    {
        return;
    }
    isAdapted_ = true;
    const stateRows states = statesWithGhosts(mesh_, moments);
    dissipation_.adapt(states, collisions);
    state_.shares = dissipation_.shares();
    limiter_.adapt(states, dissipation_);
    thickCells_.adapt(states, collisions);
}

void Foam::kineticTransport::forceUpwinding(const bool isForced)
{
    isUpwindingForced_ = isForced;
    dissipation_.reset();
    limiter_.adapt({}, dissipation_);
    thickCells_.reset();
    state_.shares = nullptr;
}

void Foam::kineticTransport::advect(scalar time)
{
    updateBoundaries(time, kernels::advect);
    if (turning_)
    {
        turning_->advance(f(), time);
    }
}

void Foam::kineticTransport::advectReversed(scalar time)
{
    if (turning_)
    {
        turning_->turn(f(), time);
    }
    updateBoundaries(time, kernels::advect);
    if (turning_)
    {
        turning_->settle(f(), time);
    }
}

void Foam::kineticTransport::subtractFrom(nodeView rate)
{
    updateBoundaries(
        0, [&](const kernels::transportState& state)
        { kernels::subtractTransport(state, rate); });
}
