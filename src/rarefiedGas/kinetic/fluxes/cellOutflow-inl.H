// SPDX-License-Identifier: GPL-3.0-or-later
// The values of f on the sides of a cell, and its flow out through them.
// Highway includes this file once for each instruction set, hence the unusual
// guard.

#if defined(cellOutflow_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef cellOutflow_inl_H
#undef cellOutflow_inl_H
#else
#define cellOutflow_inl_H
#endif

#include "sweepKernels.H"

#include <algorithm>

#include "blockVector-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

#include "reconstruction-inl.H"

inline bool isPlane(const transportState& state)
{
    return state.stencil.dimension == 2;
}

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

template<int N>
struct rowsOf
{
    const double* f;
    HWY_INLINE slice<N> operator()(int row) const { return load<N>(f, row); }
};

//- The profile of f within a cell
template<int D, bool tvd>
struct cellProfile
{
    const blockStencil<D>& mesh;
    const double* f;
    const reconstruction<D, blockVector> linear;

    //- The change over half the time, and the largest change to a face
    blockVector drift = 0.0;
    blockVector bound = linear.value;

    HWY_INLINE cellProfile(
        const transportState& state, const blockStencil<D>& stencil,
        const double* values, const int cell)
        : mesh(stencil), f(values),
          linear(state.stencil, cell, rowsOf<nParts>{f})
    {
        if (!tvd && state.time == 0)
        {
            return;
        }
        if (tvd)
        {
            blockVector rise = 0.0;
            blockVector fall = 0.0;
            for (int s = linear.first; s < mesh.firstSide[cell + 1]; ++s)
            {
                const blockVector step =
                    load(f, mesh.neighbour[s]) - linear.value;
                rise = max(rise, step);
                fall = min(fall, step);
            }

            // In one dimension this is the monotonised central limiter
            bound = state.stencil.oneSided[cell]
                        ? min(max(rise, -fall), linear.value)
                        : min(rise, -fall);
        }

        blockVector slope = mesh.zeta[0] * linear.gradient[0];
        blockVector rate = abs(mesh.zeta[0]) * mesh.cell(cell)[1];
        for (int i = 1; i < D; ++i)
        {
            slope += mesh.zeta[i] * linear.gradient[i];
            rate += abs(mesh.zeta[i]) * mesh.cell(cell)[1 + i];
        }
        drift = slope * (-state.time / 2);

        // What flows out in a step must be in the cell
        bound -= bound * rate * state.time;
    }

    HWY_INLINE blockVector onSide(const int s) const
    {
        const blockVector change =
            drift + linear.changeTo(s, load(f, mesh.neighbour[s]));
        if (tvd)
        {
            return linear.value + min(max(change, -bound), bound);
        }
        if (anyPositive(abs(change) - bound * 0.5))
        {
            return linear.value + saturated(change, bound);
        }
        return linear.value + change;
    }
};

//- Where a node's f is many times as large as beyond the side, a share of the
//  whole would empty that cell
constexpr double largestSharedRatio = 3;

//- The part of a side's value that the shares apply to
template<int N>
HWY_INLINE slice<N> shared(const slice<N>& onSide, same<N> beyond)
{
    return min(onSide, beyond * largestSharedRatio);
}

//- A cell's part of the flow out through a side with shares
template<int N>
HWY_INLINE slice<N> sharedOutflow(
    const slice<N>& flux, same<N> onSide, same<N> sharedPart,
    const sideShares& shares)
{
    return max(flux, 0.0) * onSide - abs(flux) * shares.own * sharedPart;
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
                s, sharedOutflow(
                       flux, value, shared(value, load(f, mesh.neighbour[s])),
                       state.shares[s]));
        }
        else if (anyPositive(flux))
        {
            action(s, max(flux, 0.0) * profile.onSide(s));
        }
    }
}

//- So many parts of a cell and of its sides fill the registers
constexpr int partsAtOnce = 2;

//- What forOutflows() adds to the net outflows in the steady mode, for a
//  quadrilateral or a hexahedron off the boundary. That is most of the work, so
//  here all stays in registers. The three pointers are to one slice of a block.
template<int D, int N = partsAtOnce>
HWY_INLINE void addRegularOutflow(
    const transportStencil& stencil, const sideShares* shares, const int cell,
    const double* zeta, const double* f, double* net)
{
    constexpr int nSides = 2 * D;
    const rowsOf<N> valueOf{f};
    const reconstruction<D, slice<N>, nSides> linear(stencil, cell, valueOf);
    const slice<N>& value = linear.value;
    const int first = linear.first;
    const int* neighbours = linear.neighbours;
    const double* data = linear.sides;
    constexpr int width = 3 * D + 1;

    slice<N> changes[nSides];
    slice<N> largest = 0.0;
    HWY_UNROLL(6)
    for (int s = 0; s < nSides; ++s)
    {
        changes[s] = linear.changeTo(first + s, valueOf(neighbours[s]));
        largest = s == 0 ? abs(changes[s]) : max(largest, abs(changes[s]));
    }
    if (HWY_UNLIKELY(anyPositive(largest - value * 0.5)))
    {
        HWY_UNROLL(6)
        for (slice<N>& change : changes)
        {
            change = saturated(change, value);
        }
    }

    slice<N> total = 0.0;
    HWY_UNROLL(6)
    for (int s = 0; s < nSides; ++s)
    {
        const int other = neighbours[s];
        slice<N> flux = load<N>(zeta) * data[s * width];
        for (int i = 1; i < D; ++i)
        {
            flux += load<N>(zeta, i) * data[s * width + i];
        }
        const slice<N> onSide = value + changes[s];
        const slice<N> flow =
            shares ? sharedOutflow(
                flux, onSide, shared(onSide, valueOf(other)), shares[first + s])
                   : max(flux, 0.0) * onSide;
        store<N>(load<N>(net, other) - flow, net, other);
        total += flow;
    }
    store<N>(load<N>(net, cell) + total, net, cell);
}

//- Adds each cell's net outflow to the work space. Meanwhile main memory is
//  idle, and brings what a sweep will read next.
template<int D, bool tvd>
HWY_NOINLINE void addOutflow(
    const transportState& state, const int block,
    const frozenSweep* source = nullptr)
{
    const transportStencil& stencil = state.stencil;
    const blockStencil<D> mesh(state, block);
    const int nCells = stencil.nCells();
    const double* f = state.f.at(block, 0);
    const double* nextBlock = blockAfter(state, block);
    const double* zeta = state.velocity.at(block, 0);
    double* net = state.work;

    for (int cell = 0; cell < nCells; ++cell)
    {
        prefetch(nextBlock, cell);
        if (!tvd && source)
        {
            prefetchFar(source->frozen.rate.at(block, cell));
            prefetchFar(source->frozen.stiffness.at(block, cell));
            prefetchFar(source->frozen.moved.at(block, cell));
        }
        if (!tvd && state.time == 0
            && mesh.firstBoundarySide[cell] == mesh.firstSide[cell + 1]
            && mesh.firstSide[cell + 1] - mesh.firstSide[cell] == 2 * D
            && mesh.firstFar[cell] == mesh.firstFar[cell + 1])
        {
            for (int i = 0; i < nodesPerBlock; i += partsAtOnce * partLanes)
            {
                addRegularOutflow<D>(
                    stencil, state.shares, cell, zeta + i, f + i, net + i);
            }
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

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
