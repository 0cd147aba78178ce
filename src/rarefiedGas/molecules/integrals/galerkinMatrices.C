// SPDX-License-Identifier: GPL-3.0-or-later

#include "galerkinMatrices.H"
#include "collisionRules.H"

#include <map>

namespace Foam
{
namespace
{

double binomial(const int n, const int k)
{
    double value = k < 0 || k > n ? 0 : 1;
    for (int i = 0; i < k; ++i)
    {
        value *= double(n - i) / (i + 1);
    }
    return value;
}

//- H_n(p x + q y) = sum over i of (n, i) H_i(x) H_(n - i)(y), if p^2 + q^2 = 1
Eigen::MatrixXd additionTheorem(const int degree, const double pSqr)
{
    return Eigen::MatrixXd::NullaryExpr(
        degree + 1, degree + 1,
        [=](const Eigen::Index n, const Eigen::Index i)
        {
            return std::sqrt(
                binomial(int(n), int(i)) * std::pow(pSqr, i)
                * std::pow(1 - pSqr, n - i));
        });
}

double
overAxes(const Eigen::MatrixXd& a, const hermiteMode& n, const hermiteMode& i)
{
    return a(n[0], i[0]) * a(n[1], i[1]) * a(n[2], i[2]);
}

//- H_b((x + y)/sqrt(2)) H_c((x - y)/sqrt(2)) = sum over i of [b](c, i) H_i(x)
//  H_(b + c - i)(y)
std::vector<Eigen::MatrixXd> pairRotations(const int degree)
{
    std::vector<Eigen::MatrixXd> rotations(
        degree + 1, Eigen::MatrixXd::Zero(degree + 1, degree + 1));
    for (int b = 0; b <= degree; ++b)
    {
        for (int c = 0; b + c <= degree; ++c)
        {
            for (int i = 0; i <= b + c; ++i)
            {
                double sum = 0;
                for (int j = 0; j <= i; ++j)
                {
                    sum += binomial(b, i - j) * binomial(c, j)
                           * ((c - j) % 2 ? -1 : 1);
                }
                rotations[b](c, i) = sum
                                     * std::sqrt(
                                         std::exp2(-b - c) * binomial(b + c, b)
                                         / binomial(b + c, i));
            }
        }
    }
    return rotations;
}

//- The gain, less the loss if asked, between modes of the relative velocity
//  over sqrt(2)
classMatrices relativeCollisions(
    const scatteringLaw& law, const int degree, const bool withLoss)
{
    const auto cosines = gaussLegendre(degree + 1, -1, 1);
    isotropicAverage average(degree);
    forSpeeds(
        degree,
        [&](const double x, const double weight)
        {
            const double g = M_SQRT2 * x;
            forDeflections(
                law, degree, g, cosines,
                [&](const Eigen::Vector2d& direction, const double rate)
                { average.add(weight * rate, x * direction, x); });
            if (withLoss)
            {
                average.add(-weight * law.legendreMoment(0, g), {x, 0}, x);
            }
        },
        law.roughness());
    return average.inHermiteModes();
}

} // namespace
} // namespace Foam

Foam::scalar Foam::collisionFrequency(const scatteringLaw& law, scalar speed)
{
    // The partners' Gaussian, averaged over the direction of g
    static std::map<int, std::vector<quadraturePoint>> rules;
    std::vector<quadraturePoint>& unit = rules[law.roughness()];
    if (unit.empty())
    {
        unit = gaussLegendre(64 * law.roughness(), 0, 1);
    }
    constexpr scalar reach = 6.5;
    const scalar from = std::sqrt(max(speed - reach, 0.0));
    const scalar span = std::sqrt(speed + reach) - from;

    scalar sum = 0;
    for (const auto [x, weight] : unit)
    {
        const scalar root = from + span * x;
        const scalar g = root * root;
        const scalar z = 4 * g * max(speed, SMALL);
        sum += 2 * root * span * weight * law.legendreMoment(0, g) * g * g
               * std::exp(-sqr(g - speed)) * -std::expm1(-z) / z;
    }
    return 2 * M_2_SQRTPI * sum;
}

Foam::classMatrices Foam::linearGain(
    const scatteringLaw& law, const hermiteModes& modes, const scalar width)
{
    // With g = c - c*, the Gaussians are exp(-g^2/(1 + width)) times one in
    // c - g width/(1 + width). Lengths are in units of the first molecule's
    // part of g, so the centre of mass is at "centre" and half of g is "arm".
    const int degree = modes.degree();
    const double arm = (1 + width) / (2 * width);
    const double centre = 1 - arm;
    const auto cosines = gaussLegendre(degree + 1, -1, 1);

    isotropicAverage average(degree);
    forSpeeds(
        degree,
        [&](const double x, const double weight)
        {
            const double g = std::sqrt(1 + width) * x;
            const Eigen::Vector2d middle(centre * x, 0);
            forDeflections(
                law, degree, g, cosines,
                [&](const Eigen::Vector2d& direction, const double rate)
                {
                    average.add(weight * rate, middle + arm * x * direction, x);
                    average.add(weight * rate, middle - arm * x * direction, x);
                });
            average.add(
                -weight * law.legendreMoment(0, g), {(centre - arm) * x, 0}, x);
        },
        law.roughness());
    const classMatrices relative = average.inHermiteModes();

    const hermiteModes all(degree);
    const Eigen::MatrixXd split = additionTheorem(degree, 1 / (1 + width));
    classMatrices gain;
    for (int modeClass = 0; modeClass < hermiteModes::nClasses; ++modeClass)
    {
        const int first = modes.first(modeClass);
        const auto entry = [&](Eigen::Index row, Eigen::Index column)
        {
            const hermiteMode& a = modes[first + int(row)];
            const hermiteMode& b = modes[first + int(column)];
            double sum = 0;
            forModesUpTo(
                {min(a[0], b[0]), min(a[1], b[1]), min(a[2], b[2])},
                [&](const hermiteMode& i)
                {
                    sum += overAxes(split, a, i) * overAxes(split, b, i)
                           * relative[classOf(a - i)](
                               all.place(a - i), all.place(b - i));
                });
            return sum;
        };
        gain[modeClass] = Eigen::MatrixXd::NullaryExpr(
            modes.count(modeClass), modes.count(modeClass), entry);
    }
    return gain;
}

Foam::quadraticTerms::quadraticTerms(
    const scatteringLaw& law, const hermiteModes& modes, const int mostDegree,
    const int leastDegree, const int lossDegree)
{
    for (int b = 0; b < modes.size(); ++b)
    {
        for (int c = b; c < modes.size(); ++c)
        {
            if (min(degreeOf(modes[b]), degreeOf(modes[c])) >= leastDegree
                && degreeOf(modes[b] + modes[c]) <= mostDegree)
            {
                pairs[classOf(modes[b] + modes[c])].push_back({b, c});
            }
        }
    }

    const int degree = modes.degree();
    const hermiteModes all(degree);
    const classMatrices net = relativeCollisions(law, degree, true);
    const classMatrices gain =
        lossDegree < degree ? relativeCollisions(law, degree, false) : net;
    const Eigen::MatrixXd split = additionTheorem(degree, 0.5);
    const std::vector<Eigen::MatrixXd> rotations = pairRotations(mostDegree);

    // The result of the mode i of the mean velocity with the mode s - i of the
    // relative one, for each i in turn. All pairs with the sum s share them.
    std::map<hermiteMode, std::vector<Eigen::VectorXd>> results;
    const auto resultOf = [&](const hermiteMode& s, const hermiteMode& i)
    {
        Eigen::VectorXd result = Eigen::VectorXd::Zero(modes.count(classOf(s)));
        const int relativeClass = classOf(s - i);
        for (int r = 0; r < all.count(relativeClass); ++r)
        {
            const hermiteMode a = all[all.first(relativeClass) + r] + i;
            if (degreeOf(a) > degree)
            {
                break;
            }
            const classMatrices& relative =
                degreeOf(a) > lossDegree ? gain : net;
            result[modes.place(a)] =
                overAxes(split, a, i)
                * relative[relativeClass](r, all.place(s - i));
        }
        return result;
    };

    for (int modeClass = 0; modeClass < hermiteModes::nClasses; ++modeClass)
    {
        weights[modeClass].setZero(
            modes.count(modeClass), Eigen::Index(pairs[modeClass].size()));
        Eigen::Index column = 0;
        for (const std::array<int, 2>& pair : pairs[modeClass])
        {
            const hermiteMode& b = modes[pair[0]];
            const hermiteMode& c = modes[pair[1]];
            std::vector<Eigen::VectorXd>& known = results[b + c];
            std::size_t next = 0;

            // Exchanging the molecules cancels the odd relative modes
            forModesUpTo(
                b + c,
                [&](const hermiteMode& i)
                {
                    if (degreeOf(b + c - i) % 2)
                    {
                        return;
                    }
                    if (next == known.size())
                    {
                        known.push_back(resultOf(b + c, i));
                    }
                    weights[modeClass].col(column) +=
                        (b == c ? 1 : 2) * rotations[b[0]](c[0], i[0])
                        * rotations[b[1]](c[1], i[1])
                        * rotations[b[2]](c[2], i[2]) * known[next++];
                });
            ++column;
        }
        results.clear();
    }
}
