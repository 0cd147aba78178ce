// SPDX-License-Identifier: GPL-3.0-or-later
// The collision models against exact rates and solutions, with k = 1

#include "velocityTesting.H"
#include "korobovLattice.H"
#include "projectionCollision.H"

using namespace Foam;

namespace
{

const char* const fineGrid = "type uniform; nodes 20; radius 4.5;";

scalar mode(int row, const vector& zeta)
{
    return row == 0 ? zeta.x() * zeta.y() : zeta.x() * (magSqr(zeta) - 2.5);
}

//- A shear stress in row 0 and a heat flux in row 1
nodeField perturbed(const velocitySpace& space)
{
    return space.field(
        2, [](int row, const vector& zeta)
        { return maxwellian({}, zeta) * (1 + 1e-3 * mode(row, zeta)); });
}

scalar amplitude(const velocitySpace& space, const nodeField& f, int row)
{
    return space.integral(
        [&](label node) { return mode(row, space.grid[node]) * f(row, node); });
}

std::array<scalar, 2>
decayRates(const velocitySpace& space, collisionModel& model)
{
    const nodeField f = perturbed(space);
    nodeField rate = space.zeros(2);
    model.rate(f.all(), rate.all());
    return {
        -amplitude(space, rate, 0) / amplitude(space, f, 0),
        -amplitude(space, rate, 1) / amplitude(space, f, 1)};
}

//- The same from short steps of a march
std::array<scalar, 2>
marchedRates(const velocitySpace& space, collisionModel& model)
{
    constexpr int nSteps = 10;
    constexpr scalar step = 0.002;
    const nodeField start = perturbed(space);
    nodeField f = space.copy(start);
    for (label i = 0; i < nSteps; ++i)
    {
        model.relax(f.all(), step, i);
    }
    const auto rate = [&](int row)
    {
        return std::log(amplitude(space, start, row) / amplitude(space, f, row))
               / (nSteps * step);
    };
    return {rate(0), rate(1)};
}

//- In equilibrium: a term stands for four molecules' collisions
scalar meanFrequency(const velocitySpace& space, const collisionTerms& terms)
{
    std::vector<scalar> mass(terms.slotOfNode.size());
    for (label node = 0; node < space.grid.size(); ++node)
    {
        mass[terms.slotOfNode[node]] =
            space.grid.weight(node) * maxwellian({}, space.grid[node]);
    }
    scalar sum = 0;
    for (std::size_t t = 0; t < terms.size(); ++t)
    {
        const int* slots = &terms.slots[t * terms.slotsPerTerm()];
        sum += terms.weights[t * terms.weightsPerTerm()] * mass[slots[0]]
               * mass[slots[1]];
    }
    return 4 * sum * terms.nImages;
}

class hardSphereRates : public testing::TestWithParam<const char*>
{
protected:
    velocitySpace space{fineGrid, velocitySpace::plane()};
    std::string stencil = std::string("stencil ") + GetParam() + ";";

    void
    expectExact(collisionModel& model, const std::array<scalar, 2>& rates) const
    {
        const auto& terms = dynamic_cast<projectionCollision&>(model).terms();
        EXPECT_NEAR(meanFrequency(space, terms), 1, 0.02);
        EXPECT_NEAR(rates[0] / 0.8, 1, 0.02);
        EXPECT_NEAR(rates[1] / (8.0 / 15), 1, 0.02);
    }
};

TEST_P(hardSphereRates, ofTheSteadyCubature)
{
    auto model = space.model(stencil + "points 2e6;", true);
    expectExact(model(), decayRates(space, model()));
}

TEST_P(hardSphereRates, ofAMarch)
{
    auto model = space.model(stencil + "points 4e5;", false);
    expectExact(model(), marchedRates(space, model()));
}

INSTANTIATE_TEST_SUITE_P(
    all, hardSphereRates,
    testing::Values("twoPoint", "fivePoint", "sevenPoint"),
    [](const auto& test) { return std::string(test.param); });

TEST(collisionRates, holdOnAStretchedGrid)
{
    const velocitySpace space("type normal;", velocitySpace::plane(1, 2));
    const auto rates = decayRates(space, space.model("", true)());
    EXPECT_NEAR(rates[0] / 0.8, 1, 0.01);
    EXPECT_NEAR(rates[1] / (8.0 / 15), 1, 0.01);
}

TEST(collisionRates, relaxationModelsHaveTheViscosityOfHardSpheres)
{
    const velocitySpace space("type normal;", velocitySpace::plane());
    const scalar stressRate = 1 / 1.270042427;
    for (const auto& [name, Pr] :
         {std::pair("model BGK;", 1.0), std::pair("model Shakhov;", 2.0 / 3)})
    {
        auto model = space.model(name, false);
        for (const auto& rates :
             {decayRates(space, model()), marchedRates(space, model())})
        {
            EXPECT_NEAR(rates[0] / stressRate, 1, 1e-4);
            EXPECT_NEAR(rates[1] / stressRate, Pr, 1e-4);
        }
    }
}

// Bobylev (1975), Krook and Wu (1976): the exact relaxation of Maxwell
// molecules
TEST(collisionRates, followTheBKWSolution)
{
    const velocitySpace space(
        "type uniform; nodes 14; radius 4.5;", velocitySpace::plane());
    auto model = space.model(
        "model variableHardSphere; viscosityExponent 1; stencil sevenPoint; "
        "points 2e5;",
        false);

    // The collision frequency is twice the rate at which stress decays
    const scalar frequency = 2 / 1.270042427;
    const auto exact = [&](scalar time, const vector& zeta)
    {
        const scalar K = 1 - 0.38 * std::exp(-frequency * time / 6);
        return maxwellian({1, vector::zero, K}, zeta)
               * ((5 * K - 3) / (2 * K) + (1 - K) / (K * K) * magSqr(zeta));
    };

    nodeField f =
        space.field(1, [&](int, const vector& zeta) { return exact(0, zeta); });
    constexpr scalar end = 2;
    for (label step = 0; step < 100; ++step)
    {
        model->relax(f.all(), end / 100, step);
    }

    const auto distance = [&](scalar time)
    {
        return space.integral(
            [&](label node)
            { return mag(f(0, node) - exact(time, space.grid[node])); });
    };
    EXPECT_LT(distance(end), 0.02 * distance(0));

    // The fourth moment is (15/4) (1 - (1 - K)^2)
    const scalar fourth = space.moments.integrate(f.all())[0][monomial::ee];
    EXPECT_NEAR(
        (1 - fourth / 3.75) / sqr(0.38 * std::exp(-frequency * end / 6)), 1,
        0.02);
}

TEST(collisionControl, pointsRiseUntilEpsilonJIsUnderItsLimit)
{
    const velocitySpace space("type M1;", velocitySpace::plane());
    auto model = space.model("points 500; maxExcluded 1e-6;", false);
    const nodeField start = twoStreams(space, 16);

    std::vector<scalar> epsilons;
    for (label step = 0; step < 15; ++step)
    {
        nodeField f = space.copy(start);
        const std::vector<scalar> excluded = model->relax(f.all(), 0.02, step);
        epsilons.push_back(
            std::accumulate(excluded.begin(), excluded.end(), 0.0) / 16);
        model->adapt(epsilons.back());
    }
    EXPECT_GT(epsilons.front(), 1e-5);
    EXPECT_LT(epsilons.back(), 1e-6);
    EXPECT_GT(model->nPoints(), 1000);
}

TEST(collisionControl, theSeedDecidesTheLattice)
{
    const velocitySpace space("type M1;");
    const auto after = [&](const char* seed)
    {
        nodeField f = twoStreams(space, 1);
        space.model(seed, false)->relax(f.all(), 0.1, 7);
        return space.moments.integrate(f.all())[0];
    };
    EXPECT_EQ(after("seed 1;"), after("seed 1;"));
    EXPECT_NE(after("seed 1;"), after("seed 2;"));
}

TEST(collisionControl, senselessEntriesAreNamed)
{
    const velocitySpace space("type M4;");
    const auto build = [&](const char* text)
    { return [&space, text] { space.model(text, false); }; };
    EXPECT_TRUE(stopsWith("uniform velocity grid", build("stencil twoPoint;")));
    EXPECT_TRUE(stopsWith("sevenPoint", build("stencil ninePoint;")));
    EXPECT_TRUE(stopsWith("Shakhov", build("model shakov;")));
    EXPECT_TRUE(stopsWith("points", build("points -5;")));
    EXPECT_TRUE(stopsWith("seed", build("sead 3;")));
    EXPECT_TRUE(stopsWith(
        "viscosityExponent", build("model BGK; viscosityExponent 2;")));
}

TEST(korobovLattice, tabulatedGeneratorsBeatOthers)
{
    std::mt19937 random(1);
    for (const scalar size : {1e3, 1e4, 1e5})
    {
        const korobovLattice lattice = korobovLattice::atLeast(size);
        int nBetter = 0;
        for (int trial = 0; trial < 20; ++trial)
        {
            const korobovLattice other{
                lattice.size, std::int64_t(random() % lattice.size)};
            nBetter +=
                int(other.errorCriterion() < 0.999 * lattice.errorCriterion());
        }
        EXPECT_LE(nBetter, 1) << "of size " << lattice.size;
    }
}

} // namespace
