// SPDX-License-Identifier: GPL-3.0-or-later
// Iterates the steady equation to its tolerances; a time step is an iteration.
// Two controllers guide it, and neither has a part in the answer: steadyStart
// brings the gas near the solution, and pseudoTime shortens the steps if they
// go astray.

#ifndef steadyScheme_H
#define steadyScheme_H

#include "boltzmannScheme.H"
#include "latticeShifts.H"
#include "pseudoTime.H"
#include "steadyStart.H"

namespace Foam
{

class steadyScheme : public boltzmannScheme
{
    kineticGas& gas_;
    const Time& time_;
    const steadyControls controls_;
    steadyIteration iteration_;
    steadyStart start_;
    pseudoTime pseudoTime_;
    latticeShifts shifts_;

    //- Whether an iteration is one unit of time, whatever deltaT is
    bool unitSteps_ = false;

    //- With the case's own model and boundaries
    bool converged_ = false;

    label nIterations_ = 0;

    //- The residuals over their tolerances, and the clock, since the equation
    //  last changed
    std::vector<std::pair<scalar, scalar>> progress_;

    void iterate();

    //- After the equation has changed
    void restart();

    void report(const steadyResiduals& residuals) const;

public:
    steadyScheme(
        kineticGas& gas, const Time& time, const steadyControls& controls,
        bool fromMaxwellians);

    //- Takes up what the checkpoint saved, if there is one, and sets the step
    void startAt(const checkpoint& start, Time& time);

    //- Whether the last iterations have gained little, though the residuals are
    //  within so many times their tolerances
    bool lingersWithin(scalar factor) const;

    void advance() override;
    bool converged() const override;
    bool gaveUp() const override { return pseudoTime_.exhausted(); }
    void save(checkpointWriter& writer) const override;
    bool failed() const override { return !converged(); }
    flowMoments results() override { return gas_.presentMoments(); }
    void conclude() override;
};

} // namespace Foam

#endif
