// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepSketch.H"
#include "Random.H"
#include "steadyKernels.H"

// Several rows, as neighbouring cells have much the same error
Foam::stepSketch::stepSketch(constNodeView weights)
    : factors_(weights.nBlocks, 7)
{
    Random random;
    for (int row = 0; row < factors_.all().nRows; ++row)
    {
        for (int node = 0; node < weights.nBlocks * nodesPerBlock; ++node)
        {
            factors_(row, node) = sign(random.sample01<scalar>() - 0.5)
                                  * std::sqrt(weights(0, node));
        }
    }
}

Eigen::MatrixXd Foam::stepSketch::operator()(
    const Eigen::MatrixXd& amplitudes, nodeRows<const shortFloat> moved,
    constNodeView f, const stateRows& states) const
{
    nodeField sums(1, f.nRows);
    kernels::sketch(moved, f, factors_.all(), sums.all());

    Eigen::MatrixXd result(amplitudes.rows() + nodesPerBlock, f.nRows);
    result.topRows(amplitudes.rows()) = amplitudes;
    for (int cell = 0; cell < f.nRows; ++cell)
    {
        result.col(cell).tail(nodesPerBlock) =
            Eigen::Map<Eigen::VectorXd>(&sums(cell, 0), nodesPerBlock)
            / std::sqrt(states[cell].rho);
    }
    return result;
}
