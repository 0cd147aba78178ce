// SPDX-License-Identifier: GPL-3.0-or-later

#include "smoothDeparture.H"
#include "nodeKernels.H"

Foam::smoothDeparture::smoothDeparture(
    const velocityMoments& moments, const velocityRange& range, const int nRows)
    : moments_(moments), tail_(moments.grid().nBlocks(), 1),
      weights_(moments.grid().nBlocks(), 1),
      maxwellians_(moments.grid().nBlocks(), nRows)
{
    moments.setMaxwellian(
        tail_.all(), {{1, vector::zero, range.stagnationTemperature()}});
    const velocityGrid& grid = moments.grid();
    for (label node = 0; node < grid.size(); ++node)
    {
        weights_(0, node) = grid.weight(node) * pow5(magSqr(grid[node]));
    }
    const nodeView weights = weights_.all();
    kernels::combine(
        weights, 1 / amplitudesOf(tail_.all())[0], weights, 0, weights);
}

std::vector<Foam::scalar>
Foam::smoothDeparture::amplitudesOf(constNodeView f) const
{
    std::vector<scalar> amplitudes(f.nRows);
    kernels::project(f, weights_.all(), amplitudes.data());
    return amplitudes;
}

void Foam::smoothDeparture::setGas(
    const stateRows& states, const std::vector<scalar>& amplitudes)
{
    moments_.setMaxwellian(maxwellians_.rows(0, int(states.size())), states);
    amplitudes_ = amplitudes;
}
