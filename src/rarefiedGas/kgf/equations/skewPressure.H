// SPDX-License-Identifier: GPL-3.0-or-later
// The two parts of pressureCorrection where a skewLoop is needed. Both then
// have their whole operator. The short waves also feel the momentum
// interpolation, which damps a zigzag far more than viscosity does:
//
//     V p''/((4/3) mu T) + outflow of the interpolation of p'' = gain of mass

#ifndef skewPressure_H
#define skewPressure_H

#include "correctionMatrix.H"
#include "kgfState.H"

namespace Foam
{

class skewPressure
{
    const kgfProblem& problem_;

    //- Of the interpolation on each link, and of each cell on its own
    scalarField damping_;
    scalarField ownPart_;
    correctionMatrix shortMatrix_;

    //- Solves diagonal x - outflow(link, x, its gradient) = gain
    template<class Outflow>
    scalarField solve(
        correctionMatrix& matrix, const scalarField& diagonal,
        const Outflow& outflow, const scalarField& gain) const;

public:
    skewPressure(const kgfProblem& problem, const kgfState& state);

    //- p', for a matrix with this on its diagonal
    scalarField longWaves(
        correctionMatrix& matrix, const scalarField& diagonal,
        const scalarField& gain) const;

    //- p''
    scalarField shortWaves(const scalarField& gain);
};

} // namespace Foam

#endif
