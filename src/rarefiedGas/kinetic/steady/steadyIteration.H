// SPDX-License-Identifier: GPL-3.0-or-later
// One iteration on the steady equation zeta.grad f = J(f)/k - F.df/dzeta:
//
// 1. evaluate the right side, the dear part;
// 2. sweep the mesh with its gain frozen, which removes the kinetic error;
// 3. solve the moment system for what is left, the hydrodynamic error;
// 4. combine the result with those before.

#ifndef steadyIteration_H
#define steadyIteration_H

#include "distributionMixing.H"
#include "kineticGas.H"
#include "momentSystem.H"
#include "steadyControls.H"

namespace Foam
{

class steadyIteration
{
    kineticGas& gas_;
    const steadyControls& controls_;

    //- f at the start of the iteration, its right side and that's stiffness
    nodeField start_;
    nodeField rate_;
    nodeField stiffness_;

    //- What many cubatures add to the collision term of the first, if set
    nodeField defect_;

    //- A batch of rows each
    nodeField before_;
    nodeField change_;

    std::vector<int> order_;
    std::unique_ptr<momentSystem> system_;
    distributionMixing mixing_;

    //- The size of the departure from equilibrium that residuals refer to
    scalar drive_;

    steadyResiduals last_;
    label stiffnessAge_ = 0;
    label momentIterations_ = 0;

    //- The seconds spent on each of the four parts
    std::array<scalar, 4> seconds_{};

    void evaluateRightSide(collisionModel& collisions);

    //- Returns the residual of f
    scalar sweep(const collisionModel& collisions, const stateRows& states);

    void linearise(const collisionModel& collisions, const momentRows& moments);

    //- Returns the fraction of the correction that was safe to apply
    scalar correctMoments(const momentRows& startMoments);

    void measureChange(const stateRows& from, const stateRows& to);

public:
    steadyIteration(kineticGas& gas, const steadyControls& controls);

    //- Forgets the past, as the equation has changed
    void restart();

    steadyResiduals iterate(collisionModel& collisions);

    // Defect correction: the iteration goes on with one cubature, plus the
    // difference that the mean of many others makes at the present f

    void clearDefect();

    //- defect += weight J(f)/k
    void addToDefect(collisionModel& collisions, scalar weight);

    //- Cuts what would empty a node of the far tails
    void boundDefect();

    const steadyResiduals& residuals() const { return last_; }
    label momentIterations() const { return momentIterations_; }
    const std::array<scalar, 4>& seconds() const { return seconds_; }
};

} // namespace Foam

#endif
