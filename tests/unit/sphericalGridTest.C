// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityTesting.H"
#include "sphericalRules.H"

using namespace Foam;

namespace
{

//- Of directions that crowd round a random latitude and a random angle
velocityGrid crowdedSpheres(std::mt19937& random)
{
    std::uniform_real_distribution<scalar> quarter(0, M_PI_2);
    const auto crowdedAt = [](const scalar at)
    {
        return [at](const scalar x)
        { return 12 + 2 / (0.1 + sqr(std::cos(2 * x) - std::cos(2 * at))); };
    };
    std::vector<sphericalLattice::ring> rings;
    const auto angles = sphericalRules::angles(crowdedAt(quarter(random)), 3);
    for (const quadraturePoint& latitude :
         sphericalRules::latitudes(crowdedAt(quarter(random)), 3))
    {
        rings.push_back({latitude, angles});
    }
    return {
        {},
        0,
        {},
        {},
        std::make_shared<const sphericalLattice>(
            direction(random() % 3), sphericalRules::speeds(8, 1), rings)};
}

} // namespace

TEST(sphericalGrid, integratesAMaxwellianHoweverItsDirectionsCrowd)
{
    std::mt19937 random(5);
    for (int trial = 0; trial < 5; ++trial)
    {
        const velocityGrid grid = crowdedSpheres(random);
        scalar mass = 0;
        vector stress = Zero;
        for (label node = 0; node < grid.size(); ++node)
        {
            const scalar share = grid.weight(node)
                                 * std::exp(-magSqr(grid[node]))
                                 / std::pow(M_PI, 1.5);
            mass += share;
            stress += 2 * share * vector(cmptMultiply(grid[node], grid[node]));
        }
        EXPECT_NEAR(mass, 1, 1e-6);
        EXPECT_LT(mag(stress - vector::one), 1e-4);
    }
}

TEST(sphericalGrid, interpolatesInEveryDirectionAndAcrossThePoles)
{
    std::mt19937 random(6);
    std::normal_distribution<scalar> normal;
    const velocityGrid grid = crowdedSpheres(random);
    const auto exact = [](const vector& zeta)
    { return zeta.x() + zeta.y() * zeta.z(); };
    for (int trial = 0; trial < 200; ++trial)
    {
        vector zeta(normal(random), normal(random), normal(random));
        zeta[grid.spheres()->pole()] *= trial % 2 ? 100 : 1;
        zeta *= 1.3 / mag(zeta);
        scalar value = 0;
        for (const auto& [index, weight] : grid.lattice().around(zeta, 4))
        {
            value += weight * exact(grid.lattice().velocity(index));
        }
        EXPECT_NEAR(value, exact(zeta), 1e-4);
    }
}
