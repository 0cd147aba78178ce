// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityImages.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- The first node on the way from a place to the middle of the grid
label nodeInwardOf(const velocityGrid& grid, velocityGrid::index i)
{
    while (grid.nodeAt(i) < 0)
    {
        const vector zeta = grid.velocity(i);
        const vector size = cmptMag(zeta);
        const auto d =
            std::max_element(size.begin(), size.end()) - size.begin();
        i[d] += zeta[direction(d)] > 0 ? -1 : 1;
    }
    return grid.nodeAt(i);
}

} // namespace
} // namespace Foam

Foam::velocityImages::velocityImages(const velocityGrid& grid)
    : grid_(grid), values_(grid.size())
{
    if (grid.spheres())
    {
        return;
    }
    velocityGrid::index i;
    for (i[0] = 0; i[0] < grid.axes()[0].size(); ++i[0])
    {
        for (i[1] = 0; i[1] < grid.axes()[1].size(); ++i[1])
        {
            for (i[2] = 0; i[2] < grid.axes()[2].size(); ++i[2])
            {
                box_.push_back(nodeInwardOf(grid, i));
            }
        }
    }
}

Foam::velocityImages::span
Foam::velocityImages::spanAt(const velocityAxis& axis, scalar speed)
{
    speed = std::clamp(speed, axis[0], axis[axis.size() - 1]);
    label above = 0;
    while (axis[above] < speed - 1e-11)
    {
        ++above;
    }
    if (axis[above] < speed + 1e-11)
    {
        return {above, 1, {1}};
    }

    span result{std::clamp<label>(above - 2, 0, axis.size() - 4), 4, {}};
    for (label i = 0; i < 4; ++i)
    {
        result.weights[i] = 1;
        for (label j = 0; j < 4; ++j)
        {
            const scalar other = axis[result.first + j];
            result.weights[i] *=
                i == j ? 1 : (speed - other) / (axis[result.first + i] - other);
        }
    }
    return result;
}

Foam::kernels::nodeMap Foam::velocityImages::linksFor(const tensor& turn) const
{
    kernels::nodeMap links;
    for (label node = 0; node < grid_.size(); ++node)
    {
        std::vector<kernels::nodeMap::term> terms;
        for (const auto& [i, weight] :
             grid_.lattice().around(grid_[node] & turn, 4))
        {
            terms.push_back({int(grid_.nodeAt(i)), weight});
        }
        links.append(terms);
    }
    return links;
}

const Foam::velocityImages::interpolation&
Foam::velocityImages::interpolationFor(const tensor& turn)
{
    // A curved mirror has another for each face
    constexpr std::size_t mostKept = 16;

    // The faces of a plane differ by the rounding of its points
    constexpr scalar same = 1e-5;

    for (const interpolation& known : kept_)
    {
        if (mag(known.turn - turn) < same)
        {
            return known;
        }
    }
    kept_.resize(std::min(kept_.size() + 1, mostKept));
    interpolation& made = kept_.back();
    made.turn = turn;
    if (grid_.spheres())
    {
        made.links = linksFor(turn);
        return made;
    }
    made.spans.resize(grid_.size());
    for (label node = 0; node < grid_.size(); ++node)
    {
        const vector source = grid_[node] & turn;
        for (direction d = 0; d < 3 && !grid_.isPadding(node); ++d)
        {
            made.spans[node][d] = spanAt(grid_.axes()[d], source[d]);
        }
    }
    return made;
}

void Foam::velocityImages::apply(
    const tensor& turn, nodeView rows, const int row)
{
    const interpolation& table = interpolationFor(turn);
    for (int block = 0; block < rows.nBlocks; ++block)
    {
        std::copy_n(
            rows.at(block, row), nodesPerBlock,
            &values_[std::size_t(block) * nodesPerBlock]);
    }

    if (grid_.spheres())
    {
        for (int node = 0; node < grid_.size(); ++node)
        {
            rows(row, node) = table.links.at(node, values_.data());
        }
        return;
    }

    const std::ptrdiff_t ny = grid_.axes()[1].size();
    const std::ptrdiff_t nz = grid_.axes()[2].size();
    for (label node = 0; node < grid_.size(); ++node)
    {
        const auto& [x, y, z] = table.spans[node];
        const label* corner = &box_[(x.first * ny + y.first) * nz + z.first];
        scalar sum = 0;
        for (label k = 0; k < z.size; ++k)
        {
            for (label i = 0; i < x.size; ++i)
            {
                scalar line = 0;
                for (label j = 0; j < y.size; ++j)
                {
                    line +=
                        y.weights[j] * values_[corner[(i * ny + j) * nz + k]];
                }
                sum += z.weights[k] * x.weights[i] * line;
            }
        }
        rows.at(int(node / nodesPerBlock), row)[node % nodesPerBlock] = sum;
    }
}
