// SPDX-License-Identifier: GPL-3.0-or-later
// The moment system's matrices against sums over a fine velocity grid

#include "velocityTesting.H"
#include "momentBasis.H"

using namespace Foam;

TEST(momentBasis, matricesAreThoseOfGradsExpansion)
{
    const velocitySpace space("type uniform; nodes 30; radius 7;");
    const std::vector<int> active(
        space.moments.active().begin(), space.moments.active().end() - 1);
    const gasState state(1.3, {0.4, -0.3, 0.2}, 1.5);
    const momentBasis basis(active, state);

    momentBasis::column amplitudes(basis.size());
    monomialList polynomial{};
    for (int mode = 0; mode < basis.size(); ++mode)
    {
        amplitudes[mode] = std::sin(1.0 + mode);
        for (int i = 0; i < basis.size(); ++i)
        {
            polynomial[i] += amplitudes[mode] * basis.modes()(mode, i);
        }
    }
    const auto perturbation = [&](const vector& zeta)
    {
        const monomialList psi = monomials(zeta);
        return maxwellian(state, zeta)
               * std::inner_product(
                   psi.begin(), psi.end(), polynomial.begin(), 0.0);
    };

    const vector area(0.6, -0.5, 0.9);
    const vector force(0.2, 0.1, -0.3);
    const momentBasis::column moments =
        basis.amplitudesToMoments().lazyProduct(amplitudes);
    const momentBasis::column flows = basis.outflow(area).lazyProduct(moments);
    const momentBasis::column gains =
        basis.acceleration(force).lazyProduct(moments);

    for (int i = 0; i < basis.size(); ++i)
    {
        const auto moment = [&](auto f)
        {
            return space.integral(
                [&](label node) {
                    return monomials(space.grid[node])[i] * f(space.grid[node]);
                });
        };
        const auto leaving = [&](const vector& zeta)
        { return max(zeta & area, 0.0) * perturbation(zeta); };
        const auto pushed = [&](const vector& zeta)
        {
            return (perturbation(zeta - 1e-4 * force)
                    - perturbation(zeta + 1e-4 * force))
                   / 2e-4;
        };
        EXPECT_NEAR(moments[i], moment(perturbation), 1e-5) << i;
        EXPECT_NEAR(flows[i], moment(leaving), 1e-3) << i;
        EXPECT_NEAR(gains[i], moment(pushed), 1e-4) << i;
    }
}
