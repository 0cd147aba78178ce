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
        const vector& area = transport.mesh().boundaryArea(start + face);
        const bool isOblique = !isAlongAxis(area, 1e-14);
        axes_.push_back(isOblique ? -1 : nearestAxis(area));
        links_.push_back(isOblique ? reflectionOn(face) : std::vector<link>());
        isOblique_ = isOblique_ || isOblique;
        for (label node = 0; node < grid.size(); ++node)
        {
            const scalar rate = grid[node] & area;
            outflowRate_(face, node) = max(rate, 0.0);
            inflowRate_(face, node) = max(-rate, 0.0);
            perInflowRate_(face, node) = rate < -VSMALL ? -1 / rate : 0;
        }
    }
    if (isOblique_)
    {
        arrived_ = onFaces();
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
                links.push_back({node, from, share});
                total += share;
            }
        }
        for (std::size_t i = first; i < links.size(); ++i)
        {
            links[i].share /= total;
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

    // Keeping them positive must not make mass
    std::vector<scalar> factors = transport_.massFlows(start_, outgoing, 1);
    const std::vector<scalar> inflows =
        transport_.massFlows(start_, reflected_.all(), -1);
    std::transform(
        factors.begin(), factors.end(), inflows.begin(), factors.begin(),
        std::divides<>());
    kernels::scaleRows(reflected_.all(), factors.data(), reflected_.all());
}

void Foam::maxwellWall::mirror(constNodeView outgoing, nodeView images) const
{
    const velocityGrid& grid = transport_.moments().grid();
    for (int block = 0; block < images.nBlocks; ++block)
    {
        const std::array<label, 3> image{
            grid.mirrorBlock(block, 0), grid.mirrorBlock(block, 1),
            grid.mirrorBlock(block, 2)};
        for (int face = 0; face < images.nRows; ++face)
        {
            if (axes_[face] >= 0)
            {
                std::copy_n(
                    outgoing.at(image[axes_[face]], face), nodesPerBlock,
                    images.at(block, face));
            }
        }
    }
}

void Foam::maxwellWall::interpolate(constNodeView outgoing)
{
    const velocityGrid& grid = transport_.moments().grid();

    // f/M itself grows by orders of magnitude from node to node where hot
    // molecules meet a cold wall
    transport_.moments().setDeparture(change_.all(), outgoing, states_);
    for (int face = 0; face < outgoing.nRows; ++face)
    {
        const gasState& wall = states_[face];
        const scalar peak = std::log(wall.rho) - 1.5 * std::log(M_PI * wall.T);
        const std::vector<link>& links = links_[face];
        for (auto l = links.begin(); l != links.end();)
        {
            const label node = l->to;
            scalar departure = 0;
            for (; l != links.end() && l->to == node; ++l)
            {
                departure += l->share * change_(face, l->from);
            }
            reflected_(face, node) = std::exp(
                departure + peak - magSqr(grid[node] - wall.U) / wall.T);
        }
    }
}

void Foam::maxwellWall::emit(constNodeView outgoing, nodeView incoming)
{
    const nodeView reflected = reflected_.all();
    kernels::combine(reflected, 0, outgoing, 0, outgoing);
    mirror(outgoing, reflected);
    if (isOblique_)
    {
        kernels::copy(arrived_.all(), outgoing);
        interpolate(outgoing);
        restoreFlows(outgoing);
    }

    diffuseWall::emit(outgoing, incoming);
    kernels::combine(
        incoming, accommodation_, incoming, 1 - accommodation_, reflected);
}

void Foam::maxwellWall::reflect(constNodeView outgoing, nodeView incoming) const
{
    mirror(outgoing, incoming);

    // As a change of log f, which saturates. These passes are dear, and a wall
    // that is nearly a mirror would ask for hundreds.
    constexpr scalar passedOn = 0.7;
    for (int face = 0; face < outgoing.nRows; ++face)
    {
        for (const link& l : links_[face])
        {
            const scalar change = outgoing(face, l.from);
            incoming(face, l.to) +=
                passedOn * l.share * reflected_(face, l.to) * change
                / (arrived_(face, l.from) + mag(change) + VSMALL);
        }
    }
    kernels::combine(incoming, 1 - accommodation_, incoming, 0, incoming);
}

bool Foam::maxwellWall::moveTo(const stateRows& states)
{
    setWall(states);
    return typeid(*this) == typeid(maxwellWall);
}
