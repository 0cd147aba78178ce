// SPDX-License-Identifier: GPL-3.0-or-later
// Iterates the steady equation to its tolerances; a time step is an iteration.
// Shakhov's model, which costs little, brings a start from Maxwellians near
// the solution before the collision integral takes over.
//
// With "shifts", the converged solution is then corrected by the mean of so
// many further cubatures. Each shift costs one evaluation, and is a
// time step too. A short first round takes the noise of the first cubature out
// of f, which would otherwise bias the second.

#ifndef steadyScheme_H
#define steadyScheme_H

#include "boltzmannScheme.H"
#include "steadyIteration.H"

namespace Foam
{

class steadyScheme : public boltzmannScheme
{
    kineticGas& gas_;
    const Time& time_;
    const steadyControls controls_;
    steadyIteration iteration_;

    //- Null once the case's own model has taken over
    autoPtr<collisionModel> startModel_;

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

    void iterate();
    void addShift();
    void report(const steadyResiduals& residuals) const;

    //- Leaves the distribution changed
    void estimateCubatureError();

public:
    steadyScheme(
        kineticGas& gas, const Time& time, const steadyControls& controls,
        bool fromMaxwellians);

    void advance() override;
    bool converged() const override;
    bool failed() const override { return !converged(); }
    flowMoments results() override { return gas_.presentMoments(); }
    void conclude() override;
};

} // namespace Foam

#endif
