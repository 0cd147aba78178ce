// SPDX-License-Identifier: GPL-3.0-or-later
// A rank-1 lattice rule in the unit cube: point i is
// frac(i (1, a, a^2, ...)/size + shift).

#ifndef korobovLattice_H
#define korobovLattice_H

#include <array>
#include <cstdint>
#include <vector>

namespace Foam
{

struct korobovLattice
{
    //- Two velocities and a direction
    static constexpr int dimension = 8;

    using point = std::array<double, dimension>;

    std::int64_t size;
    std::int64_t generator;

    //- The lattices that korobovSearch found, in ascending size
    static const std::vector<korobovLattice>& table();

    //- The smallest tabulated lattice of at least this size, or the largest
    static korobovLattice atLeast(double size);

    //- The weighted P2 criterion: the worst-case squared error of the rule
    //  for smooth periodic functions
    double errorCriterion() const;

    template<class Visitor>
    void forPoints(const point& shift, Visitor visit) const
    {
        point step{};
        std::int64_t power = 1;
        for (double& component : step)
        {
            component = double(power) / double(size);
            power = power * generator % size;
        }

        point x = shift;
        for (std::int64_t i = 0; i < size; ++i)
        {
            visit(x);
            for (int d = 0; d < dimension; ++d)
            {
                x[d] += step[d];
                x[d] -= int(x[d]);
            }
        }
    }
};

} // namespace Foam

#endif
