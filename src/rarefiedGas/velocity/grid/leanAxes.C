// SPDX-License-Identifier: GPL-3.0-or-later

#include "leanAxes.H"

namespace Foam
{
namespace
{

//- Of the mass, the velocity and the temperature along the axis
scalar maxwellianError(const velocityAxis& axis, const scalar T, const scalar U)
{
    vector sums = vector::zero;
    for (label i = 0; i < axis.size(); ++i)
    {
        const scalar c = (axis[i] - U) / std::sqrt(T);
        sums += axis.weight(i) * std::exp(-min(c * c, 200.0))
                / std::sqrt(M_PI * T) * vector(1, c, 2 * c * c);
    }
    return cmptMax(cmptMag(sums - vector(1, 0, 1)));
}

//- Over what the axis may have, of the three
scalar missOfAxis(const velocityAxis& axis, const axisDemand& demand)
{
    const velocityRange& range = demand.range;
    const scalar U = range.speed[demand.along];
    constexpr label nIntervals = 8;

    scalar miss = 0;
    for (label i = 0; i <= nIntervals; ++i)
    {
        const scalar T = range.Tmin
                         * std::pow(
                             range.stagnationTemperature() / range.Tmin,
                             scalar(i) / nIntervals);
        miss = std::max(
            {miss, maxwellianError(axis, T, 0), maxwellianError(axis, T, U)});
    }
    return 3 * miss / demand.momentError;
}

bool resolvesDegree(const velocityAxis& axis, const axisDemand& demand)
{
    return axis.resolvedDegree(
               demand.degree, demand.range.Tmin,
               demand.range.speed[demand.along])
           == demand.degree;
}

} // namespace
} // namespace Foam

std::optional<Foam::velocityAxis> Foam::fitGaussAxis(
    const axisDemand& demand, const velocityAxis::span over, const label least,
    const label most)
{
    const velocityRange& range = demand.range;

    // The stretches and the scales that are tried
    constexpr int nStretches = 9;
    constexpr scalar stretchStep = 0.05;
    constexpr int nScales = 24;
    const scalar narrowest = 0.8 * std::sqrt(range.Tmin);
    const scalar widest = 1.15 * std::sqrt(range.stagnationTemperature());

    for (label n = least; n <= most; ++n)
    {
        const velocityAxis unit = velocityAxis::gauss(n, over);
        std::optional<velocityAxis> best;
        scalar leastMiss = 1;
        for (int i = 0; i < nStretches * nScales; ++i)
        {
            const scalar share = scalar(i % nScales) / (nScales - 1);
            const int stretch = i / nScales;
            const velocityAxis axis = unit.mapped(
                narrowest * std::pow(widest / narrowest, share),
                stretchStep * stretch);
            const scalar miss = missOfAxis(axis, demand);
            if (miss < leastMiss && resolvesDegree(axis, demand))
            {
                leastMiss = miss;
                best = axis;
            }
        }
        if (best)
        {
            return best;
        }
    }
    return {};
}

Foam::velocityGrid Foam::trimmed(
    const velocityGrid& grid, const velocityRange& range,
    const scalar momentError)
{
    // Each percent adds a third to what the cut takes from a heat flow
    constexpr int nSteps = 4;
    constexpr scalar step = 0.005;

    for (int i = 1; i <= nSteps; ++i)
    {
        const velocityGrid smaller(
            grid.axes(), (1 - step * i) * grid.radius(), grid.even());
        if (smaller.size() < grid.size())
        {
            return range.momentError(smaller) < momentError ? smaller : grid;
        }
    }
    return grid;
}
