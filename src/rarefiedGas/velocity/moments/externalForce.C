// SPDX-License-Identifier: GPL-3.0-or-later

#include "externalForce.H"
#include "nodeKernels.H"

#include <algorithm>

Foam::externalForce::externalForce(
    const velocityMoments& moments, const vector& force)
    : moments_(moments), force_(force), stiffness_(moments.grid().size(), 0)
{
    const velocityGrid& grid = moments.grid();

    for (direction d = 0; d < 3; ++d)
    {
        for (label node = 0; force[d] != 0 && node < grid.size(); ++node)
        {
            difference entry{node, {node, node}, {0, 0}};
            std::array<scalar, 2> distance{};
            velocityGrid::index i = grid.indexOf(node);

            int nUpwind = 0;
            for (; nUpwind < 2 && !grid.isPadding(node); ++nUpwind)
            {
                i[d] -= label(sign(force[d]));
                if (grid.nodeAt(i) < 0)
                {
                    break;
                }
                entry.upwind[nUpwind] = grid.nodeAt(i);
                distance[nUpwind] = mag(grid[node][d] - grid.velocity(i)[d]);
            }

            const scalar speed = mag(force[d]);
            const auto [near, far] = distance;
            if (nUpwind == 2)
            {
                entry.weights = {
                    speed * far / (near * (far - near)),
                    -speed * near / (far * (far - near))};
            }
            else if (nUpwind == 1)
            {
                entry.weights[0] = speed / near;
            }
            differences_.push_back(entry);
            stiffness_[node] += entry.weights[0] - entry.weights[1];
        }
    }

    if (active())
    {
        g_ = nodeField(grid.nBlocks(), batchSize);
        change_ = nodeField(grid.nBlocks(), batchSize);
    }
}

Foam::scalar Foam::externalForce::longestStep() const
{
    return 0.25
           / max(
               *std::max_element(stiffness_.begin(), stiffness_.end()), SMALL);
}

Foam::nodeView Foam::externalForce::evaluate(constNodeView f, scalar time)
{
    const nodeView g = g_.rows(0, f.nRows);
    const nodeView change = change_.rows(0, f.nRows);
    const scalar span = time > 0 ? time : 1;

    const momentRows values = moments_.integrate(f);
    const stateRows states = velocityMoments::states(values);
    moments_.setDeparture(g, f, states);

    kernels::combine(change, 0, f, 0, f);
    for (const difference& entry : differences_)
    {
        const double* here = &g(0, entry.node);
        const double* near = &g(0, entry.upwind[0]);
        const double* far = &g(0, entry.upwind[1]);
        const double* value = &f(0, entry.node);
        double* sum = &change(0, entry.node);
        for (int i = 0; i < f.nRows * nodesPerBlock; i += nodesPerBlock)
        {
            sum[i] += span * value[i]
                      * (entry.weights[0] * (near[i] - here[i])
                         + entry.weights[1] * (far[i] - here[i]));
        }
    }

    // The Maxwellian's part, 2 F.c/T, and the exact gains of the invariants
    momentRows slopes(f.nRows, monomialList{});
    momentRows gains(f.nRows, monomialList{});
    const vector kick = span * force_;
    for (int row = 0; row < f.nRows; ++row)
    {
        const gasState& s = states[row];
        slopes[row][monomial::unit] = -2 * (kick & s.U) / s.T;
        for (direction d = 0; d < 3; ++d)
        {
            slopes[row][monomial::x + d] = 2 * kick[d] / s.T;
            gains[row][monomial::x + d] = s.rho * kick[d];
            gains[row][monomial::xx + d] =
                s.rho * kick[d] * (2 * s.U[d] + time * force_[d]);
        }
    }
    moments_.addPolynomial(change, f, slopes);

    if (time > 0)
    {
        // Cut what would empty a node before the invariants are set
        kernels::copy(g, f);
        kernels::addKeepingPositive(g, change, keptFraction);
        kernels::combine(change, 1, g, -1, f);
    }
    moments_.restoreInvariants(change, f, values, gains);
    return change;
}

void Foam::externalForce::accelerate(nodeView f, scalar time)
{
    for (int row = 0; active() && row < f.nRows; row += batchSize)
    {
        moments_.forParts(
            [&](nodeView batch)
            { kernels::addKeepingPositive(batch, evaluate(batch, time), 0); },
            f.rows(row, std::min(batchSize, f.nRows - row)));
    }
}

void Foam::externalForce::addRate(
    constNodeView f, nodeView rate, nodeView stiffness)
{
    if (!active())
    {
        return;
    }
    for (int row = 0; row < f.nRows; row += batchSize)
    {
        const int count = std::min(batchSize, f.nRows - row);
        moments_.forParts(
            [&](constNodeView batch, nodeView sum)
            { kernels::combine(sum, 1, sum, 1, evaluate(batch, 0)); },
            f.rows(row, count), rate.rows(row, count));
    }
    for (int block = 0; block < stiffness.nBlocks; ++block)
    {
        const scalar* own =
            &stiffness_[std::size_t(block) * nodesPerBlock % stiffness_.size()];
        for (int row = 0; row < stiffness.nRows; ++row)
        {
            double* sum = stiffness.at(block, row);
            std::transform(own, own + nodesPerBlock, sum, sum, std::plus<>());
        }
    }
}
