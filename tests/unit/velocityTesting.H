// SPDX-License-Identifier: GPL-3.0-or-later
// What the tests of velocity space and collisions share

#ifndef velocityTesting_H
#define velocityTesting_H

#include "foamTesting.H"
#include "collisionModel.H"
#include "nodeKernels.H"
#include "selectVelocityGrid.H"

#include <random>

namespace Foam
{

//- A grid with its moments, and distributions on it
struct velocitySpace
{
    velocityRange range;
    velocityGrid grid;
    velocityMoments moments;

    explicit velocitySpace(
        const std::string& gridDict, const velocityRange& r = {})
        : range(r), grid(selectVelocityGrid(parsed(gridDict), range)),
          moments(grid)
    {
    }

    static velocityRange plane(scalar Tmin = 1, scalar Tmax = 1)
    {
        velocityRange range{Tmin, Tmax};
        range.even[2] = true;
        return range;
    }

    //- With k = 1
    autoPtr<collisionModel> model(const std::string& dict, bool steady) const
    {
        return collisionModel::New(
            parsed(dict), {moments, range, 1, 0.5, steady});
    }

    //- f(row, zeta)
    template<class Function>
    nodeField field(int nRows, Function f) const
    {
        nodeField values(grid.nBlocks(), nRows);
        for (int row = 0; row < nRows; ++row)
        {
            for (label node = 0; node < grid.size(); ++node)
            {
                values(row, node) = max(f(row, grid[node]), distributionFloor);
            }
        }
        return values;
    }

    nodeField zeros(int nRows) const
    {
        return nodeField(grid.nBlocks(), nRows);
    }

    nodeField copy(const nodeField& f) const
    {
        nodeField result = zeros(f.all().nRows);
        kernels::copy(result.all(), f.all());
        return result;
    }

    //- The integral of value(node)
    template<class Function>
    scalar integral(Function value) const
    {
        long double sum = 0;
        for (label node = 0; node < grid.size(); ++node)
        {
            sum += grid.isPadding(node) ? 0 : grid.weight(node) * value(node);
        }
        return scalar(sum);
    }

    //- The largest of value(node)
    template<class Function>
    scalar largest(Function value) const
    {
        scalar result = -VGREAT;
        for (label node = 0; node < grid.size(); ++node)
        {
            const scalar v = grid.isPadding(node) ? -VGREAT : value(node);
            result = v > result || std::isnan(v) ? v : result;
        }
        return result;
    }
};

inline scalar maxwellian(const gasState& s, const vector& zeta)
{
    return s.rho * std::pow(M_PI * s.T, -1.5)
           * std::exp(-magSqr(zeta - s.U) / s.T);
}

//- Seeded states with T from 0.5 to 1.5 that move along the free axes
inline stateRows randomStates(const velocityGrid& grid, int n, unsigned seed)
{
    std::mt19937 random(seed);
    std::uniform_real_distribution<scalar> around(-0.5, 0.5);
    stateRows states;
    for (int i = 0; i < n; ++i)
    {
        vector U;
        for (direction d = 0; d < 3; ++d)
        {
            U[d] = grid.even()[d] ? 0 : around(random);
        }
        const scalar rho = 1 + around(random);
        states.emplace_back(rho, U, 1 + around(random));
    }
    return states;
}

//- Each row is the mean of two unlike Maxwellians
inline nodeField twoStreams(const velocitySpace& space, int nRows)
{
    const stateRows a = randomStates(space.grid, nRows, 1);
    const stateRows b = randomStates(space.grid, nRows, 2);
    return space.field(
        nRows, [&](int row, const vector& zeta)
        { return (maxwellian(a[row], zeta) + maxwellian(b[row], zeta)) / 2; });
}

} // namespace Foam

#endif
