// SPDX-License-Identifier: GPL-3.0-or-later
// Time marching by symmetric splitting: half a step of transport, a step of
// collisions, half a step of transport.
//
//     keyword in "march" | default | meaning
//     maxCo              | 0.9     | Courant number of half a step, up to 1
//     limiter            | TVD     | or positive, which clips no extrema
//     averageFrom        | never   | the results are time averages from then on
//
// The step is controlDict's deltaT, divided as far as stability needs.

#ifndef marchingScheme_H
#define marchingScheme_H

#include "boltzmannScheme.H"
#include "clockTime.H"
#include "kineticEquation.H"

namespace Foam
{

class marchingScheme : public boltzmannScheme
{
    kineticGas& gas_;
    kineticEquation equation_;
    Time& time_;

    //- In the paper's units
    scalar step_ = 0;

    //- The deltaT of controlDict, in the case's units
    scalar givenStep_ = 0;

    scalar averageFrom_;

    //- Later, if the run began later or the physics has changed
    scalar averagedSince_;
    label nSteps_ = 0;
    label nSamples_ = 0;
    flowMoments sums_;

    // For the log
    scalar initialDensity_;
    scalar epsilonJ_ = 0;
    scalar largestEpsilonJ_ = 0;
    scalar pointsSum_ = 0;
    label nStepsThisRun_ = 0;
    scalar transportSeconds_ = 0;
    scalar collisionSeconds_ = 0;
    clockTime clock_;
    bool warnedOfStep_ = false;

    //- Makes writeControl timeStep count the steps of controlDict, and not
    //  their parts. OpenFOAM reads it again whenever that file changes.
    void keepWriteInterval();

    void chooseStep(scalar maxCo);
    void resume(const checkpoint& start);
    void collide();

    //- To their states so many steps before the present time
    void moveBoundaries(scalar stepsAgo);

    void sample();
    void checkStep(const stateRows& states);
    void report();

public:
    marchingScheme(
        kineticGas& gas, Time& time, const dictionary& dict,
        const checkpoint& start);

    static wordList keywords() { return {"maxCo", "limiter", "averageFrom"}; }

    void advance() override;
    flowMoments results() override;
    void save(checkpointWriter& writer) const override;
    void conclude() override;
};

} // namespace Foam

#endif
