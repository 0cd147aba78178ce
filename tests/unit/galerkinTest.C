// SPDX-License-Identifier: GPL-3.0-or-later
// Galerkin's method against the transport coefficients of hard spheres, exact
// solutions and its own invariances, with k = 1

#include "velocityTesting.H"
#include "galerkinCollision.H"
#include "galerkinMatrices.H"
#include "simdTargets.H"
#include "transform.H"

#include <Eigen/LU>
#include <hwy/targets.h>

using namespace Foam;

namespace
{

const char* const galerkin = "method galerkin;";

nodeField
rateOf(const velocitySpace& space, collisionModel& model, const nodeField& f)
{
    nodeField rate = space.zeros(f.all().nRows);
    model.rate(f.all(), rate.all());
    return rate;
}

using function = std::function<scalar(const vector&)>;

scalar sonine(const int n, const scalar order, const scalar x)
{
    return n <= 0 ? n + 1
                  : ((2 * n - 1 + order - x) * sonine(n - 1, order, x)
                     - (n - 1 + order) * sonine(n - 2, order, x))
                        / n;
}

//- Chapman and Enskog's problem L phi = -source in hard spheres at rho = T = 1,
//  and the terms of second order that its solutions give
struct enskogProblem
{
    const velocitySpace space{"type normal;", velocitySpace::plane(1, 1.5)};

    autoPtr<collisionModel> model = space.model("method galerkin;", true);

    scalar mean(const function& phi) const
    {
        return space.integral(
            [&](label node) {
                return phi(space.grid[node]) * maxwellian({}, space.grid[node]);
            });
    }

    //- The integral of test J(M (1 + size phi))
    scalar collisions(const function& test, const function& phi, scalar size)
    {
        const nodeField rate = rateOf(
            space, model(),
            space.field(
                1, [&](int, const vector& c)
                { return maxwellian({}, c) * (1 + size * phi(c)); }));
        return space.integral(
            [&](label node) { return test(space.grid[node]) * rate(0, node); });
    }

    //- Among the factor times Sonine's polynomials of c^2, the first of which
    //  is the source
    function solve(const function& factor, const scalar order, const int first)
    {
        constexpr int nTerms = 8;
        constexpr scalar size = 1e-6;
        const auto term = [=](const Eigen::Index n) -> function
        {
            return [=](const vector& c)
            { return factor(c) * sonine(first + int(n), order, magSqr(c)); };
        };
        const Eigen::MatrixXd L = Eigen::MatrixXd::NullaryExpr(
            nTerms, nTerms,
            [&](Eigen::Index i, Eigen::Index j)
            {
                return (collisions(term(i), term(j), size)
                        - collisions(term(i), term(j), -size))
                       / (2 * size);
            });
        const scalar norm =
            mean([&](const vector& c) { return sqr(term(0)(c)); });
        const Eigen::VectorXd a =
            L.partialPivLu().solve(-norm * Eigen::VectorXd::Unit(nTerms, 0));
        return [=](const vector& c)
        {
            scalar sum = 0;
            for (int n = 0; n < nTerms; ++n)
            {
                sum += a[n] * term(n)(c);
            }
            return sum;
        };
    }
};

//- The stress and the heat flux that collisions make of two streams, which are
//  turned first and whose results are turned back
std::pair<tensor, vector> turnedRates(
    const velocitySpace& space, collisionModel& model, const tensor& turn)
{
    const gasState one(0.7, turn & vector(0.3, 0, 0.1), 1);
    const gasState other(0.4, turn & vector(-0.3, 0.2, 0), 1.5);
    const nodeField f = space.field(
        1, [&](int, const vector& zeta)
        { return maxwellian(one, zeta) + maxwellian(other, zeta); });
    const monomialList m =
        space.moments.integrate(rateOf(space, model, f).all())[0];

    using namespace monomial;
    const tensor stress(symmTensor(m[xx], m[xy], m[xz], m[yy], m[yz], m[zz]));
    return {turn.T() & stress & turn, turn.T() & vector(m[xe], m[ye], m[ze])};
}

//- Deflections with the probability 1 + forwards cos(chi)^2
struct peakedScattering : scatteringLaw
{
    static constexpr scalar forwards = 6;

    scalar legendreMoment(int order, scalar g) const override
    {
        return order == 0   ? 1 + forwards / 3
               : order == 2 ? 2 * forwards / 15
                            : 0;
    }

    scalar speedExponent() const override { return 0; }
};

} // namespace

// The coefficients are Sone's, Molecular Gas Dynamics (2007)
TEST(galerkin, givesTheTransportCoefficientsOfHardSpheres)
{
    enskogProblem gas;
    const function B = gas.solve(
        [](const vector& c) { return 2 * sqr(c.x()) - 2 * sqr(c.y()); }, 2.5,
        0);
    const function A =
        gas.solve([](const vector& c) { return -c.x(); }, 1.5, 1);

    // A gradient T' makes f = M (1 - A T')
    const scalar gamma1 = gas.mean([&](const vector& c)
                                   { return B(c) * (sqr(c.x()) - sqr(c.y())); })
                          / 2;
    const scalar gamma2 =
        0.8
        * gas.mean([&](const vector& c) { return A(c) * c.x() * magSqr(c); });

    // Then P_xx - P_yy = gamma3 T T'' + gamma7 T'^2, at a constant pressure.
    // The last has a part from the change of M A with T, and one from J(A, A).
    const scalar gamma3 =
        gas.mean([&](const vector& c) { return B(c) * c.x() * A(c); });
    const auto carried = [&](const scalar T)
    {
        return gas.mean([&](const vector& c)
                        { return B(std::sqrt(T) * c) * c.x() * A(c); })
               / std::sqrt(T);
    };
    constexpr scalar h = 1e-3;
    const scalar gamma7 = (carried(1 + h) - carried(1 - h)) / (2 * h)
                          + (gas.collisions(B, A, h) + gas.collisions(B, A, -h)
                             - 2 * gas.collisions(B, A, 0))
                                / (2 * h * h);

    EXPECT_NEAR(gamma1, 1.270042, 1e-4);
    EXPECT_NEAR(gamma2, 1.922284, 1e-4);
    EXPECT_NEAR(gamma3, 1.947906, 1e-4);
    EXPECT_NEAR(gamma7, 0.189201, 1e-4);
    EXPECT_NEAR(gamma3 - gamma7, 1.758705, 1e-4);
}

TEST(galerkin, isInvariantUnderRotation)
{
    // With the modes of the tails, and in three dimensions
    const velocitySpace space("type normal;", {1, 3});
    auto model = space.model(galerkin, true);
    const auto [stress, heatFlux] = turnedRates(space, model(), tensor::I);
    for (const vector& to : {vector(1, 1, 0), vector(3, -1, 2)})
    {
        const auto turned = turnedRates(
            space, model(), rotationTensor(vector(1, 0, 0), to / mag(to)));
        EXPECT_LT(mag(turned.first - stress), 1e-5 * mag(stress));
        EXPECT_LT(mag(turned.second - heatFlux), 1e-5 * mag(heatFlux));
    }
}

TEST(galerkin, agreesWithTheProjectionMethodFarFromEquilibrium)
{
    const velocitySpace space("type coarse;", {1, 2});
    for (const std::string gas :
         {"", "model variableHardSphere; viscosityExponent 0.8;"})
    {
        const auto ours =
            turnedRates(space, space.model(gas + galerkin, true)(), tensor::I);
        const auto theirs =
            turnedRates(space, space.model(gas, true)(), tensor::I);
        EXPECT_LT(mag(ours.first - theirs.first), 0.02 * mag(ours.first));
        EXPECT_LT(mag(ours.second - theirs.second), 0.03 * mag(ours.second));
    }
}

TEST(galerkin, keepsMaxwelliansAndInvariantsOnEveryInstructionSet)
{
    const velocitySpace space("type normal;", velocitySpace::plane(0.5, 1.7));
    auto model = space.model(galerkin, true);
    const stateRows states = randomStates(space.grid, 19, 3);
    const nodeField equilibrium = space.field(
        19, [&](int row, const vector& zeta)
        { return maxwellian(states[row], zeta); });
    const nodeField streams = twoStreams(space, 19);
    const nodeField first = rateOf(space, model(), streams);

    for (const auto target : hwy::SupportedAndGeneratedTargets())
    {
        hwy::SetSupportedTargetsForTest(target);
        const nodeField rest = rateOf(space, model(), equilibrium);
        const nodeField rate = rateOf(space, model(), streams);
        hwy::SetSupportedTargetsForTest(0);

        const momentRows moments = space.moments.integrate(rate.all());
        for (int row = 0; row < 19; ++row)
        {
            using namespace monomial;
            const monomialList& m = moments[row];
            EXPECT_LT(
                space.integral([&](label i) { return mag(rest(row, i)); }),
                1e-5);
            EXPECT_LT(
                mag(m[unit]) + mag(m[x]) + mag(m[xx] + m[yy] + m[zz]), 1e-13);
            EXPECT_LT(
                space.largest([&](label i)
                              { return mag(rate(row, i) - first(row, i)); }),
                1e-11);
        }
    }
}

// Bobylev (1975), Krook and Wu (1976)
TEST(galerkin, followsTheBKWSolution)
{
    const velocitySpace space("type normal;", velocitySpace::plane(0.6, 1));
    auto model = space.model(
        "model variableHardSphere; viscosityExponent 1; method galerkin;",
        false);
    const auto lacking = [](const scalar time)
    { return 0.38 * std::exp(-time / (3 * 1.270042427)); };
    const auto exact = [&](const scalar time, const vector& zeta)
    {
        const scalar K = 1 - lacking(time);
        return maxwellian({1, vector::zero, K}, zeta)
               * ((5 * K - 3) / (2 * K) + (1 - K) / (K * K) * magSqr(zeta));
    };

    nodeField f =
        space.field(1, [&](int, const vector& zeta) { return exact(0, zeta); });
    constexpr scalar step = 0.02;
    for (label i = 1; i <= 100; ++i)
    {
        model->relax(f.all(), step, i);
        const scalar distance = space.integral(
            [&](label node)
            { return mag(f(0, node) - exact(i * step, space.grid[node])); });
        const scalar fourth = space.moments.integrate(f.all())[0][monomial::ee];
        ASSERT_LT(distance, 1e-3);
        ASSERT_NEAR((1 - fourth / 3.75) / sqr(lacking(i * step)), 1, 1e-3);
    }
}

TEST(galerkin, takesAnyLawOfScattering)
{
    // Without a power of g, stress decays at (3/4) integral(sin(chi)^2 g
    // dsigma) and a heat flux at two thirds of that
    const velocitySpace space("type normal;", velocitySpace::plane());
    const peakedScattering law;
    galerkinCollision model(
        "peaked", {space.moments, space.range, 1, 1, true},
        std::make_shared<peakedScattering>(), 10);
    const scalar exact =
        (law.legendreMoment(0, 1) - law.legendreMoment(2, 1)) / 2;

    const nodeField f = space.field(
        1,
        [](int, const vector& c) {
            return maxwellian({}, c)
                   * (1 + 1e-4 * c.x() * (c.y() + magSqr(c) - 2.5));
        });
    const monomialList m = space.moments.integrate(f.all())[0];
    const monomialList rates =
        space.moments.integrate(rateOf(space, model, f).all())[0];
    EXPECT_NEAR(-rates[monomial::xy] / m[monomial::xy] / exact, 1, 1e-4);
    EXPECT_NEAR(-rates[monomial::xe] / m[monomial::xe] / exact, 2.0 / 3, 1e-4);
}

TEST(galerkin, gainsInAWiderBasisWhatItLoses)
{
    // A molecule of the Gaussian of width 2 collides at sqrt((1 + 2)/2)
    const isotropicScattering law(crossSection::fromViscosityExponent(0.5));
    const hermiteModes modes(6);
    EXPECT_NEAR(linearGain(law, modes, 2)[0](0, 0), std::sqrt(1.5), 1e-10);
    EXPECT_NEAR(collisionFrequency(law, 0), M_SQRT1_2, 1e-10);
}

TEST(galerkin, namesSenselessEntries)
{
    const velocitySpace space("type M1;", {0.5, 1});
    const auto build = [&](const char* text)
    { return [&space, text] { space.model(text, true); }; };
    EXPECT_TRUE(stopsWith("galerkin", build("method galerkn;")));
    EXPECT_TRUE(stopsWith("degree", build("method galerkin; degree 3;")));
    EXPECT_TRUE(stopsWith("degree", build("method galerkin; degree 24;")));
    EXPECT_TRUE(stopsWith("method", build("model BGK; method galerkin;")));
}

TEST(galerkin, roundingChangesOnlyTheLastDigitsOfAFloat)
{
    const velocitySpace space("type coarse;", {1, 1.5});
    autoPtr<collisionModel> model = space.model(galerkin, true);
    const nodeField f = space.field(
        11,
        [](const int row, const vector& c)
        {
            return maxwellian({1, vector(0.2, 0.01 * row, 0.1), 1}, c)
                   + maxwellian({1, vector(-0.2, 0, 0), 1.4}, c);
        });
    for (const auto target : hwy::SupportedAndGeneratedTargets())
    {
        hwy::SetSupportedTargetsForTest(target);
        model->allowRounding(false);
        const nodeField whole = rateOf(space, model(), f);
        model->allowRounding(true);
        const nodeField rounded = rateOf(space, model(), f);
        for (int row = 0; row < f.all().nRows; ++row)
        {
            const scalar error = space.integral(
                [&](label node)
                { return mag(rounded(row, node) - whole(row, node)); });
            const scalar size = space.integral(
                [&](label node) { return mag(whole(row, node)); });
            EXPECT_LT(error, 1e-6 * size);
            EXPECT_TRUE(error > 0 || target == HWY_SCALAR);
        }
    }
    hwy::SetSupportedTargetsForTest(0);
}
