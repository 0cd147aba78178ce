// SPDX-License-Identifier: GPL-3.0-or-later
// Continuation in the drive. The walls and openings start at the state of the
// gas beside them, and go to their own in steps that the linearised moment
// system can follow.

#ifndef driveRamp_H
#define driveRamp_H

#include "kineticGas.H"

namespace Foam
{

class driveRamp
{
    kineticGas& gas_;

    //- For each boundary face
    stateRows from_;
    std::vector<scalar> pressures_;

    //- The whole way and the part that is done, in the measure of maxChange
    scalar length_ = 0;
    scalar done_ = 0;

public:
    //- Leaves the boundaries as they are
    explicit driveRamp(kineticGas& gas) : gas_(gas) {}

    //- Starts from the present gas
    void begin();

    bool finished() const { return done_ >= length_; }
    scalar share() const { return finished() ? 1 : done_ / length_; }

    //- Moves the boundaries on by this relative change
    void advance(scalar step);
};

} // namespace Foam

#endif
