// SPDX-License-Identifier: GPL-3.0-or-later
// The momentum equation of kgfState.H at a fixed pressure, with the velocity
// slip. It is not relaxed: pressureCorrection is made for that.

#ifndef momentumEquation_H
#define momentumEquation_H

#include "correctionMatrix.H"
#include "wallConditions.H"

#include <array>

namespace Foam
{

class momentumEquation
{
    const kgfProblem& problem_;
    const wallConditions& walls_;

    //- Components that the mesh solves for have a matrix
    std::array<std::unique_ptr<correctionMatrix>, 3> matrices_;

    //- What walls and open faces add to each cell's diagonal
    symmTensorField boundaryDiagonal_;

    bool isAssembled_ = false;

    vectorField imbalance(const kgfState& state) const;
    void assemble(const kgfState& state);
    const correctionMatrix& anyMatrix() const;

    //- The whole matrix, with the coupling of components, times a field
    vectorField product(const vectorField& nodes) const;

    //- The correction, leaving in the residual what it does not remove
    vectorField solveCoupled(vectorField& residual);

public:
    momentumEquation(const kgfProblem& problem, const wallConditions& walls);

    //- mu S.area on every wall and open face: the viscous force on the gas
    static vectorField boundaryViscousForce(
        const kgfProblem& problem, const wallConditions& walls,
        const kgfState& state);

    //- Adds this rank's forces on the gas. That of the pressure and the thermal
    //  stress is their gradient's integral, as the equation has it.
    void addTo(balances& sums, const kgfState& state) const;

    void noteNewWalls() { isAssembled_ = false; }

    //- Correct u in the cells and on the walls
    equationResidual<vector> solve(kgfState& state);
};

} // namespace Foam

#endif
