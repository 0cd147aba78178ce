// SPDX-License-Identifier: GPL-3.0-or-later
// The part of zeta.grad f that passes through the sides of a wedge. The radial
// and the azimuthal direction turn along a molecule's path, so its speeds along
// them change at the rate a/r, with a = (zeta_t^2, -zeta_r zeta_t):
//
//     df/dt + (flows through the other faces)/V = (zeta_r f - a.grad f)/r
//
// The first term on the right cancels those flows if f is uniform. The second
// is taken as E a.grad(v), with E = f + R and v = log(E/(G + R)). G is f's own
// Gaussian and R is twice that plus a tail at the highest temperature; both are
// the same all round. So the term vanishes for a Maxwellian, and is linear
// where f jumps. Without the tail, a hot minority would lie where the logarithm
// rules, and the steady mode would stall. The invariants are then set exactly.

#ifndef wedgeTurning_H
#define wedgeTurning_H

#include "sweepKernels.H"
#include "transportMesh.H"
#include "turningScheme.H"
#include "velocityMoments.H"
#include "velocityRange.H"

namespace Foam
{

class wedgeTurning
{
    static constexpr int batchSize = 16;

    const transportMesh& mesh_;
    const velocityMoments& moments_;
    const std::unique_ptr<const turningScheme> scheme_;

    //- A batch each
    nodeField change_;
    nodeField envelope_;
    nodeField stiffness_;
    nodeField shape_;
    nodeField crossSpeeds_;
    nodeField isNode_;

    // For the sweeps: see kernels::sweptTurning

    std::vector<int> blocks_;
    nodeField coefficients_;
    std::vector<int> sources_;
    nodeArray<shortFloat> envelopes_;
    nodeArray<shortFloat> passed_;

    //- The term as it was last added to a rate
    nodeField terms_;

    nodeField radialSpeeds_;

    //- For each cell: what turn() has changed of its moments, and left
    momentRows turned_;
    momentRows afterTurn_;

    //- The invariants of the term over a time, from the moments midway
    momentRows gains(int first, const momentRows& midway, scalar time) const;

    //- Makes those the invariants of a change
    void restore(
        nodeView change, constNodeView f, const momentRows& moments,
        const momentRows& targets);

    //- Calls action(first, rows of f, as many rows of work space), and then
    //  the same for g
    template<class Action>
    void forBatches(nodeView f, const Action& action);

    //- The term for a batch of f or g. Sets envelope_ and stiffness_ too, if
    //  asked to.
    nodeView termOf(
        int first, constNodeView f, const momentRows& moments,
        bool withStiffness);

    //- For f or for g
    void addPart(
        int first, constNodeView f, const momentRows& moments, nodeView rate,
        nodeView stiffness, nodeRows<shortFloat> envelopes, nodeView terms);

public:
    //- The rows will have so many blocks, of f and g
    wedgeTurning(
        const transportMesh& mesh, const velocityMoments& moments,
        const velocityRange& range, int nBlocks);

    //- For the cells from the first on, with the moments of their f. Adds the
    //  term to a rate, and to a stiffness if that has rows.
    void addRate(
        int first, constNodeView f, const momentRows& moments, nodeView rate,
        nodeView stiffness);

    //- For the cells from the first on: how far the term has changed since
    //  addRate(), or since this was last called
    void renewRate(int first, constNodeView f, nodeView change);

    //- After addRate() with a stiffness
    kernels::sweptTurning forSweeps();

    // For all cells. A march takes advance() after transport over a time, and
    // then the mirror image of that: turn(), transport, settle().

    void advance(nodeView f, scalar time);
    void turn(nodeView f, scalar time);
    void settle(nodeView f, scalar time);
};

} // namespace Foam

#endif
