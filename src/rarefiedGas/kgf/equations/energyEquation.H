// SPDX-License-Identifier: GPL-3.0-or-later
// div(flux T) = (gamma2/3) lap(theta), with the temperature jump.

#ifndef energyEquation_H
#define energyEquation_H

#include "floatingWalls.H"
#include "wallConditions.H"

namespace Foam
{

class energyEquation
{
    const kgfProblem& problem_;
    const wallConditions& walls_;
    correctionMatrix matrix_;
    floatingWalls floating_;

    scalarField imbalance(const kgfState& state) const;

public:
    energyEquation(const kgfProblem& problem, const wallConditions& walls);

    //- Correct theta in the cells and on the walls
    equationResidual<scalar> solve(kgfState& state);
};

} // namespace Foam

#endif
