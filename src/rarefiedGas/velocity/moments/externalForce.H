// SPDX-License-Identifier: GPL-3.0-or-later
// The term -F.df/dzeta of a uniform force per mass.
//
// It is taken as -f F.d(log f)/dzeta, with the Maxwellian's part exact and the
// rest by upwind differences, so that a barometric equilibrium is kept. Its
// mass, momentum and energy are then made exact.

#ifndef externalForce_H
#define externalForce_H

#include "velocityMoments.H"

namespace Foam
{

class externalForce
{
    static constexpr int batchSize = 16;

    //- One axis's part: sum of weight (g at upwind node - g)
    struct difference
    {
        label node;
        std::array<label, 2> upwind;
        std::array<scalar, 2> weights;
    };

    const velocityMoments& moments_;
    vector force_;
    std::vector<difference> differences_;

    //- For each node, the sum of its differences' weights
    std::vector<scalar> stiffness_;

    nodeField g_;
    nodeField change_;

    //- change_ = the change of f over a time; its rate if that is 0
    nodeView evaluate(constNodeView f, scalar time);

public:
    externalForce(const velocityMoments& moments, const vector& force);

    const vector& force() const { return force_; }
    bool active() const { return !differences_.empty(); }

    //- The longest stable explicit step
    scalar longestStep() const;

    void accelerate(nodeView f, scalar time);

    //- Adds the term to a rate, and its stiffness if that has rows
    void addRate(constNodeView f, nodeView rate, nodeView stiffness);
};

} // namespace Foam

#endif
