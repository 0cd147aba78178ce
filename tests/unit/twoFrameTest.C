// SPDX-License-Identifier: GPL-3.0-or-later
// Galerkin's method far from equilibrium, on mixtures of two Maxwellians, whose
// collision integral is known node by node for hard spheres; with k = 1

#include "velocityTesting.H"
#include "gaussRules.H"
#include "simdTargets.H"

#include <hwy/targets.h>

using namespace Foam;

namespace
{

struct twoMaxwellians
{
    gasState one;
    gasState other;

    scalar operator()(const vector& zeta) const
    {
        return maxwellian(one, zeta) + maxwellian(other, zeta);
    }

    static scalar frequencyIn(const gasState& s, const vector& zeta)
    {
        const scalar c = mag(zeta - s.U) / std::sqrt(s.T);
        return s.rho * std::sqrt(s.T / 8)
               * (std::exp(-c * c)
                  + std::sqrt(M_PI) * (c + 0.5 / c) * std::erf(c));
    }

    //- A sphere of one takes over the other's velocity along the line of
    // centres
    scalar gainAlong(const vector& line, const vector& zeta) const
    {
        const vector c = (zeta - one.U) / std::sqrt(one.T);
        const scalar a = c & line;
        const scalar before =
            one.rho / (2 * M_PI * std::sqrt(M_PI * one.T))
            * std::exp(a * a - magSqr(c))
            * (std::exp(-a * a) + std::sqrt(M_PI) * a * std::erfc(-a));
        return before * other.rho / (M_PI * std::sqrt(8 * other.T))
               * std::exp(-sqr((zeta - other.U) & line) / other.T);
    }

    scalar collisions(const vector& zeta) const
    {
        constexpr int n = 48;
        scalar gain = 0;
        for (const auto& [z, weight] : gaussLegendre(n, -1, 1))
        {
            const scalar r = std::sqrt(1 - z * z);
            for (int j = 0; j < 2 * n; ++j)
            {
                const scalar angle = M_PI * j / n;
                gain +=
                    M_PI / n * weight
                    * gainAlong(
                        {r * std::cos(angle), r * std::sin(angle), z}, zeta);
            }
        }
        return 2 * gain - frequencyIn(other, zeta) * maxwellian(one, zeta)
               - frequencyIn(one, zeta) * maxwellian(other, zeta);
    }
};

nodeField ratesOf(
    const velocitySpace& space, collisionModel& model,
    const std::vector<twoMaxwellians>& gases)
{
    const nodeField f = space.field(
        int(gases.size()),
        [&](int row, const vector& zeta) { return gases[row](zeta); });
    nodeField rate = space.zeros(f.all().nRows);
    model.rate(f.all(), rate.all());
    return rate;
}

//- The integral of the error's modulus over that of J, on a sample of the nodes
scalar errorOf(const velocitySpace& space, const twoMaxwellians& gas)
{
    const nodeField rate =
        ratesOf(space, space.model("method galerkin;", true)(), {gas});
    const label stride = space.grid.size() / 500;
    scalar error = 0;
    scalar size = 0;
    for (label node = 0; node < space.grid.size(); node += stride)
    {
        if (!space.grid.isPadding(node))
        {
            const scalar exact = gas.collisions(space.grid[node]);
            error += space.grid.weight(node) * mag(rate(0, node) - exact);
            size += space.grid.weight(node) * mag(exact);
        }
    }
    return error / size;
}

} // namespace

TEST(twoFrames, giveTheLocalRatesOfUnlikeGases)
{
    const velocitySpace mild("type normal;", velocitySpace::plane(1, 1.5));
    EXPECT_LT(errorOf(mild, {{0.5, {0.2, 0, 0}, 1}, {0.5, Zero, 1.5}}), 1e-3);

    const velocitySpace space("type normal;", velocitySpace::plane(1, 10));
    const auto withHotShare = [&](const scalar hot) {
        return errorOf(space, {{1 - hot, {0.3, 0.2, 0}, 1}, {hot, Zero, 10}});
    };
    EXPECT_LT(withHotShare(0.02), 0.06);
    EXPECT_LT(withHotShare(0.3), 0.06);
    EXPECT_LT(withHotShare(0.9), 0.17);
}

TEST(twoFrames, giveThoseOfAnObliqueShockInThreeDimensions)
{
    // Upstream and downstream at Mach 4
    const vector along = vector(2, -1, 2) / 3;
    velocityRange range{1, 5.86};
    range.speed = 3.65 * cmptMag(along);
    EXPECT_LT(
        errorOf(
            velocitySpace("type coarse;", range),
            {{0.5, 3.65 * along, 1}, {1.7, 1.08 * along, 5.86}}),
        0.14);
}

TEST(twoFrames, keepTheInvariantsOnEveryInstructionSet)
{
    // From equilibrium, through the blend of both methods, to far from it
    const velocitySpace space("type coarse;", velocitySpace::plane(1, 10));
    std::vector<twoMaxwellians> gases(19);
    for (int row = 0; row < 19; ++row)
    {
        gases[row] = {{1, {0.02 * row, 0, 0}, 1}, {0.3, Zero, 1 + 0.5 * row}};
    }
    auto model = space.model("method galerkin;", true);
    const nodeField first = ratesOf(space, model(), gases);
    for (const auto target : hwy::SupportedAndGeneratedTargets())
    {
        hwy::SetSupportedTargetsForTest(target);
        const nodeField rate = ratesOf(space, model(), gases);
        hwy::SetSupportedTargetsForTest(0);

        const momentRows moments = space.moments.integrate(rate.all());
        for (int row = 0; row < 19; ++row)
        {
            using namespace monomial;
            const monomialList& m = moments[row];
            EXPECT_LT(
                mag(m[unit]) + mag(m[x]) + mag(m[xx] + m[yy] + m[zz]), 1e-12);
            EXPECT_LT(
                space.largest([&](label i)
                              { return mag(rate(row, i) - first(row, i)); }),
                1e-10);
        }
    }
}
