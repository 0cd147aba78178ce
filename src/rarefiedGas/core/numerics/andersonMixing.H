// SPDX-License-Identifier: GPL-3.0-or-later
// Anderson acceleration of an iteration x -> g(x), over all ranks: the next x
// is the combination of the recent g whose combined g - x is the smallest.

#ifndef andersonMixing_H
#define andersonMixing_H

#include "scalarField.H"

#include <deque>

namespace Foam
{

class andersonMixing
{
    label depth_;
    scalar damping_;
    bool hasStarted_ = false;

    scalarField lastResult_;
    scalarField lastChange_;

    // Differences between successive iterations, newest first
    std::deque<scalarField> resultSteps_;
    std::deque<scalarField> changeSteps_;

    //- Row i holds the products of change step i with itself and older ones
    std::deque<scalarField> products_;

    scalarField coefficients(const scalarField& projections) const;

public:
    //- A depth of 0 leaves the iteration as it is. The damping keeps nearly
    //  equal steps from getting large weights.
    explicit andersonMixing(const label depth, const scalar damping = 0)
        : depth_(depth), damping_(damping)
    {
    }

    label depth() const { return depth_; }

    void restart();

    //- Remembers at least so many steps from now on
    void deepen(const label depth) { depth_ = max(depth_, depth); }

    //- Replace result = g(x) by the next x. The change is g(x) - x, weighted
    //  so that its parts compare. Returns the multiples of the steps of g that
    //  it has subtracted, newest first.
    scalarField mix(scalarField& result, const scalarField& change);
};

} // namespace Foam

#endif
