// SPDX-License-Identifier: GPL-3.0-or-later

#include "circleTables.H"
#include "turningTables.H"

#include <Eigen/LU>

Foam::kernels::circleTables Foam::circleTablesOf(const velocityGrid& grid)
{
    const wedgeAxes& wedge = grid.wedge();
    const sphericalLattice& spheres = *grid.spheres();

    kernels::circleTables tables{
        std::vector<kernels::circleStep>(grid.nBlocks()),
        blocksDownstream(grid), nodeField(grid.nBlocks(), 1)};
    for (label node = 0; node < grid.size(); ++node)
    {
        tables.speeds(0, node) =
            std::hypot(grid[node][wedge.radial], grid[node][wedge.azimuthal]);
    }

    // For each block: what leaves it if f is each of the three functions
    std::vector<Eigen::Vector3d> flows(grid.nBlocks());

    for (const int block : tables.order)
    {
        kernels::circleStep& step = tables.steps[block];
        const label node = block * nodesPerBlock;
        if (grid.isPadding(node))
        {
            step = {block, block, 0, 0, 0, 0};
            continue;
        }
        const velocityGrid::index& own = grid.indexOf(node);
        velocityGrid::index before = spheres.along(own, -1);
        velocityGrid::index after = spheres.along(own, 1);
        if (grid.level(before) > grid.level(after))
        {
            std::swap(before, after);
        }
        step.before = int(grid.nodeAt(before) / nodesPerBlock);
        step.after = int(grid.nodeAt(after) / nodesPerBlock);

        const auto wavesAt = [&](const velocityGrid::index& i)
        {
            const vector zeta = spheres.velocity(i);
            return Eigen::Vector2d(
                       -wedge.outward * zeta[wedge.radial],
                       sign(grid[node][wedge.azimuthal])
                           * zeta[wedge.azimuthal])
                .normalized();
        };
        const Eigen::Vector2d waves = wavesAt(own);
        const scalar weight = spheres.weight(own);
        const Eigen::Vector3d entering = grid.level(before) < grid.level(own)
                                             ? flows[step.before]
                                             : Eigen::Vector3d::Zero();
        flows[block] = entering
                       + weight
                             * Eigen::Vector3d(
                                 waves[0], sqr(waves[0]) - sqr(waves[1]),
                                 2 * waves.prod());
        step.in = entering[0] / weight;
        if (grid.level(after) > grid.level(own))
        {
            Eigen::Matrix2d differences;
            differences << waves - wavesAt(before), wavesAt(after) - waves;
            const Eigen::Vector2d shares =
                differences.inverse()
                * (flows[block].tail<2>() / flows[block][0] - waves);
            step.out = flows[block][0] / weight;
            step.behind = shares[0];
            step.ahead = shares[1];
        }
    }
    return tables;
}
