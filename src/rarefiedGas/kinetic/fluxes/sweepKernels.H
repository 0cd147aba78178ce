// SPDX-License-Identifier: GPL-3.0-or-later
// The sweeps of the steady mode, vectorised across the nodes of a block

#ifndef sweepKernels_H
#define sweepKernels_H

#include "transportKernels.H"

namespace Foam::kernels
{

//- wedgeTurning to first order, for a change of f: a node loses
//  (loss - zeta_r) change/r, and gains E/r times the sum of rate change/E over
//  two nodes upstream
struct sweptTurning
{
    //- For each cell: 1/r; null if there is no wedge
    const double* curvatures = nullptr;

    //- From upstream to downstream: the order that the sweeps need
    const int* blocks = nullptr;

    //- Three rows: the two rates, and loss - zeta_r
    constNodeView coefficients;

    //- Two for each node
    const int* sources = nullptr;

    //- E, and the change over E of the blocks that a pass has done. If E has
    //  no rows it is 1, and a block has one other for its source.
    nodeRows<const shortFloat> envelopes;
    nodeRows<shortFloat> passed;
};

//- See frozenCollisions
struct frozenRate
{
    nodeRows<const float> rate;

    //- To add to it, if it has rows
    nodeRows<const float> rest;

    nodeRows<const shortFloat> stiffness;

    //- What the sweeps have changed of f, which they keep up to date
    nodeRows<shortFloat> moved;
};

//- The steady equation with the collision gain frozen:
//  zeta.grad f = rate - (stiffness + inertia) moved
struct frozenSweep
{
    frozenRate frozen;

    //- Whether f is still that of the rate, whatever "moved" holds
    bool isFirst;

    //- For each cell: one over the step in pseudo-time
    const double* inertia;

    //- One row: the nodes' weights
    constNodeView weights;

    //- For each block: the cells from upwind to downwind
    const int* order;

    //- The share of the correction that is applied
    double relaxation;

    sweptTurning turning{};

    //- What two bytes miss of "moved", if it has rows
    nodeRows<shortFloat> movedRest{};
};

//- A change is passed round loops and through mirrors until this share of it
//  is left, or so many times
constexpr double leftByPasses = 0.05;
constexpr int mostPasses = 300;

//- Corrects f by the first-order upwind solution for the residual. "leaving"
//  gets the correction on each boundary face.
sweepNorms
sweep(const transportState& state, const frozenSweep& source, nodeView leaving);

//- The same for a change of the values that enter through the boundary faces
void propagate(
    const transportState& state, const frozenSweep& source,
    constNodeView entering, nodeView leaving);

} // namespace Foam::kernels

#endif
