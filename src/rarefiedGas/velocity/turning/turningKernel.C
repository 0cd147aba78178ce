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

//- A Gaussian in the two speeds that turn, for as many cells as there are
//  lanes. It has an amplitude for each axial node, which gives it a moment of f
//  there: the mass, or that of the far tail.
template<double turningNode::*weight>
struct turningBell
{
    const turningTables& tables;
    doubles* const moments;
    doubles* const amplitudes = moments + tables.nAxialNodes;
    doubles* const gaussian = amplitudes + tables.nAxialNodes;

    doubles* end() const { return gaussian + tables.speeds.size(); }

    HWY_INLINE doubles shape(const turningNode& node) const
    {
        return gaussian[node.index[1]] * gaussian[node.index[2]];
    }

    HWY_INLINE doubles operator[](const int i) const
    {
        return amplitudes[tables.nodes[i].index[0]] * shape(tables.nodes[i]);
    }

    //- Under this weight. For a Gaussian it goes as the temperature.
    template<class Values>
    doubles meanTurnedSqr(const Values& values) const
    {
        doubles sum = Zero(d);
        doubles squares = Zero(d);
        for (int i = 0; i < int(tables.nodes.size()); ++i)
        {
            const turningNode& node = tables.nodes[i];
            const doubles term = values[i] * Set(d, node.*weight);
            sum += term;
            squares = MulAdd(term, Set(d, node.turnedSqr), squares);
        }
        return squares / sum;
    }

    void takeMoments(const doubles* f) const
    {
        std::fill_n(moments, tables.nAxialNodes, Zero(d));
        for (const turningNode& node : tables.nodes)
        {
            moments[node.index[0]] += *f++ * Set(d, node.*weight);
        }
    }

    void setTemperature(const doubles T) const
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
            amplitudes[node.index[0]] += Set(d, node.*weight) * shape(node);
        }
        for (int i = 0; i < tables.nAxialNodes; ++i)
        {
            amplitudes[i] = moments[i] / amplitudes[i];
        }
    }
};

//- As many cells as a vector has lanes
struct turningGroup
{
    const turningTables& tables;
    const int nNodes = int(tables.nodes.size());

    //- For each node: f, E = f + R and v = log(E/R)
    doubles* const f;
    doubles* const envelope = f + nNodes;
    doubles* const v = envelope + nNodes;

    //- Of v, in a step of a march
    doubles* const changes = v + nNodes;

    //- R = 2 bulk + tail. Where molecules from a hot and a cold source mix, no
    //  one Gaussian is near f at all speeds.
    const turningBell<&turningNode::weight> bulk{tables, changes + nNodes};
    const turningBell<&turningNode::tailWeight> tail{tables, bulk.end()};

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

    void fitReference() const
    {
        const doubles coldest = Set(d, tables.coldestReference);
        const doubles guess = Max(bulk.meanTurnedSqr(f), coldest);
        bulk.takeMoments(f);
        bulk.setTemperature(guess);

        // The ratios take out the error of the grid, which would stir a gas at
        // rest
        const doubles ratio = guess / bulk.meanTurnedSqr(bulk);
        const doubles T = guess * Min(Max(ratio, Set(d, 0.9)), Set(d, 1.1));
        bulk.setTemperature(T);
        tail.takeMoments(f);
        tail.setTemperature(
            Max(T * tail.meanTurnedSqr(f) / tail.meanTurnedSqr(bulk), coldest));
    }

    void takeLogarithms() const
    {
        fitReference();
        for (int i = 0; i < nNodes; ++i)
        {
            const doubles R = Max(
                MulAdd(Set(d, 2), bulk[i], tail[i]), Set(d, distributionFloor));
            envelope[i] = f[i] + R;
            v[i] = Log(d, envelope[i] / R);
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
        const doubles knee = MulAdd(Set(d, node.loss), v[i], Set(d, 1e-100));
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
            group.f[i] = MulSub(
                group.curvature * Set(d, tables.nodes[i].radialSpeed),
                group.f[i], group.envelope[i] * slope);
            group.envelope[i] = Max(slope, Zero(d));
        }
        fromSlots(group.f, slots, rate.rows(first, count));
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
