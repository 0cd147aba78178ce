// SPDX-License-Identifier: GPL-3.0-or-later

#include "sweepOrder.H"

std::vector<int>
Foam::sweepOrder(const transportMesh& mesh, const velocityGrid& grid)
{
    const transportStencil& stencil = mesh.stencil();

    std::vector<int> order;
    order.reserve(std::size_t(grid.nBlocks()) * mesh.nCells());

    // Each cell on the path, with the side that it looks through next
    std::vector<std::pair<int, int>> path;

    for (label block = 0; block < grid.nBlocks(); ++block)
    {
        vector heading = vector::zero;
        for (label i = 0; i < nodesPerBlock; ++i)
        {
            heading += grid[block * nodesPerBlock + i];
        }

        // Depth first: a cell follows all that it finds upwind
        std::vector<bool> seen(mesh.nCells(), false);
        const auto visit = [&](const int cell)
        {
            if (!seen[cell])
            {
                seen[cell] = true;
                path.emplace_back(cell, stencil.firstSide[cell]);
            }
        };
        for (int start = 0; start < mesh.nCells(); ++start)
        {
            for (visit(start); !path.empty();)
            {
                const int cell = path.back().first;
                const int side = path.back().second++;
                if (side == stencil.firstBoundarySide[cell])
                {
                    order.push_back(cell);
                    path.pop_back();
                }
                else if ((heading & mesh.area(side)) < 0)
                {
                    visit(stencil.neighbour[side]);
                }
            }
        }
    }
    return order;
}
