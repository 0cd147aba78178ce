// SPDX-License-Identifier: GPL-3.0-or-later

#include "transportKernels.H"
#include "simdTargets.H"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "transportKernels.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/cache_control.h>

#include "blockVector-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

//- A stiff node answers to log f, so a larger fall in one iteration overshoots
constexpr double keptBySweeps = 0.3;

HWY_INLINE const double*
blockAfter(const transportState& state, const int block)
{
    return state.f.at(std::min(block + 1, state.f.nBlocks - 1), 0);
}

//- One block's view of the mesh
template<int D>
struct blockStencil
{
    const int* firstSide;
    const int* firstBoundarySide;
    const int* firstFar;
    const int* neighbour;
    const double* sideData;
    const double* cellData;
    blockVector zeta[D];

    blockStencil(const transportState& state, const int block)
        : firstSide(state.stencil.firstSide.data()),
          firstBoundarySide(state.stencil.firstBoundarySide.data()),
          firstFar(state.stencil.firstFar.data()),
          neighbour(state.stencil.neighbour.data()),
          sideData(state.stencil.sideData.data()),
          cellData(state.stencil.cellData.data())
    {
        for (int i = 0; i < D; ++i)
        {
            zeta[i] = load(state.velocity.at(block, i));
        }
    }

    const double* side(int i) const
    {
        return sideData + std::ptrdiff_t(i) * (3 * D + 1);
    }

    const double* cell(int i) const
    {
        return cellData + std::ptrdiff_t(i) * (D + 1);
    }

    HWY_INLINE blockVector flux(int sideI) const
    {
        blockVector sum = zeta[0] * side(sideI)[0];
        for (int i = 1; i < D; ++i)
        {
            sum += zeta[i] * side(sideI)[i];
        }
        return sum;
    }
};

//- Untouched up to half the bound, then smoothly saturating, so that the steady
//  residual stays differentiable
HWY_INLINE blockVector saturated(operand change, operand bound)
{
    const blockVector size = abs(change);
    const blockVector half = bound * 0.5;
    return withSignOf(min(size, bound - half * half / max(size, half)), change);
}

//- The profile of f within a cell
template<int D, bool tvd>
struct cellProfile
{
    const blockStencil<D>& mesh;
    const double* f;

    blockVector value;
    blockVector gradient[D];

    //- The change over half the time, and the largest change to a face
    blockVector drift;
    blockVector bound;

    HWY_INLINE cellProfile(
        const transportState& state, const blockStencil<D>& stencil,
        const double* values, const int cell)
        : mesh(stencil), f(values), value(load(f, cell))
    {
        blockVector rise = 0.0;
        blockVector fall = 0.0;
        for (int i = 0; i < D; ++i)
        {
            gradient[i] = 0.0;
        }
        for (int s = mesh.firstSide[cell]; s < mesh.firstSide[cell + 1]; ++s)
        {
            const blockVector difference = load(f, mesh.neighbour[s]) - value;
            for (int i = 0; i < D; ++i)
            {
                gradient[i] += difference * mesh.side(s)[2 * D + i];
            }
            if (tvd)
            {
                rise = max(rise, difference);
                fall = min(fall, difference);
            }
        }

        const transportStencil& far = state.stencil;
        for (int n = mesh.firstFar[cell]; n < mesh.firstFar[cell + 1]; ++n)
        {
            const blockVector difference = load(f, far.farRow[n]) - value;
            for (int i = 0; i < D; ++i)
            {
                gradient[i] += difference * far.farWeight(n)[i];
            }
        }

        // In one dimension this is the monotonised central limiter
        bound = !tvd                           ? value
                : state.stencil.oneSided[cell] ? min(max(rise, -fall), value)
                                               : min(rise, -fall);

        drift = 0.0;
        if (!tvd && state.time == 0)
        {
            return;
        }

        blockVector slope = mesh.zeta[0] * gradient[0];
        blockVector rate = abs(mesh.zeta[0]) * mesh.cell(cell)[1];
        for (int i = 1; i < D; ++i)
        {
            slope += mesh.zeta[i] * gradient[i];
            rate += abs(mesh.zeta[i]) * mesh.cell(cell)[1 + i];
        }
        drift = slope * (-state.time / 2);

        // What flows out in a step must be in the cell
        bound -= bound * rate * state.time;
    }

    HWY_INLINE blockVector onSide(const int s) const
    {
        const double* side = mesh.side(s);
        blockVector change =
            drift + (load(f, mesh.neighbour[s]) - value) * side[3 * D];
        for (int i = 0; i < D; ++i)
        {
            change += gradient[i] * side[D + i];
        }
        if (tvd)
        {
            return value + min(max(change, -bound), bound);
        }
        if (anyPositive(abs(change) - bound * 0.5))
        {
            change = saturated(change, bound);
        }
        return value + change;
    }
};

//- Where a node's f is many times as large as beyond the side, a share of the
//  whole would empty that cell
constexpr double largestSharedRatio = 3;

//- The part of a side's value that the shares apply to
HWY_INLINE blockVector shared(operand onSide, operand beyond)
{
    return min(onSide, beyond * largestSharedRatio);
}

//- Calls action(side, flow) with the cell's part of the flow out through each
//  side that is not on the boundary
template<int D, bool tvd, class Action>
HWY_INLINE void forOutflows(
    const transportState& state, const blockStencil<D>& mesh, const double* f,
    const int cell, const Action action)
{
    const cellProfile<D, tvd> profile(state, mesh, f, cell);
    for (int s = mesh.firstSide[cell]; s < mesh.firstBoundarySide[cell]; ++s)
    {
        const blockVector flux = mesh.flux(s);
        if (!tvd && state.shares && state.shares[s].any())
        {
            const blockVector value = profile.onSide(s);
            action(
                s, max(flux, 0.0) * value
                       - abs(flux) * state.shares[s].own
                             * shared(value, load(f, mesh.neighbour[s])));
        }
        else if (anyPositive(flux))
        {
            action(s, max(flux, 0.0) * profile.onSide(s));
        }
    }
}

void blendAcrossBoundary(const transportState& state)
{
    const transportStencil& stencil = state.stencil;
    for (int block = 0; block < state.f.nBlocks; ++block)
    {
        const double* f = state.f.at(block, 0);
        const double* nextBlock = blockAfter(state, block);
        for (int face = 0; face < stencil.nBoundaryFaces(); ++face)
        {
            const int side = stencil.boundarySide[face];
            const sideShares& shares = state.shares[side];
            if (shares.any())
            {
                prefetch(nextBlock, stencil.boundaryCell[face]);
                prefetch(nextBlock, stencil.neighbour[side]);
                const blockVector out = load(state.outgoing.at(block, face));
                const blockVector in = load(state.incoming.at(block, face));
                const blockVector change =
                    shared(out, load(f, stencil.neighbour[side])) * shares.own
                    - shared(in, load(f, stencil.boundaryCell[face]))
                          * shares.other;
                store(out - change, state.outgoing.at(block, face));
                store(in + change, state.incoming.at(block, face));
            }
        }
    }
}

template<int D, bool tvd>
void extrapolate(const transportState& state)
{
    const transportStencil& stencil = state.stencil;
    for (int block = 0; block < state.f.nBlocks; ++block)
    {
        const blockStencil<D> mesh(state, block);
        const double* nextBlock = blockAfter(state, block);
        for (int face = 0; face < stencil.nBoundaryFaces(); ++face)
        {
            const int side = stencil.boundarySide[face];
            const int cell = stencil.boundaryCell[face];
            for (int s = mesh.firstSide[cell]; s < mesh.firstSide[cell + 1];
                 ++s)
            {
                prefetch(nextBlock, mesh.neighbour[s]);
            }
            if (state.shares || anyPositive(mesh.flux(side)))
            {
                const cellProfile<D, tvd> profile(
                    state, mesh, state.f.at(block, 0),
                    stencil.boundaryCell[face]);
                store(profile.onSide(side), state.outgoing.at(block, face));
            }
        }
    }
}

//- What forOutflows() adds to the net outflows in the steady mode, for a
//  quadrilateral or a hexahedron off the boundary. That is most of the work, so
//  here all of a cell stays in registers.
template<int D>
HWY_INLINE void addRegularOutflow(
    const blockStencil<D>& mesh, const sideShares* shares, const double* f,
    const int cell, double* net)
{
    constexpr int nSides = 2 * D;
    const int first = mesh.firstSide[cell];
    const int* neighbours = mesh.neighbour + first;
    const double* data = mesh.side(first);
    constexpr int width = 3 * D + 1;

    const blockVector value = load(f, cell);
    blockVector changes[nSides];
    blockVector gradient[D];
    for (blockVector& component : gradient)
    {
        component = 0.0;
    }
    HWY_UNROLL(6)
    for (int s = 0; s < nSides; ++s)
    {
        const blockVector difference = load(f, neighbours[s]) - value;
        changes[s] = difference * data[s * width + 3 * D];
        for (int i = 0; i < D; ++i)
        {
            gradient[i] += difference * data[s * width + 2 * D + i];
        }
    }
    blockVector largest = 0.0;
    HWY_UNROLL(6)
    for (int s = 0; s < nSides; ++s)
    {
        for (int i = 0; i < D; ++i)
        {
            changes[s] += gradient[i] * data[s * width + D + i];
        }
        largest = max(largest, abs(changes[s]));
    }
    if (anyPositive(largest - value * 0.5))
    {
        HWY_UNROLL(6)
        for (blockVector& change : changes)
        {
            change = saturated(change, value);
        }
    }

    blockVector total = 0.0;
    HWY_UNROLL(6)
    for (int s = 0; s < nSides; ++s)
    {
        const int other = neighbours[s];
        const blockVector flux = mesh.flux(first + s);
        const blockVector onSide = value + changes[s];
        blockVector flow = max(flux, 0.0) * onSide;
        if (shares)
        {
            flow -= abs(flux) * shares[first + s].own
                    * shared(onSide, load(f, other));
        }
        store(load(net, other) - flow, net, other);
        total += flow;
    }
    store(load(net, cell) + total, net, cell);
}

//- Adds each cell's net outflow to the work space. Meanwhile main memory is
//  idle, and brings what a sweep will read next.
template<int D, bool tvd>
HWY_NOINLINE void addOutflow(
    const transportState& state, const int block,
    const sweepSource* source = nullptr)
{
    const transportStencil& stencil = state.stencil;
    const blockStencil<D> mesh(state, block);
    const int nCells = stencil.nCells();
    const double* f = state.f.at(block, 0);
    const double* nextBlock = blockAfter(state, block);
    double* net = state.work;

    for (int cell = 0; cell < nCells; ++cell)
    {
        prefetch(nextBlock, cell);
        if (!tvd && source)
        {
            prefetchFar(source->frozen.rate.at(block, cell));
            prefetchFar(source->frozen.factors.at(block, cell));
            prefetchFar(source->frozen.moved.at(block, cell));
        }
        if (!tvd && state.time == 0
            && mesh.firstBoundarySide[cell] == mesh.firstSide[cell + 1]
            && mesh.firstSide[cell + 1] - mesh.firstSide[cell] == 2 * D
            && mesh.firstFar[cell] == mesh.firstFar[cell + 1])
        {
            addRegularOutflow(mesh, state.shares, f, cell, net);
            continue;
        }
        blockVector total = 0.0;
        forOutflows<D, tvd>(
            state, mesh, f, cell,
            [&](const int s, operand flow) HWY_ATTR
            {
                const int other = mesh.neighbour[s];
                store(load(net, other) - flow, net, other);
                total += flow;
            });
        store(load(net, cell) + total, net, cell);
    }

    for (int face = 0; face < stencil.nBoundaryFaces(); ++face)
    {
        const int cell = stencil.boundaryCell[face];
        const blockVector flux = mesh.flux(stencil.boundarySide[face]);
        store(
            load(net, cell)
                + max(flux, 0.0) * load(state.outgoing.at(block, face))
                + min(flux, 0.0) * load(state.incoming.at(block, face)),
            net, cell);
    }
}

//- Leaves the work space zero, as it finds it.
template<int D, bool tvd>
void advectBlocks(const transportState& state)
{
    const double* cellData = state.stencil.cellData.data();
    for (int block = 0; block < state.f.nBlocks; ++block)
    {
        addOutflow<D, tvd>(state, block);
        double* values = state.f.at(block, 0);
        double* net = state.work;
        for (int cell = 0, n = state.stencil.nCells(); cell < n; ++cell)
        {
            const double scale =
                state.time * cellData[std::ptrdiff_t(cell) * (D + 1)];
            store(load(values, cell) - load(net, cell) * scale, values, cell);
            store(0.0, net, cell);
        }
    }
}

template<int D>
struct blockSweep
{
    const transportState& state;
    const sweepSource& source;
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
        return loadNarrow(source.frozen.factors.at(block, cell))
                   * source.frozen.units[cell]
               + source.inertia[cell];
    }

    HWY_INLINE void
    prepare(const int cell, operand collisionRate, operand moved) const
    {
        store(load(state.f.at(block, cell)) - moved, starts, cell);
        blockVector loss = collisionRate * (1 / mesh.cell(cell)[0]);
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

    //- Removes residuals of this size, and leaves the work space zero
    void solve(const double size, nodeView leaving) const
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
            storeNarrow(
                load(f, cell) - load(starts, cell),
                source.frozen.moved.at(block, cell));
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
    const transportState& state, const sweepSource& source, nodeView leaving)
{
    sweepNorms norms{0, 0};
    for (int block = 0; block < state.f.nBlocks; ++block)
    {
        addOutflow<D, false>(state, block, &source);

        const blockSweep<D> sweep{state, source, block};
        blockVector residualNorm = 0.0;
        blockVector transportNorm = 0.0;
        for (int cell = 0; cell < sweep.nCells; ++cell)
        {
            const blockVector moved =
                source.isFirst
                    ? 0.0
                    : loadNarrow(source.frozen.moved.at(block, cell));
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
        sweep.solve(size, leaving);
    }
    return norms;
}

template<int D>
void propagateBlocks(
    const transportState& state, const sweepSource& source,
    constNodeView entering, nodeView leaving)
{
    const transportStencil& stencil = state.stencil;
    for (int block = 0; block < state.f.nBlocks; ++block)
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
        if (anyPositive(norm))
        {
            for (int cell = 0; cell < sweep.nCells; ++cell)
            {
                sweep.prepare(
                    cell, sweep.stiffness(cell),
                    loadNarrow(source.frozen.moved.at(block, cell)));
            }
            sweep.solve(sum(sweep.weights * norm), leaving);
        }
    }
}

template<int D>
void subtractFromRate(const transportState& state, nodeView rate)
{
    const double* cellData = state.stencil.cellData.data();
    for (int block = 0; block < rate.nBlocks; ++block)
    {
        addOutflow<D, false>(state, block);
        for (int cell = 0; cell < rate.nRows; ++cell)
        {
            store(
                load(rate.at(block, cell))
                    - load(state.work, cell)
                          * cellData[std::ptrdiff_t(cell) * (D + 1)],
                rate.at(block, cell));
            store(0.0, state.work, cell);
        }
    }
}

template<int D>
void sumOutflows(
    const transportState& state, constNodeView functions, double* sums)
{
    for (int block = 0; block < state.f.nBlocks; ++block)
    {
        addOutflow<D, false>(state, block);
        double* total = sums;
        for (int cell = 0; cell < state.stencil.nCells(); ++cell)
        {
            const blockVector net = load(state.work, cell);
            for (int m = 0; m < functions.nRows; ++m)
            {
                *total++ += sum(net * load(functions.at(block, m)));
            }
            store(0.0, state.work, cell);
        }
    }
}

template<int D>
void weigh(
    const transportState& state, int first, constNodeView values, double sign,
    bool asFlow, nodeView result)
{
    for (int block = 0; block < result.nBlocks; ++block)
    {
        const blockStencil<D> mesh(state, block);
        for (int row = 0; row < result.nRows; ++row)
        {
            const blockVector flux =
                mesh.flux(state.stencil.boundarySide[first + row]);
            blockVector value = load(values.at(block, row));
            value = asFlow ? abs(flux) * value : value;
            store(
                sign > 0 ? ifPositive(flux, value, 0.0)
                         : ifPositive(flux, 0.0, value),
                result.at(block, row));
        }
    }
}

template<int D>
void sumMassFlows(
    const transportState& state, int first, constNodeView values,
    constNodeView weights, double sign, double* flows)
{
    const alignedArray<double> sums(std::size_t(values.nRows) * nodesPerBlock);
    for (int block = 0; block < values.nBlocks; ++block)
    {
        const blockStencil<D> mesh(state, block);
        const blockVector weight = load(weights.at(block, 0));
        for (int row = 0; row < values.nRows; ++row)
        {
            const blockVector flux =
                mesh.flux(state.stencil.boundarySide[first + row]) * sign;
            store(
                load(sums.data(), row)
                    + max(flux, 0.0) * weight * load(values.at(block, row)),
                sums.data(), row);
        }
    }
    for (int row = 0; row < values.nRows; ++row)
    {
        flows[row] = sum(load(sums.data(), row));
    }
}

template<int D, bool tvd>
void sumLeavingMass(
    const transportState& state, constNodeView weights, double* flows)
{
    for (int block = 0; block < state.f.nBlocks; ++block)
    {
        const blockStencil<D> mesh(state, block);
        const blockVector weight = load(weights.at(block, 0));
        for (int cell = 0; cell < state.stencil.nCells(); ++cell)
        {
            forOutflows<D, tvd>(
                state, mesh, state.f.at(block, 0), cell,
                [&](const int s, operand flow) HWY_ATTR
                { flows[s] += sum(flow * weight); });
        }
    }
}

template<int D>
void join(const transportState& state, nodeView result)
{
    for (int block = 0; block < result.nBlocks; ++block)
    {
        const blockStencil<D> mesh(state, block);
        for (int face = 0; face < result.nRows; ++face)
        {
            const blockVector flux =
                mesh.flux(state.stencil.boundarySide[face]);
            store(
                ifPositive(
                    flux, load(state.outgoing.at(block, face)),
                    load(state.incoming.at(block, face))),
                result.at(block, face));
        }
    }
}

bool isPlane(const transportState& state)
{
    return state.stencil.dimension == 2;
}

void extrapolateToBoundary(const transportState& state)
{
    (isPlane(state) ? (state.tvd ? extrapolate<2, true> : extrapolate<2, false>)
     : state.tvd    ? extrapolate<3, true>
                    : extrapolate<3, false>)(state);
}

void advect(const transportState& state)
{
    (isPlane(state)
         ? (state.tvd ? advectBlocks<2, true> : advectBlocks<2, false>)
     : state.tvd ? advectBlocks<3, true>
                 : advectBlocks<3, false>)(state);
}

sweepNorms
sweep(const transportState& state, const sweepSource& source, nodeView leaving)
{
    return (
        isPlane(state) ? sweepBlocks<2>
                       : sweepBlocks<3>)(state, source, leaving);
}

void propagate(
    const transportState& state, const sweepSource& source,
    constNodeView entering, nodeView leaving)
{
    (isPlane(state) ? propagateBlocks<2>
                    : propagateBlocks<3>)(state, source, entering, leaving);
}

void subtractTransport(const transportState& state, nodeView rate)
{
    (isPlane(state) ? subtractFromRate<2> : subtractFromRate<3>)(state, rate);
}

void projectOutflows(
    const transportState& state, constNodeView functions, double* sums)
{
    (isPlane(state) ? sumOutflows<2> : sumOutflows<3>)(state, functions, sums);
}

void keepHalf(
    const transportState& state, int first, constNodeView values, double sign,
    bool asFlow, nodeView result)
{
    (isPlane(state) ? weigh<2>
                    : weigh<3>)(state, first, values, sign, asFlow, result);
}

void massFlows(
    const transportState& state, int first, constNodeView values,
    constNodeView weights, double sign, double* flows)
{
    (isPlane(state)
         ? sumMassFlows<2>
         : sumMassFlows<3>)(state, first, values, weights, sign, flows);
}

void leavingMass(
    const transportState& state, constNodeView weights, double* flows)
{
    (isPlane(state)
         ? (state.tvd ? sumLeavingMass<2, true> : sumLeavingMass<2, false>)
     : state.tvd ? sumLeavingMass<3, true>
                 : sumLeavingMass<3, false>)(state, weights, flows);
}

void joinHalves(const transportState& state, nodeView result)
{
    (isPlane(state) ? join<2> : join<3>)(state, result);
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(extrapolateToBoundary);
HWY_EXPORT(blendAcrossBoundary);
HWY_EXPORT(advect);
HWY_EXPORT(sweep);
HWY_EXPORT(propagate);
HWY_EXPORT(subtractTransport);
HWY_EXPORT(projectOutflows);
HWY_EXPORT(keepHalf);
HWY_EXPORT(massFlows);
HWY_EXPORT(leavingMass);
HWY_EXPORT(joinHalves);

void extrapolateToBoundary(const transportState& state)
{
    HWY_DYNAMIC_DISPATCH(extrapolateToBoundary)(state);
}

void blendAcrossBoundary(const transportState& state)
{
    HWY_DYNAMIC_DISPATCH(blendAcrossBoundary)(state);
}

void advect(const transportState& state)
{
    HWY_DYNAMIC_DISPATCH(advect)(state);
}

sweepNorms
sweep(const transportState& state, const sweepSource& source, nodeView leaving)
{
    return HWY_DYNAMIC_DISPATCH(sweep)(state, source, leaving);
}

void propagate(
    const transportState& state, const sweepSource& source,
    constNodeView entering, nodeView leaving)
{
    HWY_DYNAMIC_DISPATCH(propagate)(state, source, entering, leaving);
}

void subtractTransport(const transportState& state, nodeView rate)
{
    HWY_DYNAMIC_DISPATCH(subtractTransport)(state, rate);
}

void projectOutflows(
    const transportState& state, constNodeView functions, double* sums)
{
    HWY_DYNAMIC_DISPATCH(projectOutflows)(state, functions, sums);
}

void keepHalf(
    const transportState& state, int first, constNodeView values, double sign,
    bool asFlow, nodeView result)
{
    HWY_DYNAMIC_DISPATCH(keepHalf)(state, first, values, sign, asFlow, result);
}

void massFlows(
    const transportState& state, int first, constNodeView values,
    constNodeView weights, double sign, double* flows)
{
    HWY_DYNAMIC_DISPATCH(massFlows)(state, first, values, weights, sign, flows);
}

void leavingMass(
    const transportState& state, constNodeView weights, double* flows)
{
    HWY_DYNAMIC_DISPATCH(leavingMass)(state, weights, flows);
}

void joinHalves(const transportState& state, nodeView result)
{
    HWY_DYNAMIC_DISPATCH(joinHalves)(state, result);
}

} // namespace Foam::kernels
#endif
