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
      reflected_(transport.moments().grid().nBlocks(), int(states_.size())),
      powers_(transport.moments().grid().nBlocks(), 3)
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
    for (label node = 0; node < grid.size(); ++node)
    {
        for (int i = 0; i < 3; ++i)
        {
            powers_(i, node) =
                grid.weight(node) * std::pow(magSqr(grid[node]), i);
        }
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

void Foam::maxwellWall::restoreFlows(
    constNodeView outgoing, const std::vector<scalar>& mass)
{
    const nodeView reflected = reflected_.all();
    const auto energy =
        transport_.massFlows(start_, outgoing, 1, powers_.rows(1, 1));
    std::array<std::vector<scalar>, 3> back;
    for (int i = 0; i < 3; ++i)
    {
        back[i] =
            transport_.massFlows(start_, reflected, -1, powers_.rows(i, 1));
    }

    // reflected *= 1 + a + b zeta^2
    momentRows factors(mass.size(), monomialList{});
    for (std::size_t face = 0; face < mass.size(); ++face)
    {
        const scalar meanEnergy = back[1][face] / back[0][face];
        const scalar b = (energy[face] - meanEnergy * mass[face])
                         / (back[2][face] - meanEnergy * back[1][face]);
        factors[face][monomial::unit] =
            mass[face] / back[0][face] - b * meanEnergy - 1;
        std::fill_n(&factors[face][monomial::xx], 3, b);
    }
    transport_.moments().addPolynomial(reflected, reflected, factors);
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
    restoreFlows(outgoing, flows);

    emitFlows(flows, incoming);
    kernels::combine(
        incoming, accommodation_, incoming, 1 - accommodation_, reflected);
}
