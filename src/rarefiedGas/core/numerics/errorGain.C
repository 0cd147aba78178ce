// SPDX-License-Identifier: GPL-3.0-or-later

#include "errorGain.H"

#include "sumOverRanks.H"

#include <algorithm>

Foam::scalar Foam::errorGain::operator()(
    const scalarField& start, const scalarField& step,
    const scalarField& weights)
{
    constexpr std::size_t nRemembered = 3;
    constexpr scalar largest = 1000;

    if (returnReduce(!lastStart_.empty(), orOp<bool>()))
    {
        const auto distance = [&](const scalarField& a, const scalarField& b)
        {
            scalar squares = 0;
            forAll(a, i)
            {
                squares += sqr(weights[i] * (a[i] - b[i]));
            }
            return std::sqrt(sumOverRanks(squares));
        };
        ratios_.push_back(
            distance(start, lastStart_) / (distance(step, lastStep_) + VSMALL));
        if (ratios_.size() > nRemembered)
        {
            ratios_.pop_front();
        }
    }
    lastStart_ = start;
    lastStep_ = step;

    return ratios_.empty()
               ? largest
               : std::clamp(
                   *std::max_element(ratios_.begin(), ratios_.end()) - 1, 1.0,
                   largest);
}
