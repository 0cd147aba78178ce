// SPDX-License-Identifier: GPL-3.0-or-later
// Functions of the steady mode as they were released. Users' programs may call
// them; the solver has leaner ones, which do most of the work here too.

#include "collisionChoice.H"
#include "distributionMixing.H"
#include "frozenCollisions.H"
#include "mixingKernel.H"
#include "momentSystem.H"
#include "nodeKernels.H"
#include "steadyKernels.H"

Foam::kernels::sweepNorms
Foam::kernels::sweep(const transportState& state, const sweepSource& source)
{
    const int nBlocks = state.f.nBlocks;
    const int nCells = state.stencil.nCells();

    // Frozen anew at the present f, so that the residual has whole precision
    nodeField rate(nBlocks, nCells);
    for (int cell = 0; cell < nCells; ++cell)
    {
        for (int node = 0; node < nBlocks * nodesPerBlock; ++node)
        {
            rate(cell, node) =
                source.rate(cell, node)
                - std::max(
                      source.stiffness(cell, node), source.leastStiffness[cell])
                      * (state.f(cell, node) - source.start(cell, node));
        }
    }
    frozenCollisions frozen(nBlocks, nCells);
    frozen.keepWholePrecision();
    frozen.setRate(0, rate.all());
    frozen.setStiffness(
        0, source.stiffness,
        {source.leastStiffness, source.leastStiffness + nCells});

    // The caller's work space may have the released size
    const alignedArray<double> work(4UL * nodesPerBlock * nCells);
    transportState roomy(state);
    roomy.work = work.data();

    const std::vector<double> inertia(nCells, 0);
    nodeField leaving(nBlocks, state.stencil.nBoundaryFaces());
    return sweep(
        roomy,
        {frozen.view(), true, inertia.data(), source.weights, source.order, 1},
        leaving.all());
}

Foam::kernels::sweepNorms
Foam::kineticTransport::sweep(const kernels::sweepSource& source)
{
    updateBoundaries(0);
    return kernels::sweep(state_, source);
}

// Probing an opening borrows the transport's work space, and leaves f alone
Foam::momentSystem::momentSystem(
    const kineticTransport& transport, const collisionModel& collisions,
    const vector& force, const momentRows& moments)
    : momentSystem(
        const_cast<kineticTransport&>(transport), collisions, force, moments,
        std::vector<scalar>(moments.size(), 0))
{
}

Foam::momentBasis::matrix Foam::momentBasis::outflow(const vector& area) const
{
    return wholeOutflow(area).leftCols(size());
}

Foam::momentBasis::matrix
Foam::momentBasis::reflectedFlow(const vector& area) const
{
    return halfRangeFlux(area, true).leftCols(size()) * modes_.transpose()
           * momentsToAmplitudes();
}

Foam::momentBasis::column Foam::momentBasis::emission(const vector& area) const
{
    const column carried = halfRangeFlux(area, false).col(0);
    return carried / carried[0];
}

void Foam::distributionMixing::mix(
    constNodeView start, nodeView f, const Eigen::VectorXd& sketch)
{
    nodeField step(f.nBlocks, f.nRows);
    nodeArray<shortFloat> moved(f.nBlocks, f.nRows);
    kernels::combine(step.all(), 1, f, -1, start);
    kernels::shorten(step.all(), moved.all());
    accept(propose({}, sketch), 1, moved.all(), f);
}

void Foam::kernels::mixHistory(
    constNodeView start, nodeView f, const int nChanges, float* const* changes,
    const double* weights, float* correction)
{
    std::size_t at = 0;
    for (int block = 0; block < f.nBlocks; ++block)
    {
        for (int i = 0; i < f.nRows * nodesPerBlock; ++i, ++at)
        {
            double& value = f.at(block, 0)[i];
            if (nChanges > 0)
            {
                changes[nChanges - 1][at] +=
                    float(value - start.at(block, 0)[i]);
            }
            double change = 0;
            for (int k = 0; k < nChanges; ++k)
            {
                change -= weights[k] * changes[k][at];
            }
            change = std::abs(change) < 0.5 * value ? change : 0;
            value += change;
            correction[at] = float(change);
        }
    }
}

bool Foam::collisionChoice::review(constNodeView f, const transportMesh& cells)
{
    return isFailing(f, cells)
           && turnToProjection("the truncation error is too large");
}

bool Foam::collisionChoice::turnToProjection(const std::string& reason)
{
    if (!isOpen_ || !galerkin() || setting_.moments.grid().spheres())
    {
        return false;
    }
    build("projection", reason);
    truncationError_ = -1;
    return true;
}
