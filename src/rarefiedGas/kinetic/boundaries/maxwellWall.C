// SPDX-License-Identifier: GPL-3.0-or-later

#include "maxwellWall.H"
#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "kineticTransport.H"
#include "nodeKernels.H"

namespace Foam
{
defineTypeNameAndDebug(maxwellWall, 0);
addToRunTimeSelectionTable(kineticBoundary, maxwellWall, dictionary);
} // namespace Foam

Foam::maxwellWall::maxwellWall(
    const boundaryData& data, const kineticTransport& transport, int start)
    : diffuseWall(data.states, transport, start),
      accommodation_(readNumber(data.dict, "accommodation")),
      reflected_(transport.moments().grid().nBlocks(), int(states_.size()))
{
    checkKeywords(data.dict, {"type", "accommodation"});
    if (accommodation_ < 0 || accommodation_ > 1)
    {
        FatalIOErrorInFunction(data.dict)
            << "Entry 'accommodation' of patch " << data.name << " is "
            << accommodation_ << '.' << nl
            << "Give a value from 0 (a mirror) to 1 (a diffuse wall)."
            << exit(FatalIOError);
    }
    for (int face = 0; face < int(states_.size()); ++face)
    {
        links_.push_back(reflectionOn(face));
    }
}

std::vector<Foam::maxwellWall::link>
Foam::maxwellWall::reflectionOn(const int face) const
{
    const velocityGrid& grid = transport_.moments().grid();
    const vector area = transport_.mesh().boundaryArea(start_ + face);
    const vector normal = area / mag(area);

    std::vector<link> links;
    for (label node = 0; node < grid.size(); ++node)
    {
        const scalar approach = grid[node] & normal;
        if (approach >= 0)
        {
            continue;
        }
        const std::size_t first = links.size();
        scalar total = 0;
        for (const auto& [from, share] :
             grid.surrounding(grid[node] - 2 * approach * normal))
        {
            if (share > 1e-9 && (grid[from] & normal) > 0)
            {
                links.push_back({node, from, share / maxwellian_(face, from)});
                total += share;
            }
        }
        for (std::size_t i = first; i < links.size(); ++i)
        {
            links[i].weight *= maxwellian_(face, node) / total;
        }
    }
    links.shrink_to_fit();
    return links;
}

void Foam::maxwellWall::emit(constNodeView outgoing, nodeView incoming)
{
    const nodeView reflected = reflected_.all();
    kernels::combine(reflected, 0, outgoing, 0, outgoing);
    for (int face = 0; face < outgoing.nRows; ++face)
    {
        for (const link& l : links_[face])
        {
            reflected(face, l.to) += l.weight * outgoing(face, l.from);
        }
    }

    const std::vector<scalar> flows = transport_.massFlows(start_, outgoing, 1);
    std::vector<scalar> scales = transport_.massFlows(start_, reflected, -1);
    for (std::size_t face = 0; face < flows.size(); ++face)
    {
        scales[face] = flows[face] / scales[face];
    }
    kernels::scaleRows(reflected, scales.data(), reflected);

    emitFlows(flows, incoming);
    kernels::combine(
        incoming, accommodation_, incoming, 1 - accommodation_, reflected);
}
