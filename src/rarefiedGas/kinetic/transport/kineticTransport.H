// SPDX-License-Identifier: GPL-3.0-or-later
// The distribution function on a mesh, and the term zeta.grad f with its
// boundary conditions. In a diatomic gas the rows hold g too, as
// velocityMoments.H describes, and the conditions see one part at a time.

#ifndef kineticTransport_H
#define kineticTransport_H

#include "faceDissipation.H"
#include "limiterCorrection.H"
#include "obliqueCorrection.H"
#include "patchConditions.H"
#include "rankWavefront.H"
#include "thickWallCells.H"
#include "turnedPatches.H"
#include "wedgeTurning.H"

namespace Foam
{

class kineticTransport
{
    const transportMesh& mesh_;
    const velocityMoments& moments_;
    const collisionModel* const collisions_;

    //- Of f and g together
    const int nBlocks_;

    nodeField f_;
    nodeField velocity_;
    nodeField outgoing_;
    nodeField incoming_;

    //- The nodes' weights; and those times each invariant and, last, times the
    //  rotational energy
    nodeField weights_;
    nodeField invariants_;

    //- A run of rows
    mutable nodeField half_;

    alignedArray<double> work_;
    kernels::transportState state_;

    patchConditions conditions_;

    //- For each boundary face
    std::vector<obliqueCorrection> corrections_;

    std::unique_ptr<wedgeTurning> turning_;
    std::unique_ptr<turnedPatches> turned_;

    processorLinks::crossings crossings_;

    //- From the first pass on
    std::unique_ptr<rankWavefront> wavefront_;

    faceDissipation dissipation_;
    limiterCorrection limiter_;
    thickWallCells thickCells_;
    bool isUpwindingForced_ = false;

    //- As only the steady mode is
    bool isAdapted_ = false;

    //- That have followed the sweeps
    label nPasses_ = 0;
    scalar passSeconds_ = 0;

    void setNodeFunctions();

    //- Turns the rows of turned patches, part by part
    void turn(nodeView rows);

    //- A narrow beam that leaves into a vacuum falls steeply on one flank. If
    //  its value on the face were kept positive there, too much would leave.
    void unbendOutgoing(const transportMesh::boundaryPatch& patch);

    //- Lets the condition of a wall or an opening set its incoming values
    void
    emit(const transportMesh::boundaryPatch& patch, constNodeView outgoing);

    //- Fills the rows of symmetry faces with mirror images; "rows" says where
    //  each face's original is, by default in its own row. Those of a turned
    //  patch get the original.
    void mirror(constNodeView from, const int* rows, nodeView to) const;

    using stateWork = std::function<void(const kernels::transportState&)>;

    //- The blocks that are ready go to "work", while the others travel
    void updateGhosts(const processorLinks::blockWork& work);

    //- For each side, once the ghosts are set; none if the limiter needs none
    momentRows limiterFlows() const;

    //- For each cell: their sum over its volume
    momentRows limiterDivergences() const;

    //- Sets the values on all boundary faces. The blocks that are ready go to
    //  "work" in this order, while the others travel between the ranks.
    void updateBoundaries(
        scalar time, const stateWork& work = nullptr,
        const int* order = nullptr);

    //- Lets the patch's condition emit, and returns the net flows of moments
    momentRows exchangeAt(
        const transportMesh::boundaryPatch& patch, constNodeView outgoing);

    momentRows integrateHalf(
        int first, constNodeView values, scalar sign, bool asFlow) const;

    //- Lets the change that leaves, in outgoing_, enter again through mirrors
    //  and on other ranks. False, and nothing done, if its flow is negligible.
    bool passChangeOn(const kernels::frozenSweep& source, scalar negligible);

public:
    kineticTransport(
        const transportMesh& mesh, const velocityMoments& moments,
        const velocityRange& range, const std::vector<boundaryData>& boundaries,
        bool rotates = false, const collisionModel* collisions = nullptr);

    //- For what a boundary needs of the viscosity; it may be null
    const collisionModel* collisions() const { return collisions_; }

    const transportMesh& mesh() const { return mesh_; }
    const velocityMoments& moments() const { return moments_; }

    //- The rows of the cells
    nodeView f() { return f_.rows(0, mesh_.nCells()); }
    constNodeView f() const { return f_.rows(0, mesh_.nCells()); }

    //- Whether those have a g
    bool rotates() const { return nBlocks_ > moments_.grid().nBlocks(); }

    //- One row: the nodes' weights, for f and g
    constNodeView weights() const { return weights_.all(); }

    //- Of a wall; 0 in a monatomic gas
    scalar rotationalAccommodation(const label patch) const
    {
        return conditions_.rotationalAccommodation(patch);
    }

    const kineticBoundary& condition(label patch) const
    {
        return conditions_[patch];
    }

    //- What a wall or an opening was last given
    const boundaryData& dataOf(const transportMesh::boundaryPatch& patch) const
    {
        return conditions_.dataOf(patch.index);
    }

    //- Null unless the patch is a wall of given heat flux
    const heatFluxWall* heatFluxWallAt(const label patch) const
    {
        return conditions_.heatFluxWallAt(patch);
    }

    //- Null unless the patch is a wall that exchanges mass
    const wallVapour* vapourAt(const label patch) const
    {
        return conditions_.vapourAt(patch);
    }

    //- Null unless the mesh is a wedge. advect() applies it. The steady mode
    //  adds it to the rate, and sweep() follows its change to first order.
    wedgeTurning* turning() { return turning_.get(); }

    //- Whether no patch lets gas in or out. Walls are tried, and not asked.
    bool closed() const { return conditions_.keepMass(); }

    //- Whether a wall gives off gas of its own, or a flow is given
    bool hasSourceWall() const { return conditions_.haveSourceWall(); }

    //- Face values within the range of the neighbours, or only positive
    void setTVD(bool tvd) { state_.tvd = tvd; }

    //- Leaves upwinding where cells are wider than the mean free path. For the
    //  steady mode only; the moments are those of f.
    void adapt(const momentRows& moments, collisionModel& collisions);

    //- Takes that back, and ignores adapt() until it is allowed again
    void forceUpwinding(bool isForced);
    bool isUpwindingForced() const { return isUpwindingForced_; }

    //- Before adapt() is given another model
    void noteNewCollisions() { thickCells_.forgetLayers(); }

    const faceDissipation& faces() const { return dissipation_; }

    //- The same as halfMoments, of their flow
    momentRows halfFlows(int first, constNodeView values, scalar sign) const
    {
        return integrateHalf(first, values, sign, true);
    }

    //- The time in which the fastest node crosses the thinnest cell
    scalar longestStep() const;

    //- Advances df/dt + zeta.grad f = 0
    void advect(scalar time);

    //- The same with its parts in the opposite order, which differs on a wedge.
    //  One after the other, the two are of the second order in time.
    void advectReversed(scalar time);

    //- The correction passes through mirrors and on to other ranks, so that the
    //  result hardly depends on the decomposition. The norms are of all ranks.
    kernels::sweepNorms sweep(kernels::frozenSweep source);

    label nPasses() const { return nPasses_; }
    scalar passSeconds() const { return passSeconds_; }

    //- A released form: one pass, and the norms of this rank
    kernels::sweepNorms sweep(const kernels::sweepSource& source);

    //- rate -= zeta.grad f
    void subtractFrom(nodeView rate);

    //- The moments that subtractFrom() and sweep() leave out of zeta.grad f,
    //  if any: see limiterCorrection
    momentRows limiterLosses();

    //- The mass, momentum, energy and rotational energy of zeta.grad f. The
    // energy is the sum of the moments xx, yy and zz; no other moment is whole.
    momentRows divergences();

    //- The moments that flow out through each boundary face
    momentRows boundaryFlows();

    //- For boundary faces from the first on: the moments of the values that
    //  leave the gas, or with sign -1 of those that enter
    momentRows halfMoments(int first, constNodeView values, scalar sign) const
    {
        return integrateHalf(first, values, sign, false);
    }

    //- Sets the values on the boundary faces for the present f
    void updateFaces() { updateBoundaries(0); }

    //- The values that left through a patch when those were last set
    constNodeView outgoing(const transportMesh::boundaryPatch& patch) const
    {
        return outgoing_.rows(patch.start, patch.size);
    }

    //- The moments that would flow out through a patch with these values
    momentRows
    netFlows(const transportMesh::boundaryPatch& patch, constNodeView outgoing);

    //- The same, after giving the patch's condition these states
    momentRows flowsWith(
        const transportMesh::boundaryPatch& patch, const boundaryData& data,
        constNodeView outgoing);

    //- The net flow of mass out through each side of each cell
    std::vector<scalar> sideMassFlows();

    //- Gives a wall or an opening the states of another time
    void moveBoundary(
        const transportMesh::boundaryPatch& patch, const boundaryData& data)
    {
        conditions_.move(patch, data);
    }

    //- The moments of the distribution on each boundary face. Its jump between
    //  the halves is the source of a Knudsen layer's y log(y), so these values
    //  hold that part whole, unlike any smooth extrapolation from the cells.
    momentRows boundaryMoments();

    //- The flow of mass out of the gas, or with sign -1 into it, through the
    //  boundary faces from the first on if they had these values
    std::vector<scalar>
    massFlows(int first, constNodeView values, scalar sign) const;
};

} // namespace Foam

#endif
