// SPDX-License-Identifier: GPL-3.0-or-later
// Finite-volume transport, vectorised across the nodes of a block

#ifndef transportKernels_H
#define transportKernels_H

#include "blockRange.H"
#include "nodeField.H"
#include "transportStencil.H"

namespace Foam::kernels
{

//- The flow out through a side is the upwind one less
//  |zeta.area| (own f_own - other f_other)
struct sideShares
{
    double own;
    double other;

    bool any() const { return own != 0 || other != 0; }
};

struct transportState
{
    const transportStencil& stencil;

    //- A row for each of the stencil's components of zeta
    constNodeView velocity;

    //- The cells, then the ghosts
    nodeView f;

    //- On each boundary face: what leaves the gas and what enters it. Each
    //  holds only for the nodes that move that way.
    nodeView outgoing;
    nodeView incoming;

    //- Room for one block of the cells, four times
    double* work;

    //- Face values are those half way through this time (Hancock's scheme)
    double time;

    //- Whether face values are bounded by the neighbours, or only positive
    bool tvd;

    //- For each side; null for upwinding. Only the steady mode takes them.
    const sideShares* shares = nullptr;

    //- Whether "outgoing" is set for all nodes even without shares
    bool wholeSides = false;

    //- The kernels that work on the cells take only these blocks
    blockRange part{};

    blockRange blocks() const { return part.part(0, f.nBlocks - part.first); }

    transportState on(const blockRange& some) const
    {
        transportState state(*this);
        state.part = some;
        return state;
    }
};

//- Sets "outgoing" from the cells. With shares, it does so for all nodes.
void extrapolateToBoundary(const transportState& state);

//- For the faces of a wall or an opening from the first on: what the steady
//  mode adds to the linear values to keep them positive
void bendingAtBoundary(const transportState& state, int first, nodeView result);

//- Puts the shares of processor and symmetry faces into their values, so that
//  their upwind flux is the whole one
void blendAcrossBoundary(const transportState& state);

//- f -= time zeta.grad f
void advect(const transportState& state);

//- rate -= zeta.grad f
void subtractTransport(const transportState& state, nodeView rate);

//- sums[cell][m] += sum over nodes of (net outflow) functions[m]
void projectOutflows(
    const transportState& state, constNodeView functions, double* sums);

//- sums[side][m] += the same of what keeping f positive takes from a cell's
//  part of the flow out through a side, for these cells. It needs the shares.
void projectLimitedAway(
    const transportState& state, const std::vector<int>& cells,
    constNodeView functions, double* sums);

//- For boundary faces from the first on: the values of the nodes that leave the
//  gas, or with sign -1 of the others, and else zero. As a flow they are
//  multiplied by |zeta.area|.
void keepHalf(
    const transportState& state, int first, constNodeView values, double sign,
    bool asFlow, nodeView result);

//- For boundary faces from the first on: the flow of mass that leaves the gas
//  with these values, or with sign -1 the flow that enters
void massFlows(
    const transportState& state, int first, constNodeView values,
    constNodeView weights, double sign, double* flows);

//- The sum of those flows for the absolute values
double absoluteFlow(
    const transportState& state, int first, constNodeView values,
    constNodeView weights, double sign);

//- Adds the flow of mass that leaves its cell through each side that is not on
//  the boundary
void leavingMass(
    const transportState& state, constNodeView weights, double* flows);

//- The whole distribution on each boundary face
void joinHalves(const transportState& state, nodeView result);

//- Integrals over cells and nodes, before a sweep
struct sweepNorms
{
    double residual;
    double transport;
};

//- The steady equation with the collision gain frozen, in whole precision:
//  zeta.grad f = rate - stiffness (f - start)
struct sweepSource
{
    constNodeView start;
    constNodeView rate;
    constNodeView stiffness;

    //- For each cell: the least stiffness
    const double* leastStiffness;

    //- One row: the nodes' weights
    constNodeView weights;

    //- For each block: the cells from upwind to downwind
    const int* order;
};

//- A released form of that in sweepKernels.H
sweepNorms sweep(const transportState& state, const sweepSource& source);

} // namespace Foam::kernels

#endif
