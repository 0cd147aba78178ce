// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentBasis.H"
#include "denseAlgebra.H"

#include <Eigen/LU>

namespace
{

using Foam::scalar;

//- A monomial times a mode is of degree seven at most
constexpr int nNormalPoints = 8;
using normalRule = Eigen::Matrix<scalar, nNormalPoints, 1>;

scalar normalPoint(const int i)
{
    return 0.7 * (i - 3.5);
}

//- Weights that integrate (x + s) exp(-x^2)/sqrt(pi) p(x) over x > -s exactly
normalRule halfRangeWeights(const scalar s)
{
    static const auto fromPowers = []
    {
        Eigen::Matrix<scalar, nNormalPoints, nNormalPoints> powers;
        for (int k = 0; k < nNormalPoints; ++k)
        {
            for (int i = 0; i < nNormalPoints; ++i)
            {
                powers(k, i) = std::pow(normalPoint(i), k);
            }
        }
        return decltype(powers)(
            Foam::solveSquare(powers, decltype(powers)::Identity()));
    }();

    std::array<scalar, nNormalPoints + 1> integrals{
        std::erfc(-s) / 2, std::exp(-s * s) / (2 * std::sqrt(M_PI))};
    scalar edge = integrals[1];
    for (int k = 2; k <= nNormalPoints; ++k)
    {
        edge *= -s;
        integrals[k] = (k - 1) * integrals[k - 2] / 2 + edge;
    }

    normalRule powers;
    for (int k = 0; k < nNormalPoints; ++k)
    {
        powers[k] = integrals[k + 1] + s * integrals[k];
    }
    return fromPowers * powers;
}

//- Gauss and Hermite's four points, and their weights
const std::array<std::array<scalar, 4>, 2>& hermiteRule()
{
    static const scalar inner = std::sqrt((3 - std::sqrt(6.0)) / 2);
    static const scalar outer = std::sqrt((3 + std::sqrt(6.0)) / 2);
    static const scalar heavy = (3 + std::sqrt(6.0)) / 12;
    static const std::array<std::array<scalar, 4>, 2> rule{
        {{-outer, -inner, inner, outer},
         {0.5 - heavy, heavy, heavy, 0.5 - heavy}}};
    return rule;
}

Foam::monomialList
modeInC(const int mode, const Foam::gasState& gas, const bool rotates)
{
    using namespace Foam::monomial;
    const scalar T = gas.T;

    Foam::monomialList p{};
    if (mode == unit)
    {
        p[unit] = 1;
    }
    else if (mode == xx)
    {
        p[xx] = p[yy] = p[zz] = 1 / (T * T);
        p[rot] = rotates ? p[xx] : 0;
        p[unit] = -2.5 / T - gas.Trot * p[rot];
    }
    else if (mode == yy)
    {
        p[xx] = 1 / T;
        p[yy] = -1 / T;
    }
    else if (mode == zz)
    {
        p[xx] = p[yy] = 1 / (std::sqrt(3.0) * T);
        p[zz] = -2 * p[xx];
    }
    else if (mode < xe)
    {
        p[mode] = 2 / T;
    }
    else if (mode >= rot)
    {
        p[mode] = 1 / (gas.Trot * (mode == rot ? gas.Trot : std::sqrt(T)));
        p[mode - rot] = -gas.Trot * p[mode];
    }
    else
    {
        p[mode] = 1 / (T * std::sqrt(T));
        p[x + mode - xe] = -2.5 / std::sqrt(T);
    }
    return p;
}

} // namespace

Foam::momentBasis::momentBasis(
    const std::vector<int>& active, const gasState& state)
    : active_(active), state_(state), modes_(size(), size())
{
    for (int i = 0; i < size(); ++i)
    {
        modes_.row(i) = pack(shifted(
            modeInC(active[i], state, active.back() >= monomial::rot),
            state.U));
    }
}

Foam::momentBasis::column
Foam::momentBasis::pack(const monomialList& values) const
{
    column packed(size());
    for (int i = 0; i < size(); ++i)
    {
        packed[i] = values[active_[i]];
    }
    return packed;
}

Foam::monomialList Foam::momentBasis::unpack(const column& values) const
{
    monomialList whole{};
    for (int i = 0; i < size(); ++i)
    {
        whole[active_[i]] = values[i];
    }
    return whole;
}

Foam::monomialList Foam::momentBasis::polynomial(const column& amplitudes) const
{
    monomialList p = unpack(modes_.transpose().lazyProduct(amplitudes));

    // The rotational energy is a variable of the modes. Its mean is Trot in f,
    // and 2 Trot in g.
    for (int m = monomial::rot; m < monomial::count; ++m)
    {
        p[m] *= state_.Trot;
        p[m - monomial::rot] += p[m];
    }
    return p;
}

int Foam::momentBasis::find(const int which) const
{
    return int(
        std::lower_bound(active_.begin(), active_.end(), which)
        - active_.begin());
}

Foam::momentBasis::column Foam::momentBasis::at(const vector& zeta) const
{
    monomialList values = monomials(zeta);
    std::copy_n(values.begin(), 4, &values[monomial::rot]);
    return pack(values);
}

Foam::momentBasis::matrix
Foam::momentBasis::withRotation(matrix integrals) const
{
    // The rotational energy has the mean Trot, and the mean square 2 Trot^2
    const int n = size() - find(monomial::rot);
    integrals.bottomRows(n) *= state_.Trot;
    integrals.rightCols(n) *= state_.Trot;
    integrals.bottomRightCorner(n, n) *= 2;
    return integrals;
}

Foam::momentBasis::matrix Foam::momentBasis::gram() const
{
    const scalar T = state_.T;
    matrix products = matrix::Identity(size(), size());
    for (int i = 1; i < size(); ++i)
    {
        if (active_[i] < temperatureMode)
        {
            products(i, i) = 2 / T;
        }
        else if (active_[i] == temperatureMode)
        {
            products(i, i) = 2.5 / (T * T);
            products(0, i) = products(i, 0) = -1 / T;
        }
        else if (active_[i] == monomial::rot)
        {
            const int j = find(temperatureMode);
            products(i, i) = 1 / sqr(state_.Trot);
            products(j, i) = products(i, j) = 1 / (T * T);
            products(j, j) += sqr(state_.Trot / (T * T));
        }
        else if (active_[i] >= monomial::xe)
        {
            products(i, i) = active_[i] < monomial::rot ? 1.25 : 0.5;
        }
    }
    return state_.rho * products;
}

Foam::momentBasis::matrix Foam::momentBasis::amplitudesToMoments() const
{
    return modes_.partialPivLu().solve(gram());
}

Foam::momentBasis::matrix Foam::momentBasis::momentsToAmplitudes() const
{
    return gram().partialPivLu().solve(modes_);
}

Foam::momentBasis::column Foam::momentBasis::closure() const
{
    // The moment of c^4 - 5 T c^2 + 15/4 T^2 vanishes
    using namespace monomial;
    const vector& U = state_.U;
    const scalar T = state_.T;
    const scalar square = magSqr(U);
    monomialList p =
        quadraticForm((5 * T - 2 * square) * symmTensor::I - 4 * sqr(U));
    p[unit] = (5 * T - square) * square - 3.75 * T * T;
    for (direction d = 0; d < 3; ++d)
    {
        p[x + d] = (4 * square - 10 * T) * U[d];
        p[xe + d] = 4 * U[d];
    }
    return pack(p);
}

Foam::momentBasis::flowMatrix
Foam::momentBasis::halfRangeFlux(const vector& area, bool mirrored) const
{
    const auto& [points, weights] = hermiteRule();

    const vector n = area / mag(area);
    vector t = n ^ (mag(n.x()) < 0.7 ? vector(1, 0, 0) : vector(0, 1, 0));
    t /= mag(t);
    const vector b = n ^ t;

    const scalar speed = std::sqrt(state_.T);
    const normalRule across = state_.rho * speed * mag(area)
                              * halfRangeWeights((state_.U & n) / speed);

    constexpr int nPoints = 16 * nNormalPoints;
    Eigen::Matrix<scalar, nPoints, -1, 0, nPoints, mostModes> left(
        nPoints, size()),
        right(nPoints, size());
    Eigen::Matrix<scalar, nPoints, 1> spread, heating;
    for (int p = 0; p < nPoints; ++p)
    {
        const int i = p / 16, j = p / 4 % 4, k = p % 4;
        const vector zeta =
            state_.U
            + speed * (normalPoint(i) * n + points[j] * t + points[k] * b);
        const scalar weight = across[i] * weights[j] * weights[k];

        const column values = at(zeta);
        left.row(p) = mirrored ? at(zeta - 2 * (zeta & n) * n) : values;
        right.row(p) = weight * values;

        const scalar c2 = magSqr(zeta - state_.U) / state_.T;
        spread[p] = weight * (c2 * (c2 - 5) + 3.75);
        heating[p] = weight * (2 * c2 - 3);
    }

    // Without a mirror the result is symmetric
    matrix flux(size(), size());
    for (int i = 0; i < size(); ++i)
    {
        for (int j = 0; j < size(); ++j)
        {
            flux(i, j) =
                !mirrored && j < i ? flux(j, i) : left.col(i).dot(right.col(j));
        }
    }

    flowMatrix whole(size(), size() + 1);
    whole.leftCols(size()) = withRotation(flux);
    for (int i = 0; i < size(); ++i)
    {
        const scalar carried = left.col(i).dot(spread);
        whole(i, size()) =
            (active_[i] < monomial::rot
                 ? carried
                 : state_.Trot * (carried + left.col(i).dot(heating)))
            / (7.5 * state_.p() * state_.T);
    }
    return whole;
}

Foam::momentBasis::flowMatrix
Foam::momentBasis::wholeOutflow(const vector& area) const
{
    flowMatrix flow = halfRangeFlux(area, false);
    const matrix ofAmplitudes =
        flow.leftCols(size()).lazyProduct(modes_.transpose());
    flow.leftCols(size()) = ofAmplitudes.lazyProduct(momentsToAmplitudes());
    return flow;
}

Foam::momentBasis::matrix
Foam::momentBasis::relaxation(scalar stressRate, scalar heatFluxRate) const
{
    matrix rates = gram();
    for (int i = 0; i < size(); ++i)
    {
        rates.row(i) *=
            active_[i] <= temperatureMode || active_[i] == monomial::rot ? 0
            : active_[i] < monomial::xe ? stressRate
                                        : heatFluxRate;
    }
    return rates;
}

Foam::momentBasis::matrix Foam::momentBasis::relaxation(
    const scalar stressRate, const scalar elasticPr,
    const rotationRates& rates) const
{
    const scalar T = state_.T;
    const scalar Trot = state_.Trot;
    const scalar scale = state_.rho * stressRate;
    matrix losses = relaxation(stressRate, (elasticPr + rates.tt) * stressRate);

    const int first = find(monomial::rot);
    losses(first, first) = scale * rates.exchange / sqr(Trot);
    losses(first, find(temperatureMode)) =
        losses(first, first) * (sqr(Trot / T) - 1);
    for (int i = first + 1; i < size(); ++i)
    {
        const int j = find(monomial::xe + active_[i] - monomial::rotX);
        losses(i, i) = scale * 0.5 * rates.rr;
        losses(i, j) = scale * 1.25 * rates.rt * T / Trot;
        losses(j, i) = scale * 0.5 * rates.tr * Trot / T;
    }
    return losses;
}

Foam::momentBasis::matrix
Foam::momentBasis::acceleration(const vector& force) const
{
    // Row i is the derivative of monomial i along the force; the formula is
    // exact for a cubic
    matrix gains(size(), size());
    for (int i = 0; i < size(); ++i)
    {
        monomialList p{};
        p[active_[i]] = 1;
        const auto across = [&](const scalar h) -> column
        { return pack(shifted(p, -h * force)) - pack(shifted(p, h * force)); };
        gains.row(i) = (8 * across(1) - across(2)) / 12;
    }
    return gains;
}

Foam::momentBasis::matrix
Foam::momentBasis::turning(const wedgeAxes& wedge) const
{
    constexpr scalar instant = 1e-5;
    const auto& [points, weights] = hermiteRule();

    matrix gains = matrix::Zero(size(), size());
    for (int p = 0; p < 64; ++p)
    {
        const int i = p / 16, j = p / 4 % 4, k = p % 4;
        const vector zeta =
            state_.U
            + std::sqrt(state_.T) * vector(points[i], points[j], points[k]);
        const vector step = instant * wedge.turning(zeta);
        const column rates = (at(zeta + step) - at(zeta - step))
                             * (state_.rho * weights[i] * weights[j]
                                * weights[k] / (2 * instant));
        gains += rates.lazyProduct(at(zeta).transpose());
    }
    return withRotation(gains).lazyProduct(modes_.transpose());
}
