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
      reflected_(onFaces()), flow_(onFaces()), change_(onFaces()),
      outflowRate_(onFaces()), inflowRate_(onFaces()), perInflowRate_(onFaces())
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
    const velocityGrid& grid = transport.moments().grid();
    for (int face = 0; face < int(states_.size()); ++face)
    {
        links_.push_back(reflectionOn(face));
        for (label node = 0; node < grid.size(); ++node)
        {
            const scalar rate =
                grid[node] & transport.mesh().boundaryArea(start + face);
            outflowRate_(face, node) = max(rate, 0.0);
            inflowRate_(face, node) = max(-rate, 0.0);
            perInflowRate_(face, node) = rate < -VSMALL ? -1 / rate : 0;
        }
    }
}

Foam::nodeField Foam::maxwellWall::onFaces() const
{
    return nodeField(
        transport_.moments().grid().nBlocks(), int(states_.size()));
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

void Foam::maxwellWall::restoreFlows(constNodeView outgoing)
{
    const velocityMoments& moments = transport_.moments();
    const nodeView flow = flow_.all();
    const nodeView change = change_.all();

    kernels::multiply(flow, outflowRate_.all(), outgoing);
    momentRows missing = moments.integrate(flow);
    kernels::multiply(flow, inflowRate_.all(), reflected_.all());
    const momentRows returned = moments.integrate(flow);

    for (int face = 0; face < outgoing.nRows; ++face)
    {
        // A mirror turns the normal momentum round
        const vector n =
            normalised(transport_.mesh().boundaryArea(start_ + face));
        monomialList& m = missing[face];
        const scalar across =
            vector(m[monomial::x], m[monomial::y], m[monomial::z]) & n;
        for (direction d = 0; d < 3; ++d)
        {
            m[monomial::x + d] -= 2 * across * n[d];
        }
        std::transform(
            m.begin(), m.end(), returned[face].begin(), m.begin(),
            std::minus<>());
    }

    kernels::combine(change, 0, flow, 0, flow);
    moments.restoreInvariants(change, flow, returned, missing);
    kernels::multiply(change, change, perInflowRate_.all());
    kernels::addKeepingPositive(reflected_.all(), change, 0);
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

    restoreFlows(outgoing);

    diffuseWall::emit(outgoing, incoming);
    kernels::combine(
        incoming, accommodation_, incoming, 1 - accommodation_, reflected);
}
