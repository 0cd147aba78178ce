// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityTesting.H"
#include "externalForce.H"
#include "gridTransfer.H"

using namespace Foam;

namespace
{

scalar temperatureError(const velocitySpace& space, scalar T)
{
    nodeField f = space.zeros(1);
    space.moments.setMaxwellian(f.all(), {gasState(1, vector::zero, T)});
    return gasState(space.moments.integrate(f.all())[0]).T / T - 1;
}

} // namespace

// The counts and errors are those of the table in Rogozin's paper
TEST(velocityGrid, namedGridsAreThoseOfThePaper)
{
    const velocitySpace M1("type M1;"), M2("type M2;"), M3("type M3;"),
        M4("type M4;");
    EXPECT_EQ(M1.grid.nNodes(), 2176);
    EXPECT_EQ(M2.grid.nNodes(), 20248);
    EXPECT_EQ(M3.grid.nNodes(), 15568);
    EXPECT_EQ(M4.grid.nNodes(), 28640);
    EXPECT_NEAR(temperatureError(M2, 0.5), 4.1e-5, 0.05e-5);
    EXPECT_NEAR(temperatureError(M3, 0.5), 5.1e-3, 0.05e-3);
    EXPECT_NEAR(temperatureError(M4, 1), 1.79e-3, 0.005e-3);
    EXPECT_NEAR(temperatureError(M4, 5), 1.65e-3, 0.005e-3);
}

TEST(velocityGrid, stretchedGridIsSpectrallyAccurate)
{
    const velocitySpace space(
        "type stretched; radius 10; nodes 16; stretch 0.13;", {1, 5});
    EXPECT_EQ(space.grid.nNodes(), 26040);
    EXPECT_LT(mag(temperatureError(space, 1)), 2e-7);
    EXPECT_LT(mag(temperatureError(space, 5)), 2e-7);
}

TEST(velocityAxis, gaussRulesIntegratePowersExactly)
{
    constexpr label n = 7;
    using span = velocityAxis::span;
    for (const span over : {span::halves, span::whole})
    {
        const velocityAxis axis = velocityAxis::gauss(n, over);
        ASSERT_EQ(axis.halfSize(), n);
        const bool isWhole = over == span::whole;
        for (int power = 0; power < (isWhole ? 4 : 2) * n; power += 1 + isWhole)
        {
            scalar sum = 0;
            for (label i = n; i < 2 * n; ++i)
            {
                sum += axis.weight(i) * std::pow(axis[i], power)
                       * std::exp(-sqr(axis[i]));
            }
            EXPECT_NEAR(2 * sum / std::tgamma((power + 1) / 2.0), 1, 1e-10);
        }
    }
}

TEST(velocityGrid, leanAxesKeepTheMomentsWithFewerNodes)
{
    flightPaths paths;
    paths.varies = {true, true, true};
    paths.takesLeanAxes = true;
    for (const scalar hottest : {1.0, 1.5, 4.0, 12.0})
    {
        velocityRange range{1, hottest, 1, vector(0.2, 0, 0)};
        range.facesWall = {true, true, true};
        const label ample = selectVelocityGrid({}, range).nNodes();
        for (const bool isSquare : {true, false})
        {
            paths.isSquare.fill(isSquare);
            const velocityGrid grid = selectVelocityGrid({}, range, paths);
            EXPECT_TRUE(
                isSquare ? grid.nNodes() < ample / 2 : grid.nNodes() == ample)
                << hottest;
            EXPECT_LT(range.momentError(grid), 5e-7);
            EXPECT_EQ(grid.axes()[0].resolvedDegree(16, 1, 0.2), 16);
        }
    }
}

TEST(velocityGrid, fittedGridsNeedNoCorrection)
{
    std::mt19937 random(3);
    std::uniform_real_distribution<scalar> unit(0, 1);
    for (int trial = 0; trial < 6; ++trial)
    {
        velocityRange range = velocitySpace::plane(0.3 + unit(random));
        range.Tmax = range.Tmin * (1 + 7 * unit(random));
        range.speed.x() = trial % 2 ? 2 * unit(random) : 0;
        range.facesWall = {trial % 3 == 0, true, false};

        const scalar T = range.Tmin + unit(random) * (range.Tmax - range.Tmin);
        const vector U = unit(random) * range.speed;
        EXPECT_LT(
            velocitySpace("type coarse;", range).grid.momentError(T, U), 2e-4);
        EXPECT_LT(
            velocitySpace("type normal;", range).grid.momentError(T, U), 1e-6);
    }
}

TEST(velocityGrid, halfStorageGivesTheSameMoments)
{
    const velocitySpace whole("type M3;");
    const velocitySpace half("type M3;", velocitySpace::plane());
    ASSERT_EQ(2 * half.grid.nStored(), whole.grid.nStored());

    const auto f = [](int, const vector& zeta)
    {
        return maxwellian({1, {0.3, -0.2, 0}, 0.8}, zeta)
               + maxwellian({0.5, {-0.4, 0.1, 0}, 1.2}, zeta);
    };
    const monomialList a = whole.moments.integrate(whole.field(1, f).all())[0];
    const monomialList b = half.moments.integrate(half.field(1, f).all())[0];
    for (int m = 0; m < monomial::count; ++m)
    {
        EXPECT_NEAR(a[m], b[m], 1e-13) << "monomial " << m;
    }
}

TEST(velocityGrid, mirrorBlocksHoldMirrorImages)
{
    const velocitySpace space("type M2;");
    for (direction d = 0; d < 3; ++d)
    {
        for (label node = 0; node < space.grid.size(); ++node)
        {
            vector image = space.grid[node];
            image[d] *= -1;
            const label block = space.grid.mirrorBlock(node / nodesPerBlock, d);
            ASSERT_EQ(
                space.grid[block * nodesPerBlock + node % nodesPerBlock],
                image);
        }
    }
}

TEST(velocityGrid, senselessEntriesAreNamed)
{
    const auto build = [](const char* text)
    { return [text] { const velocitySpace space(text); }; };
    EXPECT_TRUE(stopsWith("normal", build("type nromal;")));
    EXPECT_TRUE(
        stopsWith("radius", build("type uniform; nodes 8; radius -1;")));
    EXPECT_TRUE(
        stopsWith("'nodes'", build("type uniform; nodes 1; radius 4;")));
    EXPECT_TRUE(stopsWith("nodes", build("type M1; nodes 12;")));
}

TEST(gasState, givesTheStressAndHeatFluxOfTwoStreams)
{
    const velocitySpace space("type uniform; nodes 16; radius 7;");
    const nodeField f = twoStreams(space, 1);
    const gasState s(space.moments.integrate(f.all())[0]);

    const auto central = [&](auto weight)
    {
        return space.integral(
            [&](label node)
            { return weight(space.grid[node] - s.U) * f(0, node); });
    };
    EXPECT_NEAR(
        s.T, central([](const vector& c) { return magSqr(c); }) / 1.5 / s.rho,
        1e-13);
    EXPECT_NEAR(
        s.stress.xz(),
        2 * central([](const vector& c) { return c.x() * c.z(); }), 1e-13);
    EXPECT_NEAR(
        s.heatFlux.y(),
        central([](const vector& c) { return c.y() * magSqr(c); }), 1e-13);
}

TEST(gridTransfer, keepsTheInvariantsAndNearlyTheStress)
{
    const velocitySpace from("type M1;", velocitySpace::plane());
    const velocitySpace to("type normal;", {0.5, 1.5});
    const nodeField old = twoStreams(from, 1);
    nodeField f = to.zeros(1);
    gridTransfer(from.grid, to.moments)(old.all(), f.all());

    const gasState a(from.moments.integrate(old.all())[0]);
    const gasState b(to.moments.integrate(f.all())[0]);
    EXPECT_NEAR(a.rho, b.rho, 1e-12);
    EXPECT_NEAR(a.T, b.T, 1e-12);
    EXPECT_LT(mag(a.U - b.U), 1e-12);
    EXPECT_LT(mag(a.stress - b.stress), 0.1 * mag(dev(a.stress)));
}

TEST(externalForce, movesADistributionAsAWhole)
{
    const velocitySpace space("type uniform; nodes 16; radius 6;");
    nodeField f = twoStreams(space, 1);
    const gasState before(space.moments.integrate(f.all())[0]);

    const vector force(0.3, 0, -0.2);
    externalForce term(space.moments, force);
    for (int step = 0; step < 200; ++step)
    {
        term.accelerate(f.all(), 0.005);
    }
    const gasState after(space.moments.integrate(f.all())[0]);
    EXPECT_NEAR(after.rho, before.rho, 1e-12);
    EXPECT_NEAR(after.T, before.T, 1e-12);
    EXPECT_LT(mag(after.U - before.U - force), 1e-12);
    EXPECT_LT(
        mag(after.stress - before.stress), 0.02 * mag(dev(before.stress)));
}
