// SPDX-License-Identifier: GPL-3.0-or-later
// How many times its step an iteration x -> x + step(x) is from its fixed
// point.
//
// Between two iterates, the change of x over the change of the step measures
// that ratio along one direction. The largest of the last few is the estimate,
// so a slow mode counts as long as it is being worked on.

#ifndef errorGain_H
#define errorGain_H

#include "scalarField.H"

#include <deque>

namespace Foam
{

class errorGain
{
    scalarField lastStart_;
    scalarField lastStep_;
    std::deque<scalar> ratios_;

public:
    //- Forgets the last iterate, as the iteration has changed
    void restart() { *this = errorGain(); }

    //- The error after the step, over the step. The weights make the unknowns
    //  comparable. It is large until there are two iterates.
    scalar operator()(
        const scalarField& start, const scalarField& step,
        const scalarField& weights);
};

} // namespace Foam

#endif
