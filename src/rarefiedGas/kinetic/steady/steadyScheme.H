// SPDX-License-Identifier: GPL-3.0-or-later
// Iterates the steady equation to its tolerances; a time step is an iteration.
// The walls and openings go to their states in stages (driveRamp), and an
// iteration that goes astray is reined in (pseudoTime). Shakhov's model, which
// costs little, brings a start from Maxwellians near the solution before the
// collision integral takes over.
//
// With "shifts", the converged solution is then corrected by the mean of so
// many further cubatures. Each shift costs one evaluation, and is a
// time step too. A short first round takes the noise of the first cubature out
// of f, which would otherwise bias the second.

#ifndef steadyScheme_H
#define steadyScheme_H

#include "boltzmannScheme.H"
#include "driveRamp.H"
#include "pseudoTime.H"
#include "upwindStart.H"

namespace Foam
{

class steadyScheme : public boltzmannScheme
{
    kineticGas& gas_;
    const Time& time_;
    const steadyControls controls_;
    steadyIteration iteration_;
    driveRamp ramp_;
    pseudoTime pseudoTime_;
    upwindStart upwinding_;

    //- Iterations at the ramp's present stage
    label nHeld_ = 0;

    //- Whether an iteration is one unit of time, whatever deltaT is
    bool unitSteps_ = false;

    //- Null once the case's own model has taken over
    autoPtr<collisionModel> startModel_;

    //- With the case's own model and boundaries
    bool converged_ = false;

    //- Whether the method has been reviewed on a nearly steady gas
    bool isReviewed_ = false;
    label nSetbacks_ = 0;

    label nIterations_ = 0;
    label nStartIterations_ = 0;

    //- The residuals over their tolerances, and the clock, with the own model
    std::vector<std::pair<scalar, scalar>> progress_;

    //- The sizes of the rounds of shifts that have not begun, last first
    std::vector<label> rounds_;

    label roundSize_ = 0;
    label shiftsLeft_ = 0;
    label lastSample_ = 0;
    scalar roundStart_ = 0;

    void climbRamp();
    void iterate();

    //- Lets the case's own model take over from Shakhov's when it is time
    void handOver();

    //- Turns from Galerkin's method if it fails, or is not accurate
    void reviewMethod(bool hadSetback);

    //- After the equation has changed
    void restart();

    //- Differs if the settings do that the rounds of shifts depend on
    string cubatureName() const;
    void resumeShifts(const checkpoint& start);
    void addShift();
    void report(const steadyResiduals& residuals) const;

    //- For a run that has not converged
    const char* remedy() const;

    //- Leaves the distribution changed
    void estimateCubatureError();

public:
    steadyScheme(
        kineticGas& gas, const Time& time, const steadyControls& controls,
        bool fromMaxwellians);

    //- Takes up what the checkpoint saved, if there is one, and sets the step
    void startAt(const checkpoint& start, Time& time);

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
