// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticTransport.H"
#include "clockTime.H"
#include "ghostMoments.H"
#include "nodeKernels.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"

Foam::kineticTransport::kineticTransport(
    const transportMesh& mesh, const velocityMoments& moments,
    const velocityRange& range, const std::vector<boundaryData>& boundaries,
    const bool rotates)
    : mesh_(mesh), moments_(moments),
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
      conditions_(label(boundaries.size())), boundaries_(boundaries),
      corrections_(mesh.nBoundaryFaces()), dissipation_(mesh),
      limiter_(mesh, moments, rotates), thickCells_(*this)
{
    const velocityGrid& grid = moments.grid();
    if (mesh.wedge().exist())
    {
        turning_ =
            std::make_unique<wedgeTurning>(mesh, moments, range, nBlocks_);
    }
    if (mesh.hasTurnedPatches())
    {
        turned_ = std::make_unique<turnedPatches>(*this);
        state_.wholeSides = true;
    }
    setNodeFunctions();

    for (const auto& patch : mesh.patches())
    {
        if (patch.kind == patchKind::physical)
        {
            conditions_.set(
                patch.index, kineticBoundary::New(
                                 boundaries[patch.index], *this, patch.start));
            if (rotates)
            {
                rotations_.try_emplace(
                    patch.index, boundaries[patch.index],
                    conditions_[patch.index], *this, patch.start);
            }
            if (boundaries[patch.index].givesHeatFlux())
            {
                heatFluxWalls_.try_emplace(
                    patch.index, patch, boundaries[patch.index], range);
            }
            for (int face = patch.start; boundaries[patch.index].isWall
                                         && face < patch.start + patch.size;
                 ++face)
            {
                corrections_[face] = {
                    normalised(mesh.boundaryArea(face)), grid, range};
            }
            keepsMass_ = keepsMass_ && boundaries[patch.index].isWall;
            if (boundaries[patch.index].isWall)
            {
                weighReturn(patch);
            }
        }
    }
    reduce(keepsMass_, andOp<bool>());
    reduce(hasSourceWall_, orOp<bool>());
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

const Foam::heatFluxWall*
Foam::kineticTransport::heatFluxWallAt(const label patch) const
{
    const auto found = heatFluxWalls_.find(patch);
    return found == heatFluxWalls_.end() ? nullptr : &found->second;
}

void Foam::kineticTransport::weighReturn(
    const transportMesh::boundaryPatch& patch)
{
    // Far above the rounding of the sums
    constexpr scalar tolerance = 1e-10;

    kineticBoundary& wall = conditions_[patch.index];
    const nodeView out =
        moments_.translation(outgoing_.rows(patch.start, patch.size));
    const nodeView in =
        moments_.translation(incoming_.rows(patch.start, patch.size));
    moments_.setMaxwellian(out, wall.states());

    // At two densities, as an evaporating wall keeps the mass at one
    std::array<std::vector<scalar>, 2> returned;
    for (std::vector<scalar>& shares : returned)
    {
        wall.emit(out, in);
        shares = massFlows(patch.start, in, -1);
        const std::vector<scalar> arriving = massFlows(patch.start, out, 1);
        for (int i = 0; i < patch.size; ++i)
        {
            shares[i] /= arriving[i];
            keepsMass_ = keepsMass_ && !(mag(shares[i] - 1) > tolerance);
        }
        kernels::combine(out, 0.5, out, 0, out);
    }
    for (int i = 0; i < patch.size; ++i)
    {
        hasSourceWall_ =
            hasSourceWall_ || returned[1][i] > returned[0][i] + tolerance;
    }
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
            isOuter = isOuter && grid.nodeAt(next) < 0;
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
            f_.rows(mesh_.firstGhost(layer), mesh_.nBoundaryFaces());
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
        mesh_.exchange(outgoing_.all(), incoming_.all(), order, complete);
        return;
    }

    // A turn mixes all the blocks
    mesh_.exchange(outgoing_.all(), incoming_.all());
    turn(incoming_.all());
    complete({0, f().nBlocks, order});
}

void Foam::kineticTransport::emit(
    const transportMesh::boundaryPatch& patch, constNodeView outgoing)
{
    const nodeView incoming = incoming_.rows(patch.start, patch.size);
    const constNodeView out = moments_.translation(outgoing);
    conditions_[patch.index].emit(out, moments_.translation(incoming));
    thickCells_.correctIncoming(patch, out, moments_.translation(incoming));
    if (rotates())
    {
        rotations_.at(patch.index)
            .emit(conditions_[patch.index], outgoing, incoming);
    }
}

void Foam::kineticTransport::adapt(
    const momentRows& moments, collisionModel& collisions)
{
    if (isUpwindingForced_)
    {
        return;
    }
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

bool Foam::kineticTransport::passChangeOn(
    const kernels::frozenSweep& source, const scalar negligible)
{
    const nodeView leaving = outgoing_.all();
    const nodeView entering = incoming_.all();
    if (turned_)
    {
        moments_.forParts(
            [this](nodeView change, nodeView cells)
            { turned_->weighChange(change, cells); },
            leaving, f());
    }
    mirror(leaving, nullptr, entering);
    if (turned_)
    {
        mesh_.exchange(leaving, entering);
        moments_.forParts(
            [this](nodeView change, nodeView ghosts)
            { turned_->turnChange(change, ghosts); },
            entering, f_.rows(mesh_.nCells(), entering.nRows));
    }

    scalar flow = 0;
    for (const auto& patch : mesh_.patches())
    {
        const nodeView out = leaving.rows(patch.start, patch.size);
        const nodeView in = entering.rows(patch.start, patch.size);
        if (patch.kind == patchKind::physical)
        {
            kernels::combine(in, 0, in, 0, in);
            const kineticBoundary& condition = conditions_[patch.index];
            condition.reflect(
                moments_.translation(out), moments_.translation(in));
            if (rotates())
            {
                rotations_.at(patch.index).reflect(condition, out, in);
            }
        }

        // What another rank has yet to receive is counted here
        const bool isUnsent = patch.kind == patchKind::processor && !turned_;
        flow += kernels::absoluteFlow(
            state_, patch.start, isUnsent ? out : in, weights(),
            isUnsent ? 1 : -1);
    }
    if (!(sumOverRanks(flow) > negligible))
    {
        return false;
    }

    const auto propagate = [&](const blockRange& blocks)
    { kernels::propagate(state_.on(blocks), source, entering, leaving); };
    const int* order = source.turning.blocks;
    turned_ ? propagate({0, leaving.nBlocks, order})
            : mesh_.exchange(leaving, entering, order, propagate);
    return true;
}

Foam::kernels::sweepNorms
Foam::kineticTransport::sweep(kernels::frozenSweep source)
{
    if (turning_)
    {
        source.turning = turning_->forSweeps();
    }
    std::array<scalar, 2> norms{};
    updateBoundaries(
        0,
        [&](const kernels::transportState& state)
        {
            const auto part = kernels::sweep(state, source, outgoing_.all());
            norms = {norms[0] + part.residual, norms[1] + part.transport};
        },
        source.turning.blocks);
    sumOverRanks(norms.data(), norms.size());

    // A molecule takes a pass for each rank on its way, and what is left lies
    // unevenly, along the ranks' borders
    const int effort = Pstream::parRun() ? 5 : 1;
    const scalar negligible = kernels::leftByPasses * norms[0] / effort;
    const clockTime clock;
    int pass = 1;
    while (pass < effort * kernels::mostPasses
           && passChangeOn(source, negligible))
    {
        ++pass;
    }
    nPasses_ += pass - 1;
    passSeconds_ += clock.elapsedTime();
    return {norms[0], norms[1]};
}

void Foam::kineticTransport::subtractFrom(nodeView rate)
{
    updateBoundaries(
        0, [&](const kernels::transportState& state)
        { kernels::subtractTransport(state, rate); });
}

Foam::momentRows Foam::kineticTransport::limiterFlows() const
{
    return limiter_.isNeeded() ? limiter_.flows(state_) : momentRows();
}

Foam::momentRows Foam::kineticTransport::limiterDivergences() const
{
    const momentRows flows = limiterFlows();
    const std::vector<int>& firstSide = mesh_.stencil().firstSide;
    momentRows sums(flows.empty() ? 0 : mesh_.nCells(), monomialList{});
    for (int cell = 0; cell < int(sums.size()); ++cell)
    {
        for (int s = firstSide[cell]; s < firstSide[cell + 1]; ++s)
        {
            for (int m = 0; m < monomial::count; ++m)
            {
                sums[cell][m] += flows[s][m] / mesh_.volume(cell);
            }
        }
    }
    return sums;
}

Foam::momentRows Foam::kineticTransport::limiterLosses()
{
    if (limiter_.isNeeded())
    {
        updateGhosts([](const blockRange&) {});
    }
    return limiterDivergences();
}

Foam::momentRows Foam::kineticTransport::divergences()
{
    const constNodeView invariants = invariants_.all();
    std::vector<scalar> sums(std::size_t(mesh_.nCells()) * invariants.nRows, 0);
    updateBoundaries(
        0, [&](const kernels::transportState& state)
        { kernels::projectOutflows(state, invariants, sums.data()); });

    momentRows rows = limiterDivergences();
    rows.resize(mesh_.nCells(), monomialList{});
    std::vector<int> held = moments_.active();
    held.resize(moments_.weightedInvariants().nRows);
    held.insert(held.end(), rotates(), monomial::rot);
    auto sum = sums.cbegin();
    for (int cell = 0; cell < mesh_.nCells(); ++cell)
    {
        for (const int m : held)
        {
            rows[cell][m] += *sum++ / mesh_.volume(cell);
        }
    }
    return rows;
}

Foam::momentRows Foam::kineticTransport::integrateHalf(
    int first, constNodeView values, scalar sign, bool asFlow) const
{
    momentRows rows;
    for (int i = 0; i < values.nRows; i += rowsPerRun)
    {
        const nodeView half =
            half_.rows(0, std::min(rowsPerRun, values.nRows - i))
                .blocks(0, values.nBlocks);
        kernels::keepHalf(
            state_, first + i, values.rows(i, half.nRows), sign, asFlow, half);
        append(rows, moments_.integrate(half));
    }
    return rows;
}

Foam::momentRows Foam::kineticTransport::boundaryFlows()
{
    updateBoundaries(0);
    momentRows flows = difference(
        integrateHalf(0, outgoing_.all(), 1, true),
        integrateHalf(0, incoming_.all(), -1, true));
    const momentRows restored = limiterFlows();
    for (std::size_t face = 0; !restored.empty() && face < flows.size(); ++face)
    {
        const monomialList& more = restored[mesh_.stencil().boundarySide[face]];
        std::transform(
            more.begin(), more.end(), flows[face].begin(), flows[face].begin(),
            std::plus<>());
    }
    return flows;
}

Foam::momentRows Foam::kineticTransport::netFlows(
    const transportMesh::boundaryPatch& patch, constNodeView outgoing)
{
    return heatFluxWallAt(patch.index)
               ? heatFluxWalls_.at(patch.index).emit(*this, outgoing)
               : exchangeAt(patch, outgoing);
}

Foam::momentRows Foam::kineticTransport::flowsWith(
    const transportMesh::boundaryPatch& patch, const boundaryData& data,
    constNodeView outgoing)
{
    setCondition(patch, data);
    return exchangeAt(patch, outgoing);
}

Foam::momentRows Foam::kineticTransport::exchangeAt(
    const transportMesh::boundaryPatch& patch, constNodeView outgoing)
{
    const nodeView incoming = incoming_.rows(patch.start, patch.size);
    emit(patch, outgoing);
    return difference(
        integrateHalf(patch.start, outgoing, 1, true),
        integrateHalf(patch.start, incoming, -1, true));
}

std::vector<Foam::scalar> Foam::kineticTransport::sideMassFlows()
{
    updateBoundaries(0);
    std::vector<scalar> leaving(mesh_.stencil().neighbour.size(), 0);
    kernels::leavingMass(
        state_.on({0, int(moments_.grid().nBlocks())}), moments_.weights(),
        leaving.data());
    const std::vector<scalar> out = massFlows(0, outgoing_.all(), 1);
    const std::vector<scalar> in = massFlows(0, incoming_.all(), -1);

    const momentRows restored = limiterFlows();

    std::vector<scalar> net(leaving.size());
    for (int side = 0; side < int(net.size()); ++side)
    {
        const int face = mesh_.boundaryFace(side);
        net[side] = face < 0 ? leaving[side] - leaving[mesh_.opposite(side)]
                             : out[face] - in[face];
        net[side] += restored.empty() ? 0 : restored[side][monomial::unit];
    }
    return net;
}

void Foam::kineticTransport::moveBoundary(
    const transportMesh::boundaryPatch& patch, const boundaryData& data)
{
    boundaries_[patch.index] = data;
    heatFluxWallAt(patch.index) ? heatFluxWalls_.at(patch.index).moveTo(data)
                                : setCondition(patch, data);
}

void Foam::kineticTransport::setCondition(
    const transportMesh::boundaryPatch& patch, const boundaryData& data)
{
    if (!conditions_[patch.index].moveTo(data.states))
    {
        conditions_.set(
            patch.index, kineticBoundary::New(data, *this, patch.start));
    }
}

Foam::momentRows Foam::kineticTransport::boundaryMoments()
{
    updateBoundaries(0);

    // The ghosts are set anew before each use
    const nodeView whole = f_.rows(mesh_.nCells(), mesh_.nBoundaryFaces());
    kernels::joinHalves(state_, whole);
    momentRows values = moments_.integrate(whole);
    for (int face = 0; face < whole.nRows; ++face)
    {
        const vector momentum =
            corrections_[face](moments_.translation(whole), face);
        for (direction d = 0; d < 3; ++d)
        {
            values[face][monomial::x + d] += momentum[d];
        }
    }
    thickCells_.addLayers(values);
    return values;
}

std::vector<Foam::scalar> Foam::kineticTransport::massFlows(
    int first, constNodeView values, scalar sign) const
{
    std::vector<scalar> flows(values.nRows);
    kernels::massFlows(
        state_, first, moments_.translation(values), moments_.weights(), sign,
        flows.data());
    return flows;
}
