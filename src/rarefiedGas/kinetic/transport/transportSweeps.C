// SPDX-License-Identifier: GPL-3.0-or-later
// The sweeps of kineticTransport, and the passes that carry their change on
// through mirrors and to other ranks

#include "kineticTransport.H"
#include "clockTime.H"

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
            entering, f_.rows(mesh_.nCells(), mesh_.nLinkedFaces()));
    }

    scalar flow = 0;
    for (const auto& patch : mesh_.patches())
    {
        const nodeView out = leaving.rows(patch.start, patch.size);
        const nodeView in = entering.rows(patch.start, patch.size);
        if (patch.kind == patchKind::physical)
        {
            conditions_.reflect(patch, out, in);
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
    if (turned_ || !Pstream::parRun())
    {
        propagate({0, leaving.nBlocks, order});
        return true;
    }
    if (!wavefront_)
    {
        wavefront_ =
            std::make_unique<rankWavefront>(mesh_, velocity_.all(), order);
    }
    wavefront_->pass(leaving, entering, propagate);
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

    // A molecule can take a pass for each rank on its way, and what is left
    // lies unevenly, along the ranks' borders
    const int effort = Pstream::parRun() ? 5 : 1;
    const scalar negligible = kernels::leftByPasses * norms[0] / effort;

    // Later passes add so little that two bytes would round it away
    constexpr int coarsePasses = 16;
    nodeArray<shortFloat> movedRest;

    const clockTime clock;
    int pass = 1;
    while (pass < effort * kernels::mostPasses
           && passChangeOn(source, negligible))
    {
        if (++pass == coarsePasses)
        {
            movedRest = nodeArray<shortFloat>(nBlocks_, mesh_.nCells());
            source.movedRest = movedRest.all();
        }
    }
    nPasses_ += pass - 1;
    passSeconds_ += clock.elapsedTime();
    return {norms[0], norms[1]};
}
