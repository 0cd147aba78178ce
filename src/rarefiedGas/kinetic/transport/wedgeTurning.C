// SPDX-License-Identifier: GPL-3.0-or-later

#include "wedgeTurning.H"
#include "nodeKernels.H"
#include "steadyKernels.H"

Foam::wedgeTurning::wedgeTurning(
    const transportMesh& mesh, const velocityMoments& moments)
    : mesh_(mesh), moments_(moments), tables_(turningTablesOf(moments.grid())),
      work_(tables_.workSize()), change_(moments.grid().nBlocks(), batchSize),
      envelope_(moments.grid().nBlocks(), batchSize),
      stiffness_(moments.grid().nBlocks(), batchSize),
      isNode_(moments.grid().nBlocks(), batchSize),
      blocks_(blocksDownstream(moments.grid())),
      coefficients_(moments.grid().nBlocks(), 3)
{
    for (int i = 0; i < int(tables_.nodes.size()); ++i)
    {
        const kernels::turningNode& node = tables_.nodes[i];
        for (int row = 0; row < batchSize; ++row)
        {
            isNode_(row, i) = double(node.weight > 0);
        }
        coefficients_(2, i) = node.loss - node.radialSpeed;
        for (int k = 0; k < 2; ++k)
        {
            coefficients_(k, i) = node.rates[k];
            sources_.push_back(node.sources[k]);
        }
    }
}

void Foam::wedgeTurning::restore(
    const int first, nodeView change, constNodeView f,
    const momentRows& moments, const scalar time) const
{
    momentRows gains;
    for (int row = 0; row < f.nRows; ++row)
    {
        gains.push_back(mesh_.turningGains(first + row, moments[row]));
    }
    momentRows targets;
    addTo(targets, gains, time);
    moments_.restoreInvariants(change, f, moments, targets);

    // Nothing carries away what the padding would gain
    kernels::multiply(change, change, isNode_.rows(0, f.nRows));
}

void Foam::wedgeTurning::addRate(
    const int first, constNodeView f, const momentRows& moments, nodeView rate,
    nodeView stiffness)
{
    if (envelopes_.all().nBlocks == 0)
    {
        envelopes_ = nodeArray<shortFloat>(f.nBlocks, mesh_.nCells());
        passed_ = nodeArray<shortFloat>(f.nBlocks, mesh_.nCells());
    }
    for (int row = 0; row < f.nRows; row += batchSize)
    {
        const int count = std::min(batchSize, f.nRows - row);
        const int nStiff = stiffness.nRows > 0 ? count : 0;
        const nodeView term = change_.rows(0, count);
        kernels::turningRate(
            tables_, &mesh_.curvatures()[first + row], f.rows(row, count), term,
            envelope_.rows(0, nStiff), stiffness_.rows(0, nStiff),
            work_.data());
        const auto batch = moments.begin() + row;
        restore(
            first + row, term, f.rows(row, count), {batch, batch + count}, 1);
        kernels::combine(
            rate.rows(row, count), 1, rate.rows(row, count), 1, term);
        if (nStiff > 0)
        {
            const nodeView sum = stiffness.rows(row, count);
            kernels::combine(sum, 1, sum, 1, stiffness_.rows(0, count));
            kernels::shorten(
                envelope_.rows(0, count), envelopes_.rows(first + row, count));
        }
    }
}

Foam::kernels::sweptTurning Foam::wedgeTurning::forSweeps()
{
    return {mesh_.curvatures().data(), blocks_.data(),   coefficients_.all(),
            sources_.data(),           envelopes_.all(), passed_.all()};
}

void Foam::wedgeTurning::advance(nodeView f, const scalar time)
{
    for (int first = 0; first < f.nRows; first += batchSize)
    {
        const nodeView batch =
            f.rows(first, std::min(batchSize, f.nRows - first));
        const nodeView change = change_.rows(0, batch.nRows);
        kernels::turningChange(
            tables_, &mesh_.curvatures()[first], batch, time, change,
            work_.data());
        restore(first, change, batch, moments_.integrate(batch), time);
        kernels::addKeepingPositive(batch, change, 0);
    }
}
