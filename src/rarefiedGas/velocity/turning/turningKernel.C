// SPDX-License-Identifier: GPL-3.0-or-later

#include "turningKernel.H"
#include "simdTargets.H"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "turningKernel.C"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>

#include "cellLanes-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE
{
namespace inLanes
{

//- R over the sum of its Gaussians. More makes the scheme more nearly linear at
//  a jump of f, and converges sooner; less is more accurate for a smooth f.
constexpr double referenceOverFit = 2;

//- As many cells as a vector has lanes. A slice is one axial speed's nodes.
struct turningGroup
{
    const turningTables& tables;
    const int nNodes = int(tables.nodes.size());

    //- For each node: f, E = f + R, v = log(E/(G + R)) and log(E/R)
    doubles* const f;
    doubles* const envelope = f + nNodes;
    doubles* const v = envelope + nNodes;
    doubles* const fullness = v + nNodes;

    //- The term, or the change of v in a step of a march
    doubles* const changes = fullness + nNodes;

    //- For each slice: the mass, and the amplitudes of G and of the hot tail
    doubles* const masses = changes + nNodes;
    doubles* const amplitudes = masses + tables.nAxialNodes;
    doubles* const tails = amplitudes + tables.nAxialNodes;

    //- G's factor for each speed along an axis that turns
    doubles* const gaussian = tails + tables.nAxialNodes;

    doubles curvature = Zero(d);

    void take(constNodeView rows, const double* curvatures)
    {
        HWY_ALIGN double all[lanes];
        for (int lane = 0; lane < lanes; ++lane)
        {
            all[lane] = curvatures[std::min(lane, rows.nRows - 1)];
        }
        curvature = Load(d, all);
        toSlots(rows, tables.stored.data(), f);
    }

    HWY_INLINE doubles bell(const turningNode& node) const
    {
        return gaussian[node.index[1]] * gaussian[node.index[2]];
    }

    //- G: the Gaussian with the mass of each slice and the energy of the cell
    HWY_INLINE doubles fit(const int i) const
    {
        return amplitudes[tables.nodes[i].index[0]] * bell(tables.nodes[i]);
    }

    //- Of the two speeds that turn
    template<class Value>
    HWY_INLINE doubles temperature(const Value& valueAt) const
    {
        doubles mass = Zero(d);
        doubles energy = Zero(d);
        for (int i = 0; i < nNodes; ++i)
        {
            const turningNode& node = tables.nodes[i];
            const doubles term = valueAt(i) * Set(d, node.weight);
            mass += term;
            energy = MulAdd(term, Set(d, node.turnedSqr), energy);
        }
        return energy / mass;
    }

    void setFit(const doubles T) const
    {
        const doubles perT = Set(d, 1) / T;
        for (std::size_t i = 0; i < tables.speeds.size(); ++i)
        {
            const doubles speed = Set(d, tables.speeds[i]);
            gaussian[i] = Exp(d, Neg(Min(speed * speed * perT, Set(d, 100))));
        }
        std::fill_n(amplitudes, tables.nAxialNodes, Set(d, 1e-200));
        for (const turningNode& node : tables.nodes)
        {
            amplitudes[node.index[0]] += Set(d, node.weight) * bell(node);
        }
        for (int i = 0; i < tables.nAxialNodes; ++i)
        {
            amplitudes[i] = masses[i] / amplitudes[i];
        }
    }

    void fitReference() const
    {
        std::fill_n(masses, tables.nAxialNodes, Zero(d));
        std::fill_n(tails, tables.nAxialNodes, Zero(d));
        for (int i = 0; i < nNodes; ++i)
        {
            const turningNode& node = tables.nodes[i];
            masses[node.index[0]] += f[i] * Set(d, node.weight);
            tails[node.index[0]] += f[i] * Set(d, node.tailWeight);
        }
        const doubles T =
            Max(temperature([&](int i) HWY_ATTR { return f[i]; }),
                Set(d, tables.coldestReference));
        setFit(T);

        // Takes out the error of the grid, which would stir a gas at rest
        const doubles ratio =
            T / temperature([&](int i) HWY_ATTR { return fit(i); });
        setFit(T * Min(Max(ratio, Set(d, 0.9)), Set(d, 1.1)));
    }

    void takeLogarithms() const
    {
        fitReference();
        for (int i = 0; i < nNodes; ++i)
        {
            const turningNode& node = tables.nodes[i];
            const doubles G = fit(i);
            const doubles R =
                Max(MulAdd(tails[node.index[0]], Set(d, node.tailShape), G)
                        * Set(d, referenceOverFit),
                    Set(d, distributionFloor));
            envelope[i] = f[i] + R;
            v[i] = Log(d, envelope[i] / (G + R));
            fullness[i] = Log(d, envelope[i] / R);
        }
    }

    //- Turning leaves a molecule in its slice, but the differences do not quite
    void keepSlices() const
    {
        doubles* const gains = tails;
        std::fill_n(gains, tables.nAxialNodes, Zero(d));
        for (int i = 0; i < nNodes; ++i)
        {
            const turningNode& node = tables.nodes[i];
            gains[node.index[0]] += changes[i] * Set(d, node.weight);
        }
        for (int i = 0; i < tables.nAxialNodes; ++i)
        {
            gains[i] = gains[i] / (masses[i] + Set(d, 1e-200));
        }
        for (int i = 0; i < nNodes; ++i)
        {
            changes[i] -= f[i] * gains[tables.nodes[i].index[0]];
        }
    }

    //- a.grad v. Above the loss of the first order it bends towards twice that,
    //  so an empty node loses nothing.
    HWY_INLINE doubles slope(const int i) const
    {
        const turningNode& node = tables.nodes[i];
        doubles sum = Zero(d);
        for (std::size_t k = 0; k < node.others.size(); ++k)
        {
            sum =
                MulAdd(Set(d, node.weights[k]), v[node.others[k]] - v[i], sum);
        }
        const doubles knee =
            MulAdd(Set(d, node.loss), fullness[i], Set(d, 1e-100));
        return Min(sum, knee + knee - knee * (knee / Max(sum, knee)));
    }
};

} // namespace inLanes

void turningRate(
    const turningTables& tables, const double* curvatures, constNodeView f,
    nodeView rate, nodeView envelope, nodeView stiffness, double* work)
{
    using namespace inLanes;
    turningGroup group{
        tables, int(tables.nodes.size()), reinterpret_cast<doubles*>(work)};
    const int* slots = tables.stored.data();
    for (int first = 0; first < f.nRows; first += lanes)
    {
        const int count = std::min(lanes, f.nRows - first);
        group.take(f.rows(first, count), curvatures + first);
        group.takeLogarithms();
        if (envelope.nRows > 0)
        {
            fromSlots(group.envelope, slots, envelope.rows(first, count));
        }
        for (int i = 0; i < group.nNodes; ++i)
        {
            const doubles slope = group.curvature * group.slope(i);
            group.changes[i] = MulSub(
                group.curvature * Set(d, tables.nodes[i].radialSpeed),
                group.f[i], group.envelope[i] * slope);
            group.envelope[i] = Max(slope, Zero(d));
        }
        group.keepSlices();
        fromSlots(group.changes, slots, rate.rows(first, count));
        if (stiffness.nRows > 0)
        {
            fromSlots(group.envelope, slots, stiffness.rows(first, count));
        }
    }
}

void uniformChange(
    constNodeView radialSpeeds, const double* curvatures, constNodeView f,
    double time, nodeView change)
{
    using namespace inLanes;
    for (int block = 0; block < f.nBlocks; ++block)
    {
        for (int row = 0; row < f.nRows; ++row)
        {
            for (int i = 0; i < nodesPerBlock; i += lanes)
            {
                const doubles lost = Set(d, curvatures[row] * time)
                                     * Load(d, radialSpeeds.at(block, 0) + i);
                Store(
                    Load(d, f.at(block, row) + i) * lost / (Set(d, 1) - lost),
                    d, change.at(block, row) + i);
            }
        }
    }
}

void turningChange(
    const turningTables& tables, const double* curvatures, constNodeView f,
    double time, nodeView change, double* work)
{
    using namespace inLanes;
    turningGroup group{
        tables, int(tables.nodes.size()), reinterpret_cast<doubles*>(work)};
    for (int first = 0; first < f.nRows; first += lanes)
    {
        const int count = std::min(lanes, f.nRows - first);
        group.take(f.rows(first, count), curvatures + first);
        const doubles span = group.curvature * Set(d, time);
        group.takeLogarithms();

        // The first order is implicit: near the axis a molecule passes several
        // of the slow nodes in a step
        for (const int i : tables.order)
        {
            const turningNode& node = tables.nodes[i];
            const doubles slope = group.slope(i);
            doubles gain = Neg(slope);
            for (std::size_t k = 0; k < node.sources.size(); ++k)
            {
                gain = MulAdd(
                    Set(d, node.rates[k]), group.changes[node.sources[k]],
                    gain);
            }
            const doubles loss = Set(d, node.loss) + Max(slope, Zero(d));
            group.changes[i] = span * gain / MulAdd(span, loss, Set(d, 1));

            group.f[i] =
                Max(group.envelope[i] * group.changes[i],
                    group.f[i] * Set(d, keptFraction - 1));
        }
        fromSlots(group.f, tables.stored.data(), change.rows(first, count));
    }
}

} // namespace Foam::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Foam::kernels
{

HWY_EXPORT(turningRate);
HWY_EXPORT(uniformChange);
HWY_EXPORT(turningChange);

void uniformChange(
    constNodeView radialSpeeds, const double* curvatures, constNodeView f,
    double time, nodeView change)
{
    HWY_DYNAMIC_DISPATCH(uniformChange)
    (radialSpeeds, curvatures, f, time, change);
}

void turningRate(
    const turningTables& tables, const double* curvatures, constNodeView f,
    nodeView rate, nodeView envelope, nodeView stiffness, double* work)
{
    HWY_DYNAMIC_DISPATCH(turningRate)
    (tables, curvatures, f, rate, envelope, stiffness, work);
}

void turningChange(
    const turningTables& tables, const double* curvatures, constNodeView f,
    double time, nodeView change, double* work)
{
    HWY_DYNAMIC_DISPATCH(turningChange)
    (tables, curvatures, f, time, change, work);
}

} // namespace Foam::kernels
#endif
