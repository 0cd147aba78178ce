// SPDX-License-Identifier: GPL-3.0-or-later

#include "turningScheme.H"
#include "circleTables.H"
#include "turningTables.H"

namespace Foam
{
namespace
{

class cartesianTurning : public turningScheme
{
    const velocityGrid& grid_;
    const kernels::turningTables tables_;
    const alignedArray<double> work_;

public:
    cartesianTurning(const velocityGrid& grid, const velocityRange& range)
        : grid_(grid), tables_(turningTablesOf(
                           grid, range.Tmin, range.stagnationTemperature())),
          work_(tables_.workSize())
    {
    }

    firstOrder inSweeps(const label i) const override
    {
        // Where the term saturates it is twice that of the first order. A sweep
        // with less overshoots, the more so the more nodes a molecule passes.
        constexpr scalar caution = 2;

        const kernels::turningNode& node = tables_.nodes[i];
        const auto [first, second] = ratesKeepingSpeed(grid_, tables_, int(i));
        const scalar loss =
            node.loss + (first - node.rates[0]) + (second - node.rates[1]);
        return {
            node.sources,
            {caution * first, caution * second},
            caution * loss - node.radialSpeed};
    }

    bool hasEnvelope() const override { return true; }

    void rate(
        const double* curvatures, constNodeView f, nodeView rate,
        nodeView envelope, nodeView stiffness) const override
    {
        kernels::turningRate(
            tables_, curvatures, f, rate, envelope, stiffness, work_.data());
    }

    void change(
        const double* curvatures, constNodeView f, const scalar time,
        nodeView change) const override
    {
        kernels::turningChange(
            tables_, curvatures, f, time, change, work_.data());
    }
};

class sphericalTurning : public turningScheme
{
    const kernels::circleTables tables_;

public:
    explicit sphericalTurning(const velocityGrid& grid)
        : tables_(circleTablesOf(grid))
    {
    }

    firstOrder inSweeps(const label node) const override
    {
        const kernels::circleStep& step = tables_.steps[node / nodesPerBlock];
        const scalar speed = tables_.speeds(0, int(node));
        const int source =
            step.before * nodesPerBlock + int(node % nodesPerBlock);
        return {{source, source}, {speed * step.in, 0}, speed * step.out};
    }

    bool hasEnvelope() const override { return false; }

    void rate(
        const double* curvatures, constNodeView f, nodeView rate,
        nodeView /*envelope*/, nodeView /*stiffness*/) const override
    {
        kernels::circleRate(tables_, curvatures, f, rate);
    }

    void change(
        const double* curvatures, constNodeView f, const scalar time,
        nodeView change) const override
    {
        kernels::circleChange(tables_, curvatures, f, time, change);
    }
};

} // namespace
} // namespace Foam

std::unique_ptr<Foam::turningScheme>
Foam::turningScheme::New(const velocityGrid& grid, const velocityRange& range)
{
    if (grid.spheres())
    {
        return std::make_unique<sphericalTurning>(grid);
    }
    return std::make_unique<cartesianTurning>(grid, range);
}
