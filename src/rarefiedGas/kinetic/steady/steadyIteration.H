// SPDX-License-Identifier: GPL-3.0-or-later
// One iteration on R(f) = 0: a step of kineticPreconditioner, cut to a safe
// size, and combined with the steps before by Anderson's method

#ifndef steadyIteration_H
#define steadyIteration_H

#include "distributionMixing.H"
#include "kineticPreconditioner.H"
#include "steadyErrors.H"
#include "stepSketch.H"

namespace Foam
{

class steadyIteration
{
    kineticGas& gas_;
    const steadyControls& controls_;
    kineticEquation equation_;
    kineticPreconditioner preconditioner_;

    //- Of the gas at the start
    const bool isNearContinuum_;

    distributionMixing mixing_;
    const stepSketch sketch_;
    steadyErrors errors_;
    label mostSweeps_;
    bool converged_ = false;
    bool hasTriedNodes_ = false;

    //- The step in pseudo-time, over the time that molecules spend in a cell
    scalar courant_ = GREAT;

    //- The share of the last moment correction that was safe to apply
    scalar fraction_ = 1;

    bool wentWrong_ = false;

    //- Of the f that the last iteration left; empty if there was none
    momentRows moments_;

    //- Iterations since the equation last changed
    label age_ = 0;

    //- Of the last solution of the moment system
    label momentIterations_ = 0;
    scalar momentResidual_ = 0;

    //- The seconds spent on the local terms, the sweeps, the moment system and
    //  the mixing
    std::array<scalar, 4> seconds_{};

    //- Whether the least history and sweeps are enough
    bool isEasy() const
    {
        return isNearContinuum_ && gas_.collisions().nPoints() == 0;
    }

    //- Lets the mixing take the nodes too from now on, if the memory allows
    void rememberNodes();

    //- Returns the moments of f
    momentRows freeze();

    //- Builds the moment system anew if it has gone out of date
    void linearise(const stateRows& states);

    //- The share of each cell's amplitudes that changes it by maxChange at most
    scalarField safeShares(
        const Eigen::MatrixXd& amplitudes, const stateRows& states) const;

    //- Returns the least share that a cell keeps
    scalar
    cutToSafeSize(Eigen::MatrixXd& amplitudes, const stateRows& states) const;

    //- Returns the amplitudes that go with the mixing of f
    Eigen::MatrixXd
    mix(const Eigen::MatrixXd& amplitudes, const momentRows& changes,
        const stateRows& states);

    //- Gives a closed domain its mass, and returns the moments
    momentRows keepMass(const momentRows& moments);

public:
    steadyIteration(kineticGas& gas, const steadyControls& controls);

    kineticEquation& equation() { return equation_; }
    const kineticEquation& equation() const { return equation_; }

    //- Forgets the past, as the equation or f has changed
    void restart();

    //- Returns the residual of f and the estimated errors of U and T
    steadyResiduals iterate();

    //- Whether those are within their tolerances, and the balances hold
    bool converged() const { return converged_; }

    //- Whether the last iteration left no gas, and was taken back
    bool wentWrong() const { return wentWrong_; }

    scalar fraction() const { return fraction_; }

    //- Makes each iteration a step in pseudo-time; GREAT is an endless one
    void setCourant(scalar courant);

    //- After the walls or the openings have changed
    void noteNewBoundaries();

    //- See kineticEquation::setCollisions
    void noteNewCollisions(collisionModel* standIn = nullptr);

    const steadyResiduals& residuals() const { return errors_.errors(); }
    const steadyResiduals& changes() const { return errors_.changes(); }
    bool isNearContinuum() const { return isNearContinuum_; }
    label nSweeps() const { return preconditioner_.nSweeps(); }
    label momentIterations() const { return momentIterations_; }

    //- Whether GMRES came near enough for the step to tell the error
    bool hasSolvedMoments() const
    {
        constexpr scalar mostLeft = 0.3;
        return momentResidual_ < mostLeft;
    }

    const std::array<scalar, 4>& seconds() const { return seconds_; }

    // Released forms

    steadyResiduals iterate(collisionModel& collisions);
    void clearDefect();
    void addToDefect(collisionModel& collisions, scalar weight);
    void boundDefect();
    constNodeView defect() const;
    nodeView makeDefect();
};

} // namespace Foam

#endif
