// SPDX-License-Identifier: GPL-3.0-or-later

#include "andersonMixing.H"

#include <gtest/gtest.h>

namespace Foam
{
namespace
{

//- The weights after iterations with these changes
scalarField
weightsAfter(const std::vector<scalarList>& changes, const scalar damping = 0)
{
    andersonMixing mixing(10, damping);
    scalarField weights;
    for (const scalarList& change : changes)
    {
        scalarField result(change);
        weights = mixing.mix(result, scalarField(change));
    }
    return weights;
}

TEST(andersonMixing, SolvesALinearProblemInAsManyStepsAsUnknowns)
{
    const scalarField slopes(scalarList{0.99, -2, 0.5});
    andersonMixing mixing(3);
    scalarField x(3, 0);
    for (int i = 0; i < 4; ++i)
    {
        scalarField next(slopes * x + 1);
        mixing.mix(next, scalarField(next - x));
        x = next;
    }
    EXPECT_LT(max(mag(x * (1 - slopes) - 1)), 1e-8);
}

TEST(andersonMixing, StepThatNewerOnesAllButSpanGetsNoWeight)
{
    // Newest first, the steps are (1 0 0), (2 0 tilt) and (0 1 0)
    for (const scalar tilt : {0.0, 1e-6})
    {
        const scalarField weights(weightsAfter(
            {{0, 4, 1}, {0, 5, 1}, {2, 5, 1 + tilt}, {3, 5, 1 + tilt}}));
        ASSERT_EQ(weights.size(), 3);
        EXPECT_NEAR(weights[0], 3, 1e-12);
        EXPECT_EQ(weights[1], 0);
        EXPECT_NEAR(weights[2], 5, 1e-12);
    }
}

TEST(andersonMixing, StepOfNoLengthGetsNoWeight)
{
    EXPECT_EQ(weightsAfter({{1, 2}, {1, 2}})[0], 0);
}

TEST(andersonMixing, DampingShrinksTheWeights)
{
    EXPECT_NEAR(weightsAfter({{2, 1}, {3, 1}}, 0.5)[0], 2, 1e-12);
}

} // namespace
} // namespace Foam
