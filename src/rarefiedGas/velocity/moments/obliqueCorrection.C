// SPDX-License-Identifier: GPL-3.0-or-later

#include "obliqueCorrection.H"
#include "denseAlgebra.H"

Foam::obliqueCorrection::obliqueCorrection(
    const vector& normal, const velocityGrid& grid, const velocityRange& range)
{
    const vector size = cmptMag(normal);
    if (cmptMax(size) > 1 - 1e-12)
    {
        return;
    }

    vector least = vector::zero;
    least[direction(
        std::min_element(size.begin(), size.end()) - size.begin())] = 1;
    const vector first = normalised(normal ^ least);
    tangents_ = {first, normal ^ first};
    const std::vector<float> ofFirst = weightsAlong(first, normal, grid, range);

    // Along an axis that lies in the wall the halves are mirror images
    const std::vector<float> ofSecond =
        cmptMin(size) > 1e-6 ? weightsAlong(tangents_[1], normal, grid, range)
                             : std::vector<float>(grid.size(), 0);
    for (label node = 0; node < grid.size(); ++node)
    {
        if (ofFirst[node] != 0 || ofSecond[node] != 0)
        {
            terms_.push_back(
                {node, grid.opposite(node), {ofFirst[node], ofSecond[node]}});
        }
    }
    terms_.shrink_to_fit();
}

std::vector<float> Foam::obliqueCorrection::weightsAlong(
    const vector& tangent, const vector& normal, const velocityGrid& grid,
    const velocityRange& range)
{
    // In thermal speeds. The first is about the spacing of the nodes: less
    // leaves noise, and more loses what the grazing molecules carry.
    constexpr scalar grazingWidth = 0.3;
    constexpr scalar bandWidth = 1.75;

    constexpr int nTemperatures = 4;
    constexpr int nPowers = 6;
    constexpr int nTests = nTemperatures * nPowers;
    using testValues = Eigen::Matrix<scalar, nTests, 1>;

    const scalar coldest = 0.8 * range.Tmin;
    const scalar ratio = std::pow(
        1.3 * range.stagnationTemperature() / coldest,
        1.0 / (nTemperatures - 1));

    // The powers that are odd along the wall carry momentum, the rest none
    constexpr int nOdd = 2;
    const auto tests = [&](const vector& zeta)
    {
        const scalar t = zeta & tangent;
        const scalar n = zeta & normal;
        const Eigen::Matrix<scalar, nPowers, 1> powers(
            t, t * n, 1, n, t * t, n * n);
        testValues values;
        scalar T = coldest;
        for (Eigen::Index i = 0; i < nTemperatures; ++i, T *= ratio)
        {
            values.segment<nPowers>(i * nPowers) =
                std::exp(-min(magSqr(zeta) / T, 200.0)) * powers;
        }
        return values;
    };

    testValues errors = testValues::Zero();
    Eigen::Matrix<scalar, nTests, nTests> gram;
    gram.setZero();
    struct bandNode
    {
        label node;
        scalar removed;
        testValues response;
    };
    std::vector<bandNode> band;

    for (label node = 0; node < grid.size(); ++node)
    {
        const vector& zeta = grid[node];
        const scalar across = zeta & normal;
        if (across <= 0)
        {
            continue;
        }
        const testValues values = tests(zeta);
        const scalar plain = grid.weight(node) * (zeta & tangent);

        // The band widens as the nodes do
        const scalar depth =
            sqr(across) / (range.Tmin + 0.1 * magSqr(zeta)) / sqr(bandWidth);
        const scalar grazing =
            depth < 1 ? std::exp(-depth * sqr(bandWidth / grazingWidth)) : 0;
        for (int i = 0; i < nTests; ++i)
        {
            errors[i] +=
                plain * ((i % nPowers < nOdd ? 0 : 1) - grazing) * values[i];
        }
        if (depth < 1)
        {
            band.push_back(
                {node, grazing * plain,
                 grid.weight(node) * (1 - grazing) * sqr(1 - depth) * values});
            gram.noalias() += band.back().response * values.transpose();
        }
    }
    // Neighbouring temperatures say nearly the same
    gram.diagonal() *= 1.002;
    const testValues multipliers = solveSymmetric(gram, errors);

    std::vector<float> weights(grid.size(), 0);
    for (const auto& [node, removed, response] : band)
    {
        weights[node] = float(-removed - multipliers.dot(response));
    }
    return weights;
}

Foam::vector Foam::obliqueCorrection::operator()(constNodeView f, int row) const
{
    vector momentum = vector::zero;
    for (const term& t : terms_)
    {
        momentum += (scalar(t.weights[0]) * tangents_[0]
                     + scalar(t.weights[1]) * tangents_[1])
                    * (f(row, t.arriving) - f(row, t.leaving));
    }
    return momentum;
}
