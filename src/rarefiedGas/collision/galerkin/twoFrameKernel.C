// SPDX-License-Identifier: GPL-3.0-or-later

#include "twoFrameKernel.H"
#include "lawBlend.H"
#include "simdTargets.H"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "twoFrameKernel.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "galerkinTerms-inl.H"
#include "laneGaussian-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{
namespace inLanes
{

//- The rates and the laws at each lane's temperature
struct laneLaw
{
    doubles scale;
    doubles shares[lawBlend::mostLaws];

    laneLaw(const twoFrameSetting& setting, const doubles T)
    {
        HWY_ALIGN double scales[lanes];
        HWY_ALIGN double all[lawBlend::mostLaws][lanes];
        Store(T, d, scales);
        for (int lane = 0; lane < lanes; ++lane)
        {
            double ofLane[lawBlend::mostLaws];
            scales[lane] = setting.scaleAt(scales[lane], ofLane);
            for (int law = 0; law < lawBlend::mostLaws; ++law)
            {
                all[law][lane] = ofLane[law];
            }
        }
        scale = Load(d, scales);
        for (int law = 0; law < lawBlend::mostLaws; ++law)
        {
            shares[law] = Load(d, all[law]);
        }
    }
};

//- The collision integral of as many cells as a vector has lanes
struct twoFrameGroup
{
    const twoFrameSetting& setting;
    workSpace work;
    const nodeLines& grid = setting.common.grid;
    const twoFrameTables& tables = setting.tables;
    const hermiteModes& modes = tables.modes;

    //- f, and then its rate
    doubles* const values = work.take(grid.nSlots + 1);
    doubles* const core = work.take(grid.nSlots);

    //- With the molecules of the core, and with all
    doubles* const coreFrequencies = work.take(grid.nSlots);
    doubles* const frequencies = work.take(grid.nSlots + 1);

    const hermiteFrame narrowFrame{grid, modes.degree(), work};
    const hermiteFrame wideFrame{grid, modes.degree(), work};
    const hermiteTransform narrow{narrowFrame, modes, work};
    const hermiteTransform narrowLoss{narrowFrame, tables.balanced, work};
    const hermiteTransform wide{wideFrame, modes, work};
    const hermiteTransform wideCore{wideFrame, modes, work};
    const hermiteTransform wideLoss{wideFrame, tables.balanced, work};

    const laneMatrix plane = work.matrix(grid.size(1), grid.size(2));
    doubles* const narrowGain = work.take(modes.size());
    doubles* const wideGain = work.take(modes.size());
    doubles* const products[2]{
        work.take(tables.mostPairs()), work.take(tables.mostPairs())};

    //- f^2 has its weight where f peaks, and half the temperature there
    HWY_NOINLINE void takeCore() const
    {
        // In thermal speeds of the peak: a Maxwellian is all core
        constexpr double edge = 3.3;

        gaussian peak = fitted(
            grid,
            [f = values](int slot) HWY_ATTR { return f[slot] * f[slot]; });
        peak.T =
            Max(peak.T + peak.T, Set(d, setting.coldest)) * Set(d, edge * edge);

        // The rest is never empty
        const doubles most = Set(d, 1 - 1e-6);
        for (int i = 0; i < grid.size(0); ++i)
        {
            forNodes(
                grid, i, peak,
                [most, f = values, core = core](int, int, int slot, doubles x)
                    HWY_ATTR { core[slot] = f[slot] * most * window(x); });
        }
    }

    //- result = before + the collision frequency in this gas. That is nu(x) of
    //  its Maxwellian, with x = c^2/T, plus 2 nu''(x) c.stress.c.
    template<class Before>
    HWY_NOINLINE void
    addFrequency(const gaussian& g, const Before before, doubles* result) const
    {
        const laneLaw law(setting, g.T);
        const laneFrequency nu(setting.common, law.shares);
        const laneFrequency bend = nu.secondDerivative();
        const doubles scale = g.rho * law.scale;
        const doubles perT = Set(d, 1) / g.T;
        const auto& s = g.stress;
        const doubles two = Set(d, 2);
        for (int i = 0; i < grid.size(0); ++i)
        {
            grid.forLines(
                i,
                [&](const int j, const nodeLines::span span, const int offset)
                    HWY_ATTR
                {
                    const doubles x = Set(d, grid.nodes[0][i]) - g.U[0];
                    const doubles y = Set(d, grid.nodes[1][j]) - g.U[1];
                    const doubles ofLine =
                        x * (x * s[0][0] + two * y * s[0][1]) + y * y * s[1][1];
                    const doubles slope = two * (x * s[0][2] + y * s[1][2]);
                    for (int k = span.first; k < span.last; ++k)
                    {
                        const doubles z = Set(d, grid.nodes[2][k]) - g.U[2];
                        const doubles speedSqr = (x * x + y * y + z * z) * perT;
                        const doubles shifted =
                            speedSqr + Set(d, galerkinTables::frequencyShift);
                        const doubles stressed =
                            MulAdd(z, MulAdd(z, s[2][2], slope), ofLine)
                            / (shifted * shifted);
                        result[offset + k] = MulAdd(
                            scale,
                            MulAdd(
                                two * stressed, bend(speedSqr), nu(speedSqr)),
                            before(offset + k));
                    }
                });
        }
    }

    template<class Value>
    HWY_NOINLINE void
    expand(const hermiteTransform& transform, const Value value) const
    {
        transform.clear();
        for (int i = 0; i < grid.size(0); ++i)
        {
            clearForPlane(grid, i, {plane});
            grid.forLines(
                i,
                [&](const int j, const nodeLines::span z, const int offset)
                    HWY_ATTR
                {
                    for (int k = z.first; k < z.last; ++k)
                    {
                        plane(j, k) = value(offset + k);
                    }
                });
            transform.addMoments(i, plane);
        }
    }

    //- The low modes of the gain start from those of the loss on the nodes. So
    //  the error of that loss leaves them as they are.
    void startGain(const hermiteTransform& loss, doubles* gain) const
    {
        std::fill_n(gain, modes.size(), Zero(d));
        for (int m = 0; m < tables.balanced.size(); ++m)
        {
            gain[modes.number(tables.balanced[m])] = loss.amplitudes[m];
        }
    }

    HWY_NOINLINE void
    collide(const laneLaw& inNarrow, const laneLaw& inWide) const
    {
        const auto ofCore = [&, a = narrow.amplitudes](int p, int q) HWY_ATTR
        { return inNarrow.scale * a[p] * a[q]; };
        const auto ofRest = [&, a = wide.amplitudes,
                             b = wideCore.amplitudes](int p, int q) HWY_ATTR
        { return inWide.scale * MulSub(a[p], a[q], b[p] * b[q]); };

        startGain(narrowLoss, narrowGain);
        startGain(wideLoss, wideGain);
        addLowChanges(
            tables, modes, inNarrow.shares, ofCore, products[0], narrowGain);
        addLowChanges(
            tables, modes, inWide.shares, ofRest, products[0], wideGain);
        for (int kind = 0; kind < hermiteModes::nClasses; ++kind)
        {
            addProducts<2>(
                tables.quadratic[kind],
                {productsOf(tables.pairs[kind], ofCore, products[0]),
                 productsOf(tables.pairs[kind], ofRest, products[1])},
                {narrowGain + modes.first(kind), wideGain + modes.first(kind)});
        }
    }

    HWY_NOINLINE void formRate() const
    {
        for (int i = 0; i < grid.size(0); ++i)
        {
            narrow.evaluate<false>(i, narrowGain, plane);
            wide.evaluate<true>(i, wideGain, plane);
            grid.forLines(
                i,
                [&](const int j, const nodeLines::span z, const int offset)
                    HWY_ATTR
                {
                    for (int k = z.first; k < z.last; ++k)
                    {
                        const int slot = offset + k;
                        values[slot] = NegMulAdd(
                            frequencies[slot], values[slot],
                            ZeroIfNegative(plane(j, k)));
                    }
                });
        }
        values[grid.nSlots] = frequencies[grid.nSlots] = Zero(d);
    }

    void evaluate() const
    {
        takeCore();
        const auto whole = [f = values](int slot) HWY_ATTR { return f[slot]; };
        const auto inCore = [core = core](int slot) HWY_ATTR
        { return core[slot]; };
        const auto inRest = [=](int slot) HWY_ATTR
        { return whole(slot) - inCore(slot); };
        const gaussian c = fitted(grid, inCore);
        const gaussian r = fitted(grid, inRest);
        addFrequency(
            c, [](int) HWY_ATTR { return Zero(d); }, coreFrequencies);
        const auto withCore = [nu = coreFrequencies](int slot) HWY_ATTR
        { return nu[slot]; };
        addFrequency(r, withCore, frequencies);

        // The pairs of a molecule of the core and one of the rest
        gaussian mixed{Set(d, 2), {}, (c.T + r.T) * Set(d, 0.5), {}};
        for (int axis = 0; axis < 3; ++axis)
        {
            const doubles half = (r.U[axis] - c.U[axis]) * Set(d, 0.5);
            mixed.U[axis] = c.U[axis] + half;
            mixed.T += half * half * Set(d, 2.0 / 3);
        }
        const doubles perCore = Set(d, 1) / c.rho;
        const doubles perRest = Set(d, 1) / r.rho;
        const doubles coldest = Set(d, setting.coldest);
        const doubles narrowT = Max(coveringT(grid, c, inCore), coldest);
        const doubles wideT =
            Max(coveringT(
                    grid, mixed,
                    [=](int slot) HWY_ATTR {
                        return inCore(slot) * perCore + inRest(slot) * perRest;
                    }),
                coldest);
        narrowFrame.moveTo(c.U, narrowT);
        wideFrame.moveTo(mixed.U, wideT);

        const auto coreLoss = [=](int slot) HWY_ATTR
        { return withCore(slot) * inCore(slot); };
        expand(narrow, inCore);
        expand(narrowLoss, coreLoss);
        expand(wide, whole);
        expand(wideCore, inCore);
        expand(
            wideLoss, [=, nu = frequencies](int slot) HWY_ATTR
            { return MulSub(nu[slot], whole(slot), coreLoss(slot)); });
        collide({setting, narrowT}, {setting, wideT});
        formRate();
    }
};

} // namespace inLanes

std::size_t twoFrameWorkSize(const twoFrameSetting& setting)
{
    // Room for the widest vectors, in case another instruction set is chosen
    return inLanes::twoFrameGroup{setting, {nullptr}}.work.used
           * inLanes::mostLanes;
}

void twoFrameRate(
    const twoFrameSetting& setting, constNodeView f, nodeView rate,
    nodeView frequency, double* work)
{
    using namespace inLanes;
    const int* slots = setting.common.grid.slotOfNode.data();
    const twoFrameGroup group{setting, {reinterpret_cast<doubles*>(work)}};
    for (int first = 0; first < f.nRows; first += lanes)
    {
        const int count = std::min(lanes, f.nRows - first);
        toSlots(f.rows(first, count), slots, group.values);
        group.evaluate();
        fromSlots(group.values, slots, rate.rows(first, count));
        fromSlots(group.frequencies, slots, frequency.rows(first, count));
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(twoFrameWorkSize);
HWY_EXPORT(twoFrameRate);

std::size_t twoFrameWorkSize(const twoFrameSetting& setting)
{
    return HWY_DYNAMIC_DISPATCH(twoFrameWorkSize)(setting);
}

void twoFrameRate(
    const twoFrameSetting& setting, constNodeView f, nodeView rate,
    nodeView frequency, double* work)
{
    HWY_DYNAMIC_DISPATCH(twoFrameRate)(setting, f, rate, frequency, work);
}

} // namespace Foam::kernels
#endif
