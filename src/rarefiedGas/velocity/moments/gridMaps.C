// SPDX-License-Identifier: GPL-3.0-or-later

#include "gridMaps.H"
#include "sphericalRules.H"

namespace Foam
{
namespace
{

//- So many even steps fill the quarter circle if none is narrower than the
//  widest of a rule
label mostSteps(const sphericalRules::rule& points)
{
    scalar widest = 2 * max(points.front().x, M_PI_2 - points.back().x);
    for (std::size_t i = 1; i < points.size(); ++i)
    {
        widest = max(widest, points[i].x - points[i - 1].x);
    }
    return label(M_PI_2 / widest + 0.01);
}

scalar noDensity(scalar /*angle*/)
{
    return 0.1;
}

} // namespace
} // namespace Foam

Foam::kernels::nodeMap Foam::interpolationMap(
    const velocityGrid& from, const velocityGrid& to, const int nPoints)
{
    constexpr scalar inwards = 0.97;

    kernels::nodeMap map;
    for (label node = 0; node < to.size(); ++node)
    {
        std::vector<kernels::nodeMap::term> terms;
        for (vector zeta = to[node]; terms.empty() && !to.isPadding(node);
             zeta *= inwards)
        {
            for (const auto& [i, weight] : from.lattice().around(zeta, nPoints))
            {
                if (from.nodeAt(i) < 0)
                {
                    terms.clear();
                    break;
                }
                terms.push_back({int(from.nodeAt(i)), weight});
            }
        }
        map.append(terms);
    }
    return map;
}

Foam::velocityGrid
Foam::evenedGrid(const velocityGrid& grid, const scalar angle)
{
    constexpr label least = 2;

    const sphericalLattice& own = *grid.spheres();
    sphericalRules::rule latitudes;
    for (const sphericalLattice::ring& ring : own.rings())
    {
        latitudes.push_back(ring.latitude);
    }
    const auto wanted = label(std::ceil(M_PI_2 / angle));
    if (wanted < label(latitudes.size()))
    {
        latitudes = sphericalRules::latitudes(
            noDensity, max(min(wanted, mostSteps(latitudes)), least));
    }

    std::vector<sphericalLattice::ring> rings;
    for (const quadraturePoint& latitude : latitudes)
    {
        const auto nearest = std::min_element(
            own.rings().begin(), own.rings().end(),
            [&](const auto& a, const auto& b) {
                return mag(a.latitude.x - latitude.x)
                       < mag(b.latitude.x - latitude.x);
            });
        const label n =
            min(label(std::ceil(wanted * std::cos(latitude.x))),
                mostSteps(nearest->angles));
        rings.push_back(
            {latitude, sphericalRules::angles(noDensity, max(n, least))});
    }
    return {
        grid.axes(), grid.radius(), grid.even(), wedgeAxes(),
        std::make_shared<const sphericalLattice>(
            own.pole(), own.speeds(), rings)};
}

Foam::kernels::nodeMap
Foam::averagingMap(const velocityGrid& from, const velocityGrid& to)
{
    std::vector<std::vector<kernels::nodeMap::term>> lists(to.size());
    std::vector<scalar> totals(to.size(), 0);
    for (label node = 0; node < from.size(); ++node)
    {
        if (from.isPadding(node))
        {
            continue;
        }
        for (const auto& [other, share] : to.surrounding(from[node]))
        {
            lists[other].push_back({int(node), share * from.weight(node)});
            totals[other] += share * from.weight(node);
        }
    }
    kernels::nodeMap map;
    for (label node = 0; node < to.size(); ++node)
    {
        for (kernels::nodeMap::term& term : lists[node])
        {
            term.weight /= totals[node];
        }
        map.append(lists[node]);
    }
    return map;
}
