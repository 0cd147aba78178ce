// SPDX-License-Identifier: GPL-3.0-or-later

#include "frozenCollisions.H"
#include "steadyKernels.H"

Foam::frozenCollisions::frozenCollisions(const int nBlocks, const int nCells)
    : rate_(nBlocks, nCells), stiffness_(nBlocks, nCells),
      moved_(nBlocks, nCells)
{
}

void Foam::frozenCollisions::keepWholePrecision()
{
    if (!hasWholePrecision())
    {
        rest_ = nodeArray<float>(rate_.all().nBlocks, rate_.all().nRows);
    }
}

Foam::nodeRows<float>
Foam::frozenCollisions::restOf(const int first, const int count)
{
    return rest_.all().nRows > 0 ? rest_.rows(first, count) : rest_.all();
}

void Foam::frozenCollisions::setRate(const int first, constNodeView rate)
{
    kernels::splitInSingles(
        rate, rate_.rows(first, rate.nRows), restOf(first, rate.nRows));
}

void Foam::frozenCollisions::addToRate(const int first, constNodeView change)
{
    kernels::addInSingles(
        change, rate_.rows(first, change.nRows), restOf(first, change.nRows));
}

void Foam::frozenCollisions::setStiffness(
    const int first, constNodeView stiffness, const std::vector<double>& least)
{
    kernels::shortenFrom(
        stiffness, least.data(), stiffness_.rows(first, stiffness.nRows));
}

void Foam::frozenCollisions::relaxation(
    const int first, const std::vector<double>& largest, nodeView result) const
{
    kernels::applyFactors(
        result, moved_.rows(first, result.nRows),
        stiffness_.rows(first, result.nRows), largest.data());
}

Foam::kernels::frozenRate Foam::frozenCollisions::view()
{
    return {rate_.all(), rest_.all(), stiffness_.all(), moved_.all()};
}
