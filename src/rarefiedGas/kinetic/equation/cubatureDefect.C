// SPDX-License-Identifier: GPL-3.0-or-later

#include "cubatureDefect.H"
#include "nodeKernels.H"

Foam::nodeView Foam::cubatureDefect::make()
{
    if (!exists())
    {
        values_ = nodeField(gas_.grid().nBlocks(), gas_.cells().nCells());
    }
    return values_.all();
}

template<class Action>
void Foam::cubatureDefect::forRuns(const Action& action)
{
    const nodeView all = make();
    nodeField work(all.nBlocks, 2 * rowsPerRun);
    for (int first = 0; first < all.nRows; first += rowsPerRun)
    {
        const int count = std::min(rowsPerRun, all.nRows - first);
        action(
            gas_.moments().translation(gas_.f().rows(first, count)),
            all.rows(first, count), work.rows(0, count),
            work.rows(rowsPerRun, count));
    }
}

void Foam::cubatureDefect::add(collisionModel& collisions, const scalar weight)
{
    forRuns(
        [&](nodeView f, nodeView defect, nodeView rate, nodeView)
        {
            collisions.rate(f, rate);
            kernels::combine(defect, 1, defect, weight, rate);
        });
}

void Foam::cubatureDefect::bound()
{
    // Of a node's loss by collisions
    constexpr scalar kept = 0.8;

    forRuns(
        [&](nodeView f, nodeView defect, nodeView rate, nodeView loss)
        {
            const momentRows moments = gas_.collisions().rate(f, rate, loss);
            kernels::multiply(loss, loss, f);
            kernels::copy(rate, loss);
            kernels::addKeepingPositive(rate, defect, kept);
            kernels::combine(defect, 1, rate, -1, loss);
            gas_.moments().restoreInvariants(defect, f, moments);
        });
}

void Foam::cubatureDefect::addTo(const int first, nodeView rate) const
{
    if (exists())
    {
        kernels::combine(rate, 1, rate, 1, values_.rows(first, rate.nRows));
    }
}
