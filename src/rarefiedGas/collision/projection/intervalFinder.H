// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the interval that holds a number, in constant time

#ifndef intervalFinder_H
#define intervalFinder_H

#include <algorithm>
#include <cmath>
#include <vector>

namespace Foam
{

class intervalFinder
{
    static constexpr int nBins = 1024;

    //- The upper end of each interval; the last has none
    std::vector<double> ends_;

    //- The first interval that reaches into each of equal bins
    std::vector<int> guide_;

    double origin_ = 0;
    double binsPerUnit_ = 0;

public:
    intervalFinder() = default;

    //- From the points that divide the intervals, in ascending order
    explicit intervalFinder(std::vector<double> dividers)
        : ends_(std::move(dividers)), guide_(nBins), origin_(ends_.front()),
          binsPerUnit_((nBins - 1) / (ends_.back() - origin_))
    {
        for (int bin = 0; bin < nBins; ++bin)
        {
            guide_[bin] =
                int(std::lower_bound(
                        ends_.begin(), ends_.end(),
                        origin_ + (bin - 0.01) / binsPerUnit_)
                    - ends_.begin());
        }
        ends_.push_back(HUGE_VAL);
    }

    int operator()(const double x) const
    {
        int i =
            guide_[std::clamp(int((x - origin_) * binsPerUnit_), 0, nBins - 1)];
        while (x >= ends_[i])
        {
            ++i;
        }
        return i;
    }
};

} // namespace Foam

#endif
