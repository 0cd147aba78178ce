// SPDX-License-Identifier: GPL-3.0-or-later

#include "lennardJonesScattering.H"
#include "collisionRules.H"

namespace Foam
{
namespace
{

//- Q_0 to Q_mostOrders
using crossSections =
    Eigen::Array<scalar, lennardJonesScattering::mostOrders + 1, 1>;

//- The paths of one energy, in units of epsilon. Each is named by its nearest
//  distance r, and so needs no search for a turning point.
struct pathFamily
{
    scalar energy;

    //- Up to this energy the molecules can orbit each other
    static constexpr scalar orbitingEnergy = 0.8;

    //- The square of the impact parameter, and its derivative
    scalar impactSqr(const scalar r) const
    {
        const scalar x = 1 / pow6(r);
        return r * r * (1 - 4 * x * (x - 1) / energy);
    }

    scalar impactSqrSlope(const scalar r) const
    {
        const scalar x = 1 / pow6(r);
        return r * (2 + x * (40 * x - 16) / energy);
    }

    //- Where that slope is least or, with orbits, zero: outside for the sign -1
    scalar bend(const scalar sign) const
    {
        const scalar root = std::sqrt(max(1 - energy / orbitingEnergy, 0.0));
        return std::pow((1 + sign * root) / 5, -1.0 / 6);
    }

    const scalar headOn = std::pow((1 + std::sqrt(1 + energy)) / 2, -1.0 / 6);
    const scalar orbit = bend(-1);

    //- No path turns between this distance and the orbit
    scalar lastInner() const
    {
        scalar low = headOn;
        scalar high = bend(1);
        for (int i = 0; energy < orbitingEnergy && i < 50; ++i)
        {
            const scalar middle = (low + high) / 2;
            (impactSqr(middle) < impactSqr(orbit) ? low : high) = middle;
        }
        return energy < orbitingEnergy ? low : high;
    }

    scalar deflection(const scalar r) const
    {
        // In w, with distance = r/(1 - w^2), the turning point is regular. The
        // integrand peaks where the path crosses the orbit.
        static const auto unit = gaussLegendre(40, 0, 1);
        const scalar peak = r < orbit ? std::sqrt(1 - r / orbit) : 0.3;
        const scalar bSqr = impactSqr(r);

        scalar angle = 0;
        for (const auto& [from, span] :
             {std::pair(0.0, peak), std::pair(peak, 1 - peak)})
        {
            for (const auto [x, weight] : unit)
            {
                const scalar w = from + span * x;
                const scalar distance = r / (1 - w * w);
                angle += span * weight * 2 * w * distance
                         / std::sqrt(max(impactSqr(distance) - bSqr, VSMALL));
            }
        }
        return M_PI - 2 * std::sqrt(bSqr) / r * angle;
    }

    crossSections integrate() const
    {
        static const auto unit = gaussLegendre(100, 0, 1);
        crossSections sums = crossSections::Zero();
        const auto add = [&](const scalar r, const scalar dr)
        {
            const std::vector<double> P = legendrePolynomials(
                lennardJonesScattering::mostOrders, std::cos(deflection(r)));
            sums +=
                M_PI * impactSqrSlope(r) * dr * (1 - crossSections(P.data()));
        };
        const scalar inner = lastInner() - headOn;
        for (const auto [x, weight] : unit)
        {
            add(headOn + inner * x, inner * weight);
            add(orbit / x, orbit * weight / sqr(x));
        }
        return sums;
    }
};

//- A cubic through a table of log(Q) over log(energy), and beyond it a power
scalar crossSectionAt(const int order, const scalar energy)
{
    constexpr scalar leastEnergy = 1e-3;
    constexpr int perDecade = 32;
    constexpr int size = 8 * perDecade + 1;
    static const std::vector<crossSections> table = []
    {
        std::vector<crossSections> logarithms(size);
        for (int i = 0; i < size; ++i)
        {
            const pathFamily paths{
                leastEnergy * std::pow(10.0, scalar(i) / perDecade)};
            logarithms[i] = paths.integrate().max(VSMALL).log();
        }
        return logarithms;
    }();

    const scalar place =
        perDecade * std::log10(max(energy, SMALL) / leastEnergy);
    const int first = std::clamp(int(place) - 1, 0, size - 4);
    const auto y = [&](const int i) { return table[first + i][order]; };
    const scalar t = place - first;
    if (t < 0 || t > 3)
    {
        return std::exp(y(0) + t * (y(3) - y(0)) / 3);
    }
    return std::exp(
        (t - 1) * (t - 2) * (t * y(3) - (t - 3) * y(0)) / 6
        + t * (t - 3) * ((t - 2) * y(1) - (t - 1) * y(2)) / 2);
}

} // namespace

lennardJonesScattering::lennardJonesScattering(
    const scalar wellDepth, const int highestOrder)
    : wellDepth_(wellDepth),
      highestOrder_(std::clamp(highestOrder, 2, mostOrders))
{
}

scalar
lennardJonesScattering::legendreMoment(const int order, const scalar g) const
{
    if (order >= highestOrder_)
    {
        return 0;
    }
    const scalar energy = g * g / (2 * wellDepth_);
    return g
           * (crossSectionAt(highestOrder_, energy)
              - (order > 0 ? crossSectionAt(order, energy) : 0));
}

scalar lennardJonesScattering::speedExponent() const
{
    // The derivative with respect to log(T) brings down x^2 - 7/2
    return 2
           * (collisionIntegral(*this, 2, 3, 1)
                  / collisionIntegral(*this, 2, 2, 1)
              - 3.5);
}

} // namespace Foam
