// SPDX-License-Identifier: GPL-3.0-or-later

#include "turningTables.H"

#include <numeric>

namespace Foam
{
namespace
{

//- A line of nodes through one, along an axis that turns
struct nodeLine
{
    const velocityGrid& grid;
    label node;
    direction axis;

    //- The molecules' rate along the axis, at that node
    scalar rate = grid.wedge().turning(grid[node])[axis];

    //- So many steps downstream; -1 outside the grid
    label at(const label steps) const
    {
        velocityGrid::index i = grid.indexOf(node);
        i[axis] += rate > 0 ? steps : -steps;
        return grid.nodeAt(i);
    }

    //- How long they take to get there
    scalar timeTo(const label steps) const
    {
        const velocityAxis& nodes = grid.axes()[axis];
        const label own = grid.indexOf(node)[axis];
        return (nodes[own + (rate > 0 ? steps : -steps)] - nodes[own]) / rate;
    }

    //- Lagrange's derivative from two nodes upstream and one downstream, or
    //  those of them that the grid has. Nothing comes from beyond its edge.
    void setDerivative(int* others, double* weights) const
    {
        std::vector<label> points;
        for (const label steps : {-1, -2, 1})
        {
            if (at(steps) >= 0 && at(-1) >= 0 && (steps < 0 || at(-2) >= 0))
            {
                points.push_back(steps);
            }
        }
        for (const label point : points)
        {
            scalar weight = 1 / timeTo(point);
            for (const label other : points)
            {
                if (other != point)
                {
                    weight *= timeTo(other) / (timeTo(other) - timeTo(point));
                }
            }
            *others++ = int(at(point));
            *weights++ = weight;
        }
    }
};

kernels::turningNode turningAt(const velocityGrid& grid, const label node)
{
    const wedgeAxes& wedge = grid.wedge();
    const velocityGrid::index& i = grid.indexOf(node);
    const vector& zeta = grid[node];

    kernels::turningNode result{};
    result.others.fill(int(node));
    result.sources.fill(int(node));
    result.index = {
        int(i[wedge.axial()]), int(i[wedge.radial]), int(i[wedge.azimuthal])};
    result.weight = grid.weight(node);
    result.radialSpeed = wedge.outward * zeta[wedge.radial];
    result.turnedSqr = sqr(zeta[wedge.radial]) + sqr(zeta[wedge.azimuthal]);
    result.tailWeight = result.weight * pow5(result.turnedSqr);

    for (std::size_t k = 0; k < 2 && !grid.isPadding(node); ++k)
    {
        const nodeLine line{
            grid, node, k == 0 ? wedge.radial : wedge.azimuthal};
        line.setDerivative(&result.others[3 * k], &result.weights[3 * k]);

        // Across the azimuthal speed 0 lies the same level, or the node itself
        const label source = line.at(-1);
        if (source >= 0 && source != node)
        {
            result.loss -= 1 / line.timeTo(-1);
            if (grid.level(grid.indexOf(source)) < grid.level(i))
            {
                result.sources[k] = int(source);
                result.rates[k] = -1 / line.timeTo(-1);
            }
        }
    }
    return result;
}

void setTailShapes(kernels::turningTables& tables, const scalar T)
{
    std::vector<scalar> moments(tables.nAxialNodes, VSMALL);
    for (kernels::turningNode& node : tables.nodes)
    {
        node.tailShape = std::exp(-node.turnedSqr / T);
        moments[node.index[0]] += node.tailWeight * node.tailShape;
    }
    for (kernels::turningNode& node : tables.nodes)
    {
        node.tailShape *= node.weight > 0 ? 1 / moments[node.index[0]] : 0;
    }
}

} // namespace
} // namespace Foam

std::array<double, 2> Foam::ratesKeepingSpeed(
    const velocityGrid& grid, const kernels::turningTables& tables,
    const int node)
{
    const kernels::turningNode& own = tables.nodes[node];
    const auto& [first, second] = own.sources;
    const scalar a = own.turnedSqr - tables.nodes[first].turnedSqr;
    const scalar b = own.turnedSqr - tables.nodes[second].turnedSqr;
    if (min(own.rates[0], own.rates[1]) <= 0 || a * b > 1e-12)
    {
        return own.rates;
    }

    // The angle to the radial direction falls at the rate |zeta_t|
    const auto across = [&](const int i)
    { return mag(grid[i][grid.wedge().azimuthal]); };
    const auto angle = [&](const int i)
    { return std::atan2(across(i), tables.nodes[i].radialSpeed); };
    const scalar scale = across(node)
                         / (mag(b) * (angle(first) - angle(node))
                            + mag(a) * (angle(second) - angle(node)));
    return {scale * mag(b), scale * mag(a)};
}

std::vector<int> Foam::blocksDownstream(const velocityGrid& grid)
{
    const auto levelOf = [&](const int block)
    { return grid.level(grid.indexOf(block * nodesPerBlock)); };

    std::vector<int> blocks(grid.nBlocks());
    std::iota(blocks.begin(), blocks.end(), 0);
    std::stable_sort(
        blocks.begin(), blocks.end(),
        [&](const int a, const int b) { return levelOf(a) < levelOf(b); });
    return blocks;
}

Foam::kernels::turningTables Foam::turningTablesOf(
    const velocityGrid& grid, const scalar Tmin, const scalar Tmax)
{
    kernels::turningTables tables;
    for (label node = 0; node < grid.size(); ++node)
    {
        tables.nodes.push_back(turningAt(grid, node));
        tables.stored.push_back(int(node));
    }
    for (const int block : blocksDownstream(grid))
    {
        for (int i = 0; i < nodesPerBlock; ++i)
        {
            tables.order.push_back(block * nodesPerBlock + i);
        }
    }
    tables.coldestReference = 0.95 * Tmin;
    tables.nAxialNodes = int(grid.axes()[grid.wedge().axial()].size());
    setTailShapes(tables, max(Tmin, Tmax));
    const velocityAxis& radial = grid.axes()[grid.wedge().radial];
    for (label i = 0; i < radial.size(); ++i)
    {
        tables.speeds.push_back(radial[i]);
    }
    return tables;
}
