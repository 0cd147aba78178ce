// SPDX-License-Identifier: GPL-3.0-or-later

#include "fillHoles.H"

void Foam::fillHoles(
    nodeView f, const velocityGrid& grid, const stateRows& states)
{
    // Of a neighbour, and the most that a hole gets, of the Maxwellian's peak
    constexpr scalar leastShare = 1e-2;
    constexpr scalar mostFilling = 1e-6;

    // Each pair of neighbours, with the place of its fall in a row's table
    struct step
    {
        label low;
        label high;
        int fall;
    };
    std::vector<step> steps;
    int nFalls = 0;
    for (direction d = 0; d < 3; ++d)
    {
        const std::size_t first = steps.size();
        for (label node = 0; node < grid.size(); ++node)
        {
            velocityGrid::index next = grid.indexOf(node);
            const label i = next[d]++;
            if (!grid.isPadding(node) && grid.nodeAt(next) >= 0)
            {
                steps.push_back({node, grid.nodeAt(next), nFalls + int(i)});
            }
        }
        std::stable_sort(
            steps.begin() + std::ptrdiff_t(first), steps.end(),
            [](const step& a, const step& b) { return a.fall < b.fall; });
        nFalls += int(grid.axes()[d].size());
    }

    std::vector<scalar> values(grid.size()), upward, downward;
    for (int row = 0; row < f.nRows; ++row)
    {
        const gasState& s = states[row];
        upward.clear();
        downward.clear();
        for (direction d = 0; d < 3; ++d)
        {
            const velocityAxis& axis = grid.axes()[d];
            for (label i = 0; i < axis.size(); ++i)
            {
                const scalar next = axis[min(i + 1, axis.size() - 1)];
                const scalar fall =
                    (sqr(next - s.U[d]) - sqr(axis[i] - s.U[d])) / s.T;
                upward.push_back(leastShare * std::exp(min(-fall, 0.0)));
                downward.push_back(leastShare * std::exp(min(fall, 0.0)));
            }
        }

        const scalar most = mostFilling * s.rho / std::pow(M_PI * s.T, 1.5);
        const auto raise = [&](const label node, const scalar least)
        { values[node] = max(values[node], min(least, most)); };
        for (label node = 0; node < grid.size(); ++node)
        {
            values[node] = f(row, node);
        }
        for (const step& pair : steps)
        {
            raise(pair.high, upward[pair.fall] * values[pair.low]);
        }
        for (auto pair = steps.rbegin(); pair != steps.rend(); ++pair)
        {
            raise(pair->low, downward[pair->fall] * values[pair->high]);
        }
        for (label node = 0; node < grid.size(); ++node)
        {
            f(row, node) = values[node];
        }
    }
}
