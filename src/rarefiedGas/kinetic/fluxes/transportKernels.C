// SPDX-License-Identifier: GPL-3.0-or-later

#include "transportKernels.H"
#include "simdTargets.H"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "transportKernels.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/cache_control.h>

#include "cellOutflow-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{

void blendAcrossBoundary(const transportState& state)
{
    const transportStencil& stencil = state.stencil;
    for (const int block : state.blocks())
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
    for (const int block : state.blocks())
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
            if (state.shares || state.wholeSides
                || anyPositive(mesh.flux(side)))
            {
                const cellProfile<D, tvd> profile(
                    state, mesh, state.f.at(block, 0),
                    stencil.boundaryCell[face]);
                store(profile.onSide(side), state.outgoing.at(block, face));
            }
        }
    }
}

template<int D>
void bending(const transportState& state, const int first, nodeView result)
{
    for (int block = 0; block < result.nBlocks; ++block)
    {
        for (int row = 0; row < result.nRows; ++row)
        {
            const int face = first + row;
            const int side = state.stencil.boundarySide[face];
            const reconstruction<D, blockVector> linear(
                state.stencil, state.stencil.boundaryCell[face],
                rowsOf<nParts>{state.f.at(block, 0)});
            const blockVector change = linear.changeTo(side, linear.value);
            store(
                max(saturated(change, linear.value) - change, 0.0),
                result.at(block, row));
        }
    }
}

//- Leaves the work space zero, as it finds it.
template<int D, bool tvd>
void advectBlocks(const transportState& state)
{
    const double* cellData = state.stencil.cellData.data();
    for (const int block : state.blocks())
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
void subtractFromRate(const transportState& state, nodeView rate)
{
    const double* cellData = state.stencil.cellData.data();
    for (const int block : state.blocks())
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
    for (const int block : state.blocks())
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
void sumLimitedAway(
    const transportState& state, const std::vector<int>& cells,
    constNodeView functions, double* sums)
{
    for (const int block : state.blocks())
    {
        const blockStencil<D> mesh(state, block);
        const double* f = state.f.at(block, 0);
        for (const int cell : cells)
        {
            const cellProfile<D, false> profile(state, mesh, f, cell);
            for (int s = mesh.firstSide[cell]; s < mesh.firstSide[cell + 1];
                 ++s)
            {
                const sideShares& shares = state.shares[s];
                const blockVector beyond = load(f, mesh.neighbour[s]);
                const blockVector free =
                    profile.linear.value + profile.linear.changeTo(s, beyond);
                const blockVector limited = profile.onSide(s);
                const blockVector part = shared(limited, beyond);
                if (!anyPositive(abs(free - limited) + abs(free - part)))
                {
                    continue;
                }
                const blockVector flow = sharedOutflow(
                    mesh.flux(s), free - limited, free - part, shares);
                for (int m = 0; m < functions.nRows; ++m)
                {
                    sums[std::ptrdiff_t(s) * functions.nRows + m] +=
                        sum(flow * load(functions.at(block, m)));
                }
            }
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

template<int D>
double sumAbsoluteFlow(
    const transportState& state, int first, constNodeView values,
    constNodeView weights, double sign)
{
    blockVector total = 0.0;
    for (int block = 0; block < values.nBlocks; ++block)
    {
        const blockStencil<D> mesh(state, block);
        blockVector flow = 0.0;
        for (int row = 0; row < values.nRows; ++row)
        {
            prefetch(
                values.at(std::min(block + 1, values.nBlocks - 1), 0), row);
            flow +=
                max(mesh.flux(state.stencil.boundarySide[first + row]) * sign,
                    0.0)
                * abs(load(values.at(block, row)));
        }
        total += flow * load(weights.at(block, 0));
    }
    return sum(total);
}

template<int D, bool tvd>
void sumLeavingMass(
    const transportState& state, constNodeView weights, double* flows)
{
    for (const int block : state.blocks())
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

void extrapolateToBoundary(const transportState& state)
{
    (isPlane(state) ? (state.tvd ? extrapolate<2, true> : extrapolate<2, false>)
     : state.tvd    ? extrapolate<3, true>
                    : extrapolate<3, false>)(state);
}

void bendingAtBoundary(const transportState& state, int first, nodeView result)
{
    (isPlane(state) ? bending<2> : bending<3>)(state, first, result);
}

void advect(const transportState& state)
{
    (isPlane(state)
         ? (state.tvd ? advectBlocks<2, true> : advectBlocks<2, false>)
     : state.tvd ? advectBlocks<3, true>
                 : advectBlocks<3, false>)(state);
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

void projectLimitedAway(
    const transportState& state, const std::vector<int>& cells,
    constNodeView functions, double* sums)
{
    (isPlane(state) ? sumLimitedAway<2>
                    : sumLimitedAway<3>)(state, cells, functions, sums);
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

double absoluteFlow(
    const transportState& state, int first, constNodeView values,
    constNodeView weights, double sign)
{
    return (
        isPlane(state)
            ? sumAbsoluteFlow<2>
            : sumAbsoluteFlow<3>)(state, first, values, weights, sign);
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
HWY_EXPORT(bendingAtBoundary);
HWY_EXPORT(advect);
HWY_EXPORT(subtractTransport);
HWY_EXPORT(projectOutflows);
HWY_EXPORT(projectLimitedAway);
HWY_EXPORT(keepHalf);
HWY_EXPORT(massFlows);
HWY_EXPORT(absoluteFlow);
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

void bendingAtBoundary(const transportState& state, int first, nodeView result)
{
    HWY_DYNAMIC_DISPATCH(bendingAtBoundary)(state, first, result);
}

void advect(const transportState& state)
{
    HWY_DYNAMIC_DISPATCH(advect)(state);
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

void projectLimitedAway(
    const transportState& state, const std::vector<int>& cells,
    constNodeView functions, double* sums)
{
    HWY_DYNAMIC_DISPATCH(projectLimitedAway)(state, cells, functions, sums);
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

double absoluteFlow(
    const transportState& state, int first, constNodeView values,
    constNodeView weights, double sign)
{
    return HWY_DYNAMIC_DISPATCH(absoluteFlow)(
        state, first, values, weights, sign);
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
