// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid-dynamic part of the solution, and the iteration that finds it:
// energy, momentum and pressure in turn, under Anderson acceleration.

#ifndef kgfFlow_H
#define kgfFlow_H

#include "andersonMixing.H"
#include "energyEquation.H"
#include "errorGain.H"
#include "momentumEquation.H"
#include "pressureCorrection.H"

namespace Foam
{

class kgfFlow
{
    const kgfProblem& problem_;
    kgfState state_;
    wallConditions walls_;
    energyEquation energy_;
    momentumEquation momentum_;
    pressureCorrection pressure_;
    andersonMixing mixing_;
    errorGain gain_;

    //- Of the packed unknowns, for the mixing; empty until the flow has a size
    scalarField weights_;

    //- The force is cubic in grad(T), so it must not see a rough first guess
    void conductHeat();

    equationResidual<scalar> correctTheta();
    equationResidual<vector> correctU();

    bool awaitsJumps() const
    {
        return problem_.model.hasJumps() && !hasJumps();
    }

    void findWeights();
    void estimateErrors(const scalarField& before, kgfResiduals& residuals);
    void accelerate(const scalarField& before);

public:
    //- Start from heat conduction, and a guess of the cells' velocity v
    kgfFlow(const kgfProblem& problem, const vectorField& velocityGuess);

    const kgfState& state() const { return state_; }
    const wallConditions& walls() const { return walls_; }
    bool hasJumps() const { return walls_.hasJumps(); }

    //- Freeze p0 and the leading-order terms, and turn on jump and slip
    void includeJumps();

    kgfResiduals iterate();

    //- kgfControls's, for the present stage
    scalar excess(const kgfResiduals& residuals) const;

    //- Whether that stage may end
    bool hasConverged(const kgfResiduals& residuals) const;

    //- Mass and energy over k, and momentum times p0/k^2
    balances boundaryBalances() const;

    //- Whether the fields have left the range of any solution
    bool hasDiverged() const;
};

} // namespace Foam

#endif
