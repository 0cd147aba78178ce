// SPDX-License-Identifier: GPL-3.0-or-later

#include "rankWavefront.H"
#include "fvMesh.H"
#include "processorCyclicFvPatch.H"
#include "startSwap.H"

#include <numeric>

namespace Foam
{
namespace
{

vector
velocityOf(const transportMesh& mesh, constNodeView velocities, const int node)
{
    vector zeta = Zero;
    for (int i = 0; i < velocities.nRows; ++i)
    {
        zeta[mesh.axes()[i]] = velocities(i, node);
    }
    return zeta;
}

//- The rows of a patch in one block, which lie together
template<class View, class Link>
auto rowsOf(const View& all, const Link& link, const int block)
{
    return std::pair(
        all.at(block, link.start), std::size_t(link.size) * nodesPerBlock);
}

//- The ranks take the blocks in different orders
int tagOf(const int block)
{
    return UPstream::msgType() + 1 + block;
}

bool isLink(const transportMesh::boundaryPatch& patch)
{
    return patch.kind == patchKind::processor && patch.size > 0;
}

} // namespace

processorLinks::crossings
crossingsOf(const transportMesh& mesh, constNodeView velocities)
{
    // Both ranks find the same, as their areas are exactly opposite
    processorLinks::crossings ways;
    for (const transportMesh::boundaryPatch& patch : mesh.patches())
    {
        if (!isLink(patch))
        {
            continue;
        }
        auto& blocks = ways.emplace_back(velocities.nBlocks);
        for (int node = 0; node < velocities.nBlocks * nodesPerBlock; ++node)
        {
            const vector zeta = velocityOf(mesh, velocities, node);
            processorLinks::crossing& way = blocks[node / nodesPerBlock];
            for (int face = patch.start; face < patch.start + patch.size;
                 ++face)
            {
                const scalar flux = zeta & mesh.boundaryArea(face);
                way.enters = way.enters || flux < 0;
                way.leaves = way.leaves || flux > 0;
            }
        }
    }
    return ways;
}

rankWavefront::rankWavefront(
    const transportMesh& mesh, constNodeView velocities, const int* order)
    : order_(velocities.nBlocks)
{
    const int nBlocks = velocities.nBlocks;
    std::vector<vector> headings(nBlocks, Zero);
    for (int node = 0; node < nBlocks * nodesPerBlock; ++node)
    {
        headings[node / nodesPerBlock] += velocityOf(mesh, velocities, node);
    }

    const processorLinks::crossings ways = crossingsOf(mesh, velocities);
    for (const transportMesh::boundaryPatch& patch : mesh.patches())
    {
        if (isLink(patch))
        {
            const auto& shared = refCast<const processorFvPatch>(
                mesh.mesh().boundary()[patch.index]);
            link l{
                shared.neighbProcNo(),
                shared.tag(),
                patch.start,
                patch.size,
                {}};
            for (const processorLinks::crossing& way : ways[links_.size()])
            {
                l.blocks.push_back(
                    {way, isA<processorCyclicFvPatch>(shared)
                              ? place::beyondCyclic
                              : place::upwind});
            }
            links_.push_back(std::move(l));
        }
    }
    placeNeighbours(mesh, headings);

    if (order)
    {
        std::copy_n(order, nBlocks, order_.begin());
        return;
    }

    // The octants start together from their corners. A block's stage grows
    // downwind, so that no two ranks wait for each other.
    std::vector<int> stages = depths(nBlocks);
    std::array<int, 8> nInOctant{};
    for (int block = 0; block < nBlocks; ++block)
    {
        const vector& h = headings[block];
        stages[block] += nInOctant
            [int(h.x() > 0) + 2 * int(h.y() > 0) + 4 * int(h.z() > 0)]++;
    }
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_sort(
        order_.begin(), order_.end(),
        [&](const int a, const int b) { return stages[a] < stages[b]; });
}

template<class Type>
std::vector<std::vector<Type>>
rankWavefront::swap(const std::vector<Type>& own) const
{
    std::vector<std::vector<Type>> others(links_.size(), own);
    const label firstRequest = UPstream::nRequests();
    for (std::size_t i = 0; i < links_.size(); ++i)
    {
        startSwap(
            links_[i].rank, own.data(), own.size(), others[i].data(),
            own.size(), links_[i].tag);
    }
    UPstream::waitRequests(firstRequest);
    return others;
}

void rankWavefront::placeNeighbours(
    const transportMesh& mesh, const std::vector<vector>& headings)
{
    const vectorField& centres = mesh.mesh().cellCentres();
    const vector centre = sum(centres) / max(centres.size(), 1);
    std::vector<scalar> along;
    along.reserve(headings.size());
    for (const vector& heading : headings)
    {
        along.push_back(heading & centre);
    }
    const auto others = swap(along);
    for (std::size_t i = 0; i < links_.size(); ++i)
    {
        for (std::size_t block = 0; block < along.size(); ++block)
        {
            place& neighbour = links_[i].blocks[block].neighbour;
            if (neighbour != place::beyondCyclic
                && std::pair(others[i][block], links_[i].rank)
                       > std::pair(along[block], int(UPstream::myProcNo())))
            {
                neighbour = place::downwind;
            }
        }
    }
}

std::vector<int> rankWavefront::depths(const int nBlocks) const
{
    std::vector<int> own(nBlocks, 0);
    for (bool hasGrown = true; hasGrown; reduce(hasGrown, orOp<bool>()))
    {
        hasGrown = false;
        const auto others = swap(own);
        for (std::size_t i = 0; i < links_.size(); ++i)
        {
            for (int block = 0; block < nBlocks; ++block)
            {
                const crossing& c = links_[i].blocks[block];
                if (c.neighbour == place::upwind && c.enters
                    && own[block] <= others[i][block])
                {
                    own[block] = others[i][block] + 1;
                    hasGrown = true;
                }
            }
        }
    }
    return own;
}

void rankWavefront::swapBackflow(constNodeView leaving, nodeView entering) const
{
    const label firstRequest = UPstream::nRequests();
    for (const link& l : links_)
    {
        for (int block = 0; block < leaving.nBlocks; ++block)
        {
            const crossing& c = l.blocks[block];
            const auto [in, size] = rowsOf(entering, l, block);
            if (!c.enters)
            {
                std::fill_n(in, size, 0);
            }
            else if (c.neighbour != place::upwind)
            {
                receive(
                    UPstream::commsTypes::nonBlocking, l.rank, in, size, l.tag);
            }
            if (c.leaves && c.neighbour != place::downwind)
            {
                startSending(
                    l.rank, rowsOf(leaving, l, block).first, size, l.tag);
            }
        }
    }
    UPstream::waitRequests(firstRequest);
}

void rankWavefront::pass(
    nodeView leaving, nodeView entering,
    const processorLinks::blockWork& work) const
{
    swapBackflow(leaving, entering);

    const auto forDownwind = [&](const int block, const auto& action)
    {
        for (const link& l : links_)
        {
            if (l.blocks[block].leaves
                && l.blocks[block].neighbour == place::downwind)
            {
                const auto [out, size] = rowsOf(leaving, l, block);
                action(l, out, size);
            }
        }
    };

    const label firstRequest = UPstream::nRequests();
    std::vector<double> unsent;
    for (const int block : order_)
    {
        for (const link& l : links_)
        {
            if (l.blocks[block].enters
                && l.blocks[block].neighbour == place::upwind)
            {
                const auto [in, size] = rowsOf(entering, l, block);
                receive(
                    UPstream::commsTypes::scheduled, l.rank, in, size,
                    tagOf(block));
            }
        }
        unsent.clear();
        forDownwind(
            block, [&](const link&, const double* out, const std::size_t size)
            { unsent.insert(unsent.end(), out, out + size); });
        work({block, block + 1});
        const double* earlier = unsent.data();
        forDownwind(
            block,
            [&](const link& l, double* out, const std::size_t size)
            {
                std::transform(
                    out, out + size, std::exchange(earlier, earlier + size),
                    out, std::plus<>());
                startSending(l.rank, out, size, tagOf(block));
            });
    }
    UPstream::waitRequests(firstRequest);

    for (const int block : order_)
    {
        forDownwind(
            block, [](const link&, double* out, const std::size_t size)
            { std::fill_n(out, size, 0); });
    }
}

} // namespace Foam
