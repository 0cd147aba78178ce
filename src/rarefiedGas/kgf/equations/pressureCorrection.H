// SPDX-License-Identifier: GPL-3.0-or-later
// The pressure step of SIMPLE, which restores div(u/T) = 0.
//
// SIMPLE takes a cell's response to a pressure gradient from the diagonal of a
// relaxed momentum matrix, and needs more iterations the finer the mesh. Here
// the mobility m solves -div(mu grad(m)) = 1, as in the SIMPLEX variant. That
// is right for long waves; for short ones viscosity alone sets the pressure:
//
//     div(m grad(p')/T) = div(flux),    u -= m grad(p'),
//     pressure += p' - (4/3) mu T div(flux)

#ifndef pressureCorrection_H
#define pressureCorrection_H

#include "skewPressure.H"
#include "wallConditions.H"

namespace Foam
{

class pressureCorrection
{
    const kgfProblem& problem_;
    const wallConditions& walls_;
    correctionMatrix matrix_;

    //- The volume that a cell's pressure acts on: its own if the cell is
    //  regular, but far more for a sliver, whose step would else overshoot
    scalarField reach_;

    scalarField mobility_;
    scalarField boundaryDiagonal_;

    //- Where the mesh needs it
    std::unique_ptr<skewPressure> skew_;

    void findMobility(const kgfState& state);

public:
    pressureCorrection(const kgfProblem& problem, const wallConditions& walls);

    //- Before the first solve, and when the wall conditions have changed
    void assemble(const kgfState& state);

    //- Correct the pressure and u in the cells
    equationResidual<scalar> solve(kgfState& state);
};

} // namespace Foam

#endif
