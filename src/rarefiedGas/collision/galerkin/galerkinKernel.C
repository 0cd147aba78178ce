// SPDX-License-Identifier: GPL-3.0-or-later

#include "galerkinKernel.H"
#include "simdTargets.H"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "galerkinKernel.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "blockVector-inl.H"
#include "galerkinTerms-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{
namespace inLanes
{

//- The collision integral of as many cells as a vector has lanes
struct cellGroup
{
    const galerkinTables& tables;
    workSpace work;
    const nodeLines& grid = tables.grid;

    //- f, and then its rate
    doubles* const values = work.take(grid.nSlots + 1);
    doubles* const frequencies = work.take(grid.nSlots + 1);

    const hermiteFrame bulkFrame{grid, tables.bulk.modes.degree(), work};
    const hermiteFrame tailFrame{grid, tables.tail.modes.degree(), work};
    const hermiteTransform bulk{bulkFrame, tables.bulk.modes, work};
    const hermiteTransform tail{tailFrame, tables.tail.modes, work};
    const hermiteTransform tailInBulk{bulkFrame, tables.tailInQuadratic, work};

    const laneMatrix bulkPlane = work.matrix(grid.size(1), grid.size(2));
    const laneMatrix tailPlane = work.matrix(grid.size(1), grid.size(2));
    doubles* const bulkGain = work.take(tables.bulk.modes.size());
    doubles* const tailGain = work.take(tables.tail.modes.size());
    doubles* const products = work.take(tables.mostPairs());

    const int nLaws = int(tables.frequencies.size());
    doubles* const lawShares = work.take(nLaws);
    doubles* const shared = work.take(tables.bulk.modes.size());

    doubles rho = Zero(d);
    doubles scale = Zero(d);
    doubles tailShare = Zero(d);
    bool hasTails = false;

    void moveTo(const galerkinCell* cells, const int nCells)
    {
        const auto collect = [=](const auto value) HWY_ATTR
        {
            HWY_ALIGN double all[lanes];
            for (int lane = 0; lane < lanes; ++lane)
            {
                all[lane] = value(cells[std::min(lane, nCells - 1)]);
            }
            return Load(d, all);
        };
        doubles U[3];
        for (int axis = 0; axis < 3; ++axis)
        {
            U[axis] = collect([=](const auto& cell) { return cell.U[axis]; });
        }
        const doubles T = collect([](const auto& cell) { return cell.T; });
        rho = collect([](const auto& cell) { return cell.rho; });
        scale = collect([](const auto& cell) { return cell.scale; });
        tailShare = collect([](const auto& cell) { return cell.tailShare; });
        for (int law = 0; law < nLaws; ++law)
        {
            lawShares[law] =
                collect([=](const auto& cell) { return cell.lawShares[law]; });
        }

        bulkFrame.moveTo(U, T);
        hasTails = !AllFalse(d, tailShare > Zero(d));
        if (hasTails)
        {
            tailFrame.moveTo(U, T * Set(d, tables.tail.width));
        }
    }

    //- Calls action(j, k, slot, c^2, M/rho) for the nodes of plane i
    template<class Action>
    HWY_INLINE void forNodes(const int i, const Action action) const
    {
        const auto& speedSqr = bulkFrame.speedSqr;
        const auto& gaussian = bulkFrame.gaussian;
        grid.forLines(
            i,
            [&](const int j, const nodeLines::span z, const int offset) HWY_ATTR
            {
                const doubles lineSqr = speedSqr[0][i] + speedSqr[1][j];
                const doubles lineGaussian = gaussian[0][i] * gaussian[1][j];
                const doubles* const zSqr = speedSqr[2];
                const doubles* const zGaussian = gaussian[2];
                for (int k = z.first; k < z.last; ++k)
                {
                    action(
                        j, k, offset + k, lineSqr + zSqr[k],
                        lineGaussian * zGaussian[k]);
                }
            });
    }

    //- The amplitudes of (f - M)/rho
    template<bool withTails>
    HWY_NOINLINE void takeMoments() const
    {
        const doubles perRho = Set(d, 1) / rho;
        const doubles perSqr = Set(d, std::pow(galerkinTables::tailSpeed, -2));
        const auto split =
            [perRho, perSqr, f = values, share = tailShare, near = bulkPlane,
             far = tailPlane](
                int j, int k, int slot, doubles speedSqr, doubles M) HWY_ATTR
        {
            doubles departure = MulSub(f[slot], perRho, M);
            if (withTails)
            {
                const doubles kept = window(speedSqr * perSqr);
                const doubles part = departure * share * (Set(d, 1) - kept);
                far(j, k) = part;
                departure -= part;
            }
            near(j, k) = departure;
        };

        bulk.clear();
        tail.clear();
        tailInBulk.clear();
        for (int i = 0; i < grid.size(0); ++i)
        {
            clearForPlane(grid, i, {bulkPlane, tailPlane});
            forNodes(i, split);
            bulk.addMoments(i, bulkPlane);
            if (withTails)
            {
                tail.addMoments(i, tailPlane);
                tailInBulk.addMoments(i, tailPlane);
            }
        }
    }

    void applyGain(
        const galerkinBasis& basis, const doubles* amplitudes,
        doubles* gain) const
    {
        std::fill_n(gain, basis.modes.size(), Zero(d));
        for (int law = 0; law < nLaws; ++law)
        {
            for (int m = 0; m < basis.modes.size(); ++m)
            {
                shared[m] = lawShares[law] * amplitudes[m];
            }
            for (int kind = 0; kind < hermiteModes::nClasses; ++kind)
            {
                const int first = basis.modes.first(kind);
                addProducts<1>(
                    basis.gains[law][kind], {shared + first}, {gain + first});
            }
        }
    }

    HWY_NOINLINE void collideLinearly() const
    {
        const hermiteModes& modes = tables.bulk.modes;
        doubles* const a = bulk.amplitudes;
        applyGain(tables.bulk, a, bulkGain);
        if (hasTails)
        {
            applyGain(tables.tail, tail.amplitudes, tailGain);
            for (int m = 0; m < tables.tailInQuadratic.size(); ++m)
            {
                a[modes.number(tables.tailInQuadratic[m])] +=
                    tailInBulk.amplitudes[m];
            }
        }
    }

    auto product() const
    {
        return [a = bulk.amplitudes](const int first, const int second) HWY_ATTR
        { return a[first] * a[second]; };
    }

    //- See galerkinCell::unresolved
    void measureGain(const galerkinCell* cells, const int nCells) const
    {
        const hermiteModes& modes = tables.bulk.modes;
        doubles sum = Zero(d);
        for (int m = 0; m < modes.size(); ++m)
        {
            if (degreeOf(modes[m]) > modes.degree() - 4)
            {
                const doubles ofTail = hasTails ? tailGain[m] : Zero(d);
                sum += bulkGain[m] * bulkGain[m] + ofTail * ofTail;
            }
        }
        HWY_ALIGN double sizes[lanes];
        Store(Sqrt(sum), d, sizes);
        for (int lane = 0; lane < nCells; ++lane)
        {
            if (cells[lane].unresolved)
            {
                *cells[lane].unresolved = sizes[lane];
            }
        }
    }

    template<bool keepsFrequencies>
    HWY_NOINLINE void formRate() const
    {
        const laneFrequency frequency(tables, lawShares);
        const auto combine =
            [&frequency, f = values, kept = frequencies, gain = bulkPlane,
             rho = rho,
             scale = scale](int j, int k, int slot, doubles speedSqr, doubles M)
                HWY_ATTR
        {
            const doubles nu = frequency(speedSqr);
            const doubles whole =
                Max(MulAdd(nu, M, gain(j, k)), Set(d, leastGain) * nu * M);
            f[slot] = scale * NegMulAdd(nu, f[slot], rho * whole);
            if (keepsFrequencies)
            {
                kept[slot] = scale * nu;
            }
        };
        for (int i = 0; i < grid.size(0); ++i)
        {
            bulk.evaluate<false>(i, bulkGain, bulkPlane);
            if (hasTails)
            {
                tail.evaluate<true>(i, tailGain, bulkPlane);
            }
            forNodes(i, combine);
        }
        values[grid.nSlots] = frequencies[grid.nSlots] = Zero(d);
    }
};

template<std::size_t n>
HWY_NOINLINE void addQuadraticGain(
    const std::array<const cellGroup*, n>& groups,
    [[maybe_unused]] const bool mayRound)
{
    const galerkinTables& tables = groups[0]->tables;
    for (int modeClass = 0; modeClass < hermiteModes::nClasses; ++modeClass)
    {
        std::array<const doubles*, n> products;
        std::array<doubles*, n> gains;
        for (std::size_t k = 0; k < n; ++k)
        {
            products[k] = productsOf(
                tables.pairs[modeClass], groups[k]->product(),
                groups[k]->products);
            gains[k] = groups[k]->bulkGain + tables.bulk.modes.first(modeClass);
        }
        const panelMatrix& weights = tables.quadratic[modeClass];
#if HWY_TARGET != HWY_SCALAR
        if (mayRound)
        {
            for (const cellGroup* group : groups)
            {
                for (int i = 0; i < weights.nColumns; ++i)
                {
                    group->products[i] = twiceNarrow(group->products[i]);
                }
            }
            addNarrowProducts(
                tables.narrowQuadratic[modeClass], weights.nRows, products,
                gains);
            continue;
        }
#endif
        addProducts(weights, products, gains);
    }
}

} // namespace inLanes

std::size_t galerkinWorkSize(const galerkinTables& tables)
{
    // Room for the widest vectors, in case another instruction set is chosen
    return inLanes::cellGroup{tables, {nullptr}}.work.used * inLanes::mostLanes;
}

void galerkinRate(
    const galerkinTables& tables, const galerkinCell* cells, constNodeView f,
    nodeView rate, nodeView stiffness, double* work)
{
    using namespace inLanes;
    const int* slots = tables.grid.slotOfNode.data();
    cellGroup one{tables, {reinterpret_cast<doubles*>(work)}};
    const auto start = [&](cellGroup& group, const int first) HWY_ATTR
    {
        const int count = std::min(lanes, f.nRows - first);
        group.moveTo(cells + first, count);
        toSlots(f.rows(first, count), slots, group.values);
        group.hasTails ? group.takeMoments<true>() : group.takeMoments<false>();
        group.collideLinearly();
        addLowChanges(
            tables, tables.bulk.modes, group.lawShares, group.product(),
            group.products, group.bulkGain);
    };
    const auto finish = [&](const cellGroup& group, const int first) HWY_ATTR
    {
        const int count = std::min(lanes, f.nRows - first);
        group.measureGain(cells + first, count);
        stiffness.nRows ? group.formRate<true>() : group.formRate<false>();
        fromSlots(group.values, slots, rate.rows(first, count));
        if (stiffness.nRows)
        {
            fromSlots(group.frequencies, slots, stiffness.rows(first, count));
        }
    };

    // Narrow vectors take two groups in the room of a wide one
    int first = 0;
    if constexpr (lanes < mostLanes)
    {
        cellGroup other{tables, {one.work.start + one.work.used}};
        for (; first + lanes < f.nRows; first += 2 * lanes)
        {
            start(one, first);
            start(other, first + lanes);
            addQuadraticGain<2>({&one, &other}, cells->mayRound);
            finish(other, first + lanes);
            finish(one, first);
        }
    }
    for (; first < f.nRows; first += lanes)
    {
        start(one, first);
        addQuadraticGain<1>({&one}, cells->mayRound);
        finish(one, first);
    }
}

void integrateLoss(nodeView rate, constNodeView stiffness, const double time)
{
    for (int block = 0; block < rate.nBlocks; ++block)
    {
        for (int row = 0; row < rate.nRows; ++row)
        {
            const blockVector z = load(stiffness.at(block, row)) * time;
            store(
                load(rate.at(block, row)) * time / max(z * 0.5 + 1.0, z),
                rate.at(block, row));
        }
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(galerkinWorkSize);
HWY_EXPORT(galerkinRate);
HWY_EXPORT(integrateLoss);

std::size_t galerkinWorkSize(const galerkinTables& tables)
{
    return HWY_DYNAMIC_DISPATCH(galerkinWorkSize)(tables);
}

void galerkinRate(
    const galerkinTables& tables, const galerkinCell* cells, constNodeView f,
    nodeView rate, nodeView stiffness, double* work)
{
    HWY_DYNAMIC_DISPATCH(galerkinRate)(tables, cells, f, rate, stiffness, work);
}

void integrateLoss(nodeView rate, constNodeView stiffness, const double time)
{
    HWY_DYNAMIC_DISPATCH(integrateLoss)(rate, stiffness, time);
}

} // namespace Foam::kernels
#endif
