// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearisedEquation.H"
#include "nodeKernels.H"

Foam::linearisedEquation::linearisedEquation(
    kineticEquation& equation, const scalar shift, const momentDamping damping)
    : equation_(equation), shift_(shift), preconditioner_(equation),
      moments_(equation.gas().moments().integrate(equation.gas().f())),
      base_(equation.gas().f().nBlocks, equation.gas().f().nRows),
      residual_(base_.all().nBlocks, base_.all().nRows),
      work_(base_.all().nBlocks, base_.all().nRows)
{
    const nodeView f = equation.gas().f();
    kernels::copy(base_.all(), f);
    equation.residual(f, residual_.all());

    preconditioner_.keepWholePrecision();
    preconditioner_.setShift(std::vector<scalar>(f.nRows, shift));
    preconditioner_.freeze(moments_, true);
    preconditioner_.linearise(damping);
}

Foam::scalar Foam::linearisedEquation::nudgeFor(constNodeView change) const
{
    constexpr scalar share = 1e-6;

    const auto largest = [](constNodeView x)
    {
        scalar most = VSMALL;
        for (int block = 0; block < x.nBlocks; ++block)
        {
            std::for_each_n(
                x.at(block, 0), x.nRows * nodesPerBlock,
                [&](const double value) { most = max(most, mag(value)); });
        }
        return returnReduce(most, maxOp<scalar>());
    };
    return share * largest(base_.all()) / largest(change);
}

void Foam::linearisedEquation::apply(constNodeView change, nodeView result)
{
    const scalar nudge = nudgeFor(change);
    const nodeView f = equation_.gas().f();
    kernels::combine(result, shift_, change, 0, change);
    for (const scalar step : {nudge, -nudge})
    {
        kernels::combine(f, 1, base_.all(), step, change);
        equation_.residual(f, work_.all());
        kernels::combine(result, 1, result, -0.5 / step, work_.all());
    }
    kernels::copy(f, base_.all());
}

void Foam::linearisedEquation::precondition(
    constNodeView source, nodeView change)
{
    // The preconditioner answers to R(f): make that a small part of the source
    kineticGas& gas = equation_.gas();
    const scalar nudge = nudgeFor(source) / gas.cells().length();
    const constNodeView given = equation_.source();
    kernels::combine(work_.all(), nudge, source, -1, residual_.all());
    if (given.nBlocks > 0)
    {
        kernels::combine(work_.all(), 1, work_.all(), 1, given);
    }

    equation_.setSource(work_.all());
    preconditioner_.freeze(moments_, false);
    preconditioner_.sweep(2);
    preconditioner_.correct(preconditioner_.slowError().solution);
    equation_.setSource(given);

    kernels::combine(change, 1, gas.f(), -1, base_.all());
    kernels::combine(change, 1 / nudge, change, 0, change);
    kernels::copy(gas.f(), base_.all());
}
