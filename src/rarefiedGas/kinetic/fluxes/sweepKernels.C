// SPDX-License-Identifier: GPL-3.0-or-later

#include "sweepKernels.H"
#include "simdTargets.H"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "sweepKernels.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "cellOutflow-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

//- A stiff node answers to log f, so a larger fall in one iteration overshoots
constexpr double keptBySweeps = 0.3;

template<int D>
struct blockSweep
{
    const transportState& state;
    const frozenSweep& source;
    const int block;
    const blockStencil<D> mesh{state, block};
    const int nCells = state.stencil.nCells();
    const blockVector weights = load(source.weights.at(block, 0));

    //- What each cell lacks, its f before the first sweep, and the change of
    //  its f that makes up for a unit
    double* const residuals = state.work;
    double* const starts = residuals + std::ptrdiff_t(nCells) * nodesPerBlock;
    double* const responses = starts + std::ptrdiff_t(nCells) * nodesPerBlock;

    HWY_INLINE blockVector rate(const int cell) const
    {
        const frozenRate& frozen = source.frozen;
        const blockVector rounded = loadNarrow(frozen.rate.at(block, cell));
        return frozen.rest.nRows > 0
                   ? rounded + loadNarrow(frozen.rest.at(block, cell))
                   : rounded;
    }

    HWY_INLINE blockVector stiffness(const int cell) const
    {
        return loadNarrow(source.frozen.stiffness.at(block, cell))
               + source.inertia[cell];
    }

    HWY_INLINE blockVector moved(const int cell) const
    {
        const blockVector rounded =
            loadNarrow(source.frozen.moved.at(block, cell));
        return source.movedRest.nRows > 0
                   ? rounded + loadNarrow(source.movedRest.at(block, cell))
                   : rounded;
    }

    HWY_INLINE void setMoved(const int cell, operand whole) const
    {
        shortFloat* const rounded = source.frozen.moved.at(block, cell);
        storeNarrow(whole, rounded);
        if (source.movedRest.nRows > 0)
        {
            storeNarrow(
                whole - loadNarrow(rounded), source.movedRest.at(block, cell));
        }
    }

    //- addTurned() without envelopes
    double addTurnedBlock() const
    {
        const sweptTurning& turning = source.turning;
        const int before =
            turning.sources[2L * block * nodesPerBlock] / nodesPerBlock;
        const blockVector rate = load(turning.coefficients.at(block, 0));
        blockVector size = 0.0;
        for (int cell = 0; cell < nCells; ++cell)
        {
            const blockVector gain =
                rate * loadNarrow(turning.passed.at(before, cell))
                * (turning.curvatures[cell] / mesh.cell(cell)[0]);
            store(load(residuals, cell) + gain, residuals, cell);
            size += abs(gain);
        }
        return sum(weights * size);
    }

    //- Adds what the blocks upstream pass on, on a wedge, to the residuals.
    //  Returns its size.
    double addTurned() const
    {
        const sweptTurning& turning = source.turning;
        if (!turning.curvatures)
        {
            return 0;
        }
        if (turning.envelopes.nRows == 0)
        {
            return addTurnedBlock();
        }
        std::array<const shortFloat*, 2L * nodesPerBlock> from{};
        for (int i = 0; i < 2 * nodesPerBlock; ++i)
        {
            from[i / 2 + i % 2 * nodesPerBlock] = &turning.passed(
                0, turning.sources[2 * block * nodesPerBlock + i]);
        }

        // Apart from the sums, which would wait for each of these stores
        auto* const gathered = reinterpret_cast<shortFloat*>(
            responses + std::ptrdiff_t(nCells) * nodesPerBlock);
        shortFloat* to = gathered;
        for (std::ptrdiff_t cell = 0; cell < nCells; ++cell)
        {
            for (const shortFloat* values : from)
            {
                *to++ = values[cell * nodesPerBlock];
            }
        }

        const blockVector first = load(turning.coefficients.at(block, 0));
        const blockVector second = load(turning.coefficients.at(block, 1));
        blockVector size = 0.0;
        for (int cell = 0; cell < nCells; ++cell)
        {
            const blockVector gain =
                (first * loadNarrow(gathered, 2L * cell)
                 + second * loadNarrow(gathered, 2L * cell + 1))
                * loadNarrow(turning.envelopes.at(block, cell))
                * (turning.curvatures[cell] / mesh.cell(cell)[0]);
            store(load(residuals, cell) + gain, residuals, cell);
            size += abs(gain);
        }
        return sum(weights * size);
    }

    HWY_INLINE void
    prepare(const int cell, operand collisionRate, operand moved) const
    {
        store(load(state.f.at(block, cell)) - moved, starts, cell);
        const sweptTurning& turning = source.turning;
        blockVector loss = collisionRate;
        if (turning.curvatures)
        {
            loss += load(turning.coefficients.at(block, 2))
                    * turning.curvatures[cell];
        }
        loss = loss * (1 / mesh.cell(cell)[0]);
        for (int s = mesh.firstSide[cell]; s < mesh.firstSide[cell + 1]; ++s)
        {
            // A cell that is its own cyclic neighbour gets back its loss
            if (mesh.neighbour[s] != cell || s >= mesh.firstBoundarySide[cell])
            {
                loss += max(mesh.flux(s), 0.0);
            }
        }
        store(blockVector(1.0) / loss, responses, cell);
    }

    //- Changes each cell so as to remove its residual, which hands the change
    //  of its outflow on as a residual of the cells downwind
    HWY_INLINE void passDownwind() const
    {
        double* f = state.f.at(block, 0);
        const int* order = source.order + std::ptrdiff_t(block) * nCells;
        for (int i = 0; i < nCells; ++i)
        {
            const int cell = order[i];
            const int first = mesh.firstSide[cell];
            const blockVector old = load(f, cell);
            const blockVector updated =
                max(old + load(residuals, cell) * load(responses, cell),
                    max(load(starts, cell) * keptBySweeps, distributionFloor));
            const blockVector change = updated - old;
            store(updated, f, cell);
            for (int s = first; s < mesh.firstBoundarySide[cell]; ++s)
            {
                const int other = mesh.neighbour[s];
                store(
                    load(residuals, other) + max(mesh.flux(s), 0.0) * change,
                    residuals, other);
            }
            store(0.0, residuals, cell);
        }
    }

    HWY_INLINE double residualLeft() const
    {
        blockVector total = 0.0;
        for (int cell = 0; cell < nCells; ++cell)
        {
            total += abs(load(residuals, cell));
        }
        return sum(weights * total);
    }

    HWY_INLINE void passOn(const int cell, operand change) const
    {
        // Saturating, as it stands for a change of log(E). Else it could grow
        // from block to block where the gas is thin.
        const sweptTurning& turning = source.turning;
        storeNarrow(
            turning.envelopes.nRows > 0
                ? change
                      / (loadNarrow(turning.envelopes.at(block, cell))
                         + abs(change))
                : change,
            turning.passed.at(block, cell));
    }

    //- Removes residuals of this size, and leaves the work space zero
    void solve(const double size, nodeView leaving, const bool isFirst) const
    {
        const double* f = state.f.at(block, 0);
        const std::vector<int>& cells = state.stencil.boundaryCell;
        for (int face = 0; face < leaving.nRows; ++face)
        {
            store(load(f, cells[face]), leaving.at(block, face));
        }

        // A loop of cells, as through a cyclic patch, takes more than one pass
        passDownwind();
        for (int pass = 1;
             pass < mostPasses && residualLeft() > leftByPasses * size; ++pass)
        {
            passDownwind();
        }

        for (int cell = 0; cell < nCells; ++cell)
        {
            store(0.0, residuals, cell);
            const blockVector whole = load(f, cell) - load(starts, cell);
            if (source.turning.curvatures)
            {
                passOn(cell, isFirst ? whole : whole - moved(cell));
            }
            setMoved(cell, whole);
        }
        for (int face = 0; face < leaving.nRows; ++face)
        {
            store(
                load(f, cells[face]) - load(leaving.at(block, face)),
                leaving.at(block, face));
        }
    }
};

template<int D>
sweepNorms sweepBlocks(
    const transportState& state, const frozenSweep& source, nodeView leaving)
{
    sweepNorms norms{0, 0};
    for (const int block : state.blocks())
    {
        addOutflow<D, false>(state, block, &source);

        const blockSweep<D> sweep{state, source, block};
        blockVector residualNorm = 0.0;
        blockVector transportNorm = 0.0;
        for (int cell = 0; cell < sweep.nCells; ++cell)
        {
            const blockVector moved = source.isFirst ? 0.0 : sweep.moved(cell);
            const blockVector stiffness = sweep.stiffness(cell);
            sweep.prepare(cell, stiffness, moved);
            const blockVector collisions = sweep.rate(cell) - stiffness * moved;
            const blockVector outflow = load(sweep.residuals, cell);
            const blockVector residual =
                collisions * (1 / sweep.mesh.cell(cell)[0]) - outflow;
            residualNorm += abs(residual);
            transportNorm += abs(outflow);
            store(residual * source.relaxation, sweep.residuals, cell);
        }
        const double size = sum(sweep.weights * residualNorm);
        norms.residual += size;
        norms.transport += sum(sweep.weights * transportNorm);
        sweep.solve(size + sweep.addTurned(), leaving, source.isFirst);
    }
    return norms;
}

template<int D>
void propagateBlocks(
    const transportState& state, const frozenSweep& source,
    constNodeView entering, nodeView leaving)
{
    const transportStencil& stencil = state.stencil;
    for (const int block : state.blocks())
    {
        const blockSweep<D> sweep{state, source, block};
        blockVector norm = 0.0;
        for (int face = 0; face < entering.nRows; ++face)
        {
            const int cell = stencil.boundaryCell[face];
            const blockVector gain =
                max(-sweep.mesh.flux(stencil.boundarySide[face]), 0.0)
                * load(entering.at(block, face));
            store(load(sweep.residuals, cell) + gain, sweep.residuals, cell);
            store(0.0, leaving.at(block, face));
            norm += abs(gain);
        }
        if (anyPositive(norm) || source.turning.curvatures)
        {
            for (int cell = 0; cell < sweep.nCells; ++cell)
            {
                sweep.prepare(cell, sweep.stiffness(cell), sweep.moved(cell));
            }
            sweep.solve(
                sum(sweep.weights * norm) + sweep.addTurned(), leaving, false);
        }
    }
}

sweepNorms
sweep(const transportState& state, const frozenSweep& source, nodeView leaving)
{
    return (
        isPlane(state) ? sweepBlocks<2>
                       : sweepBlocks<3>)(state, source, leaving);
}

void propagate(
    const transportState& state, const frozenSweep& source,
    constNodeView entering, nodeView leaving)
{
    (isPlane(state) ? propagateBlocks<2>
                    : propagateBlocks<3>)(state, source, entering, leaving);
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(sweep);
HWY_EXPORT(propagate);

sweepNorms
sweep(const transportState& state, const frozenSweep& source, nodeView leaving)
{
    return HWY_DYNAMIC_DISPATCH(sweep)(state, source, leaving);
}

void propagate(
    const transportState& state, const frozenSweep& source,
    constNodeView entering, nodeView leaving)
{
    HWY_DYNAMIC_DISPATCH(propagate)(state, source, entering, leaving);
}

} // namespace Foam::kernels
#endif
