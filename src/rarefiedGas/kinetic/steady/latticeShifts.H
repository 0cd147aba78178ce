// SPDX-License-Identifier: GPL-3.0-or-later
// With "shifts", a solution by the projection method is corrected by the mean
// of so many further cubatures. Each shift costs one evaluation, and is a time
// step. A short first round takes the noise of the first cubature out of f,
// which would otherwise bias the second.

#ifndef latticeShifts_H
#define latticeShifts_H

#include "steadyIteration.H"

namespace Foam
{

class checkpointWriter;

class latticeShifts
{
    kineticGas& gas_;
    steadyIteration& iteration_;
    cubatureDefect& defect_;
    const Time& time_;
    const label nShifts_;

    //- The sizes of the rounds that have not begun, last first
    std::vector<label> rounds_;

    label roundSize_ = 0;
    label shiftsLeft_ = 0;
    label lastSample_ = 0;
    scalar roundStart_ = 0;

    //- Differs if the settings do that the rounds depend on
    string cubatureName() const;

public:
    latticeShifts(steadyIteration& iteration, const Time& time, label nShifts);

    bool isInRound() const { return shiftsLeft_ > 0; }

    //- Begins the next round, if there is one and the iteration is near enough
    bool beginRoundIfDue();

    //- Adds the next shift of the round
    void advance();

    void save(checkpointWriter& writer) const;
    void resume(const checkpoint& start);

    //- Logs what another single cubature does, and leaves f changed
    void estimateError();
};

} // namespace Foam

#endif
