// SPDX-License-Identifier: GPL-3.0-or-later
// What the collision operator must keep, on each grid and with each stencil

#include "velocityTesting.H"
#include "projectionCollision.H"
#include "projectionKernels.H"

using namespace Foam;

namespace
{

struct variant
{
    const char* name;
    const char* grid;
    const char* collision;
    bool plane;
};

void PrintTo(const variant& v, std::ostream* os)
{
    *os << v.name;
}

class collisionInvariants : public testing::TestWithParam<variant>
{
protected:
    // More than a batch, and not a whole number of vectors
    static constexpr int nRows = 19;

    velocitySpace space{
        GetParam().grid, GetParam().plane ? velocitySpace::plane(0.5, 1.5)
                                          : velocityRange{0.5, 1.5}};

    scalar entropy(const nodeField& f, int row) const
    {
        return space.integral(
            [&](label node) { return f(row, node) * std::log(f(row, node)); });
    }

    //- The largest change of mass, momentum or energy
    scalar defect(const nodeField& change, int row) const
    {
        const auto of = [&](auto weight)
        {
            return mag(space.integral(
                [&](label node)
                { return weight(space.grid[node]) * change(row, node); }));
        };
        scalar worst =
            max(of([](const vector&) { return 1.0; }),
                of([](const vector& z) { return magSqr(z); }));
        for (int d = 0; d < (GetParam().plane ? 2 : 3); ++d)
        {
            worst = max(worst, of([d](const vector& z) { return z[d]; }));
        }
        return worst;
    }
};

TEST_P(collisionInvariants, relaxationConservesAndLowersH)
{
    auto model = space.model(GetParam().collision, false);
    const nodeField start = twoStreams(space, nRows);
    nodeField f = space.copy(start);

    for (label step = 0; step < 10; ++step)
    {
        const nodeField before = space.copy(f);
        model->relax(f.all(), step < 7 ? 0.02 : 0.2, step);
        for (int row = 0; row < nRows; ++row)
        {
            ASSERT_LT(
                space.largest([&](label node) { return -f(row, node); }), 0);
            ASSERT_LT(entropy(f, row), entropy(before, row))
                << "step " << step << ", row " << row;
        }
    }
    kernels::combine(f.all(), 1, f.all(), -1, start.all());
    for (int row = 0; row < nRows; ++row)
    {
        EXPECT_LT(defect(f, row), 1e-12);
    }
}

TEST_P(collisionInvariants, rateConservesAndLowersH)
{
    auto model = space.model(
        GetParam().collision
            + ("points " + std::to_string(20 * space.grid.nStored())) + ";",
        true);
    const nodeField f = twoStreams(space, nRows);
    nodeField rate = space.zeros(nRows);
    model->rate(f.all(), rate.all());

    for (int row = 0; row < nRows; ++row)
    {
        EXPECT_LT(defect(rate, row), 1e-12);
        EXPECT_LT(
            space.integral(
                [&](label node)
                { return rate(row, node) * std::log(f(row, node)); }),
            0);
    }
}

// The models restore the invariants afterwards, which hides a faulty stencil
TEST_P(collisionInvariants, theTermsThemselvesConserve)
{
    auto model = space.model(
        GetParam().collision
            + ("points " + std::to_string(20 * space.grid.nStored())) + ";",
        true);
    const nodeField f = twoStreams(space, nRows);
    nodeField rate = space.zeros(nRows);
    model->rate(f.all(), rate.all());

    const auto defectWith = [&](const collisionTerms& terms)
    {
        const alignedArray<float> tile(kernels::collisionTileSize(terms));
        space.moments.setDeparture(
            rate.all(), f.all(),
            velocityMoments::states(space.moments.integrate(f.all())));
        kernels::sumTerms(
            terms, 1, f.all(), rate.all(), rate.all(), {}, tile.data());
        return defect(rate, 0)
               / space.integral([&](label node) { return mag(rate(0, node)); });
    };
    collisionTerms terms =
        dynamic_cast<const projectionCollision&>(model()).terms();
    EXPECT_LT(defectWith(terms), 3e-6);

    // A stencil that keeps the mass, but not the momentum and the energy
    for (std::size_t i = 0; i < terms.weights.size();
         i += terms.weightsPerTerm())
    {
        terms.weights[i + 1] -= 0.1F;
        terms.weights[i + 2] += 0.1F;
    }
    EXPECT_GT(defectWith(terms), 3e-5);
}

TEST_P(collisionInvariants, maxwelliansStay)
{
    auto model = space.model(GetParam().collision, false);
    const stateRows states = randomStates(space.grid, nRows, 5);
    const nodeField start = space.field(
        nRows, [&](int row, const vector& zeta)
        { return maxwellian(states[row], zeta); });

    nodeField f = space.copy(start);
    for (label step = 0; step < 20; ++step)
    {
        model->relax(f.all(), 0.05, step);
    }
    for (int row = 0; row < nRows; ++row)
    {
        EXPECT_LT(
            space.largest([&](label node)
                          { return mag(f(row, node) - start(row, node)); }),
            1e-6 * maxwellian(states[row], states[row].U));
    }
}

INSTANTIATE_TEST_SUITE_P(
    all, collisionInvariants,
    testing::Values(
        variant{"M1two", "type M1;", "stencil twoPoint;", false},
        variant{"M1twoPlane", "type M1;", "stencil twoPoint;", true},
        variant{"M1five", "type M1;", "stencil fivePoint;", true},
        variant{"M1seven", "type M1;", "stencil sevenPoint;", false},
        variant{"M2five", "type M2;", "stencil fivePoint;", true},
        variant{"M2seven", "type M2;", "stencil sevenPoint;", true},
        variant{"M3five", "type M3;", "stencil fivePoint;", true},
        variant{"M3seven", "type M3;", "stencil sevenPoint;", true},
        variant{"M4five", "type M4;", "stencil fivePoint;", true},
        variant{"M4seven", "type M4;", "stencil sevenPoint;", true},
        variant{"normalSeven", "type normal;", "stencil sevenPoint;", false},
        variant{
            "coarseSoft", "type coarse;",
            "model variableHardSphere; viscosityExponent 0.8;", true}),
    testing::PrintToStringParamName());

} // namespace
