// SPDX-License-Identifier: GPL-3.0-or-later
// The vector kernels, for every instruction set that this machine has, against
// the same sums written plainly in double precision

#include "velocityTesting.H"
#include "collisionCubature.H"
#include "projectionKernels.H"
#include "simdTargets.H"

#include <hwy/targets.h>

using namespace Foam;

namespace
{

using values = std::vector<scalar>;

//- A term: the nodes that gain Delta (share 1) or give it (share -r)
struct plainTerm
{
    scalar strength;
    std::vector<std::pair<label, scalar>> shares;
};

std::vector<plainTerm> plainTerms(const collisionTerms& terms)
{
    std::vector<label> nodeOfSlot(terms.slotOfNode.size());
    for (label node = 0; node < label(nodeOfSlot.size()); ++node)
    {
        nodeOfSlot[terms.slotOfNode[node]] = node;
    }

    std::vector<plainTerm> result;
    for (std::size_t t = 0; t < terms.size(); ++t)
    {
        const int* slots = &terms.slots[t * terms.slotsPerTerm()];
        const float* weights = &terms.weights[t * terms.weightsPerTerm()];
        for (int image = 0; image < terms.nImages; ++image)
        {
            result.push_back({weights[0], {}});
            for (int i = 0; i < terms.slotsPerTerm(); ++i)
            {
                result.back().shares.emplace_back(
                    nodeOfSlot[slots[i] ^ image], i < 2 ? 1 : -weights[i - 1]);
            }
        }
    }
    return result;
}

//- The paper's formula: Delta = c w_a w_b (product(f^r) - f_a f_b)
values
plainRate(const std::vector<plainTerm>& terms, const values& w, const values& f)
{
    values rate(f.size(), 0);
    for (const plainTerm& term : terms)
    {
        const label a = term.shares[0].first;
        const label b = term.shares[1].first;
        scalar gain = 1;
        for (std::size_t i = 2; i < term.shares.size(); ++i)
        {
            gain *= std::pow(f[term.shares[i].first], -term.shares[i].second);
        }
        const scalar delta = term.strength * w[a] * w[b] * (gain - f[a] * f[b]);
        for (const auto& [node, share] : term.shares)
        {
            rate[node] += share * delta / w[node];
        }
    }
    return rate;
}

//- The terms in turn, with x = (change of f)/f standing for the change of log f
values plainChange(
    const std::vector<plainTerm>& terms, const values& w, const values& f,
    scalar time)
{
    values x(f.size(), 0);
    values seen;
    for (std::size_t t = 0; t < terms.size(); ++t)
    {
        if (t % kernels::termsPerGroup == 0)
        {
            seen = x;
        }
        const plainTerm& term = terms[t];
        const label a = term.shares[0].first;
        const label b = term.shares[1].first;
        scalar exponent = 0;
        scalar response = 0;
        scalar largest = 0;
        for (const auto& [node, share] : term.shares)
        {
            exponent -= share * (std::log(f[node]) + seen[node]);
            response += sqr(share) / (w[node] * f[node]);
            largest = max(largest, mag(share) / (w[node] * f[node]));
        }
        const scalar loss = time * term.strength * w[a] * f[a] * w[b] * f[b];
        const scalar gain = loss * std::exp(exponent);
        const scalar delta =
            (gain - loss) / max(1.0, max(gain, loss) * response);
        if (mag(delta) * largest < kernels::largestTermChange)
        {
            for (const auto& [node, share] : term.shares)
            {
                x[node] += share * delta / (w[node] * f[node]);
            }
        }
    }
    for (std::size_t node = 0; node < f.size(); ++node)
    {
        x[node] = f[node] * max(x[node], keptFraction - 1);
    }
    return x;
}

class collisionKernel
    : public testing::TestWithParam<std::pair<const char*, int>>
{
protected:
    static constexpr int nRows = 5;

    velocitySpace space{GetParam().first, velocitySpace::plane(0.5, 1.5)};
    nodeField f = twoStreams(space, nRows);
    nodeField g = space.zeros(nRows);
    nodeField result = space.zeros(nRows);

    void TearDown() override { hwy::SetSupportedTargetsForTest(0); }

    template<class Plain, class Vectorised>
    void compare(bool symmetric, Plain plain, Vectorised vectorised)
    {
        collisionCubature cubature(
            space.grid, space.range, GetParam().second,
            crossSection::fromViscosityExponent(0.5), symmetric);
        cubature.generate(40000, 1, 0);
        const collisionTerms& terms = cubature.terms();
        const alignedArray<float> tile(kernels::collisionTileSize(terms));

        std::vector<values> expected;
        for (int row = 0; row < nRows; ++row)
        {
            values one(space.grid.size());
            for (label node = 0; node < space.grid.size(); ++node)
            {
                one[node] = f(row, node);
            }
            expected.push_back(
                plain(plainTerms(terms), terms.nodeWeights, one));
        }

        for (const auto target : hwy::SupportedAndGeneratedTargets())
        {
            hwy::SetSupportedTargetsForTest(target);
            space.moments.setDeparture(
                g.all(), f.all(),
                velocityMoments::states(space.moments.integrate(f.all())));
            vectorised(terms, tile.data());
            for (int row = 0; row < nRows; ++row)
            {
                const values& e = expected[row];
                EXPECT_LT(
                    space.integral([&](label n)
                                   { return mag(result(row, n) - e[n]); }),
                    1e-4 * space.integral([&](label n) { return mag(e[n]); }))
                    << kernels::vectorUnit() << ", row " << row;
            }
        }
    }
};

TEST_P(collisionKernel, sumsLikeThePlainOne)
{
    compare(
        true, plainRate,
        [&](const collisionTerms& terms, float* tile) {
            kernels::sumTerms(
                terms, 1, f.all(), g.all(), result.all(), {}, tile);
        });
}

TEST_P(collisionKernel, relaxesLikeThePlainOne)
{
    constexpr scalar time = 0.05;
    compare(
        false,
        [](const auto& terms, const values& w, const values& one)
        { return plainChange(terms, w, one, time); },
        [&](const collisionTerms& terms, float* tile)
        {
            values excluded(nRows);
            kernels::relaxByTerms(
                terms, time, f.all(), g.all(), result.all(), excluded.data(),
                tile);
        });
}

INSTANTIATE_TEST_SUITE_P(
    all, collisionKernel,
    testing::Values(
        std::pair("type M1;", 2), std::pair("type M1;", 5),
        std::pair("type M1;", 7), std::pair("type M4;", 5),
        std::pair("type M4;", 7)));

} // namespace
