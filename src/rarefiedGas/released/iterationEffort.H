// SPDX-License-Identifier: GPL-3.0-or-later
// How much an iteration spends on sweeps and on its history. Most flows
// converge as fast with the least of both; the others get the most from when
// they slow down.

#ifndef iterationEffort_H
#define iterationEffort_H

#include <deque>

namespace Foam
{

class iterationEffort
{
    //- The last residuals since the equation changed
    std::deque<double> residuals_;

    bool hasSlowed_ = false;
    bool isGuarded_ = false;

public:
    void restart() { residuals_.clear(); }

    //- After an iteration, and whether a safeguard has acted in it
    void note(const double residual, const bool isGuarded)
    {
        // What so many iterations leave of the residual when all goes well
        constexpr std::size_t span = 4;
        constexpr double left = 0.2;

        isGuarded_ = isGuarded;
        residuals_.push_back(residual);
        if (residuals_.size() > span)
        {
            hasSlowed_ = hasSlowed_ || residual > left * residuals_.front();
            residuals_.pop_front();
        }
    }

    bool isFull() const { return hasSlowed_ || isGuarded_; }
};

} // namespace Foam

#endif
