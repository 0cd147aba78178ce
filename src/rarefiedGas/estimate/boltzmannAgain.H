// SPDX-License-Identifier: GPL-3.0-or-later
// The steady mode of boltzmannFoam, for the estimate of errors

#ifndef boltzmannAgain_H
#define boltzmannAgain_H

#include "estimatedSolver.H"
#include "gridRange.H"

namespace Foam
{

class kineticGas;

class boltzmannAgain : public estimatedSolver
{
    const gasProperties& gas_;
    const dictionary controls_;

    //- Those of the first solution
    const gridChoice own_;

    //- With Galerkin's method in the place of a cubature
    dictionary betterControls_;
    word betterType_;
    std::unique_ptr<gridChoice> better_;

    void chooseBetterGrid(const kineticInput& input);

    bool solveWith(
        const dictionary& controls, const gridChoice& grid, fvMesh& mesh,
        const reader& read) const;

public:
    //- Stops if the mode is another
    static void requireSteady(const dictionary& controls);

    //- It keeps no reference to the first solution
    boltzmannAgain(const kineticGas& first, const dictionary& controls);

    bool solve(fvMesh& mesh, const reader& read) const override;
    bool solveOnBetterGrid(fvMesh& mesh, const reader& read) const override;
    bool hasGrid() const override { return true; }
    std::string gridAdvice() const override;
    std::string iterationAdvice() const override;
};

} // namespace Foam

#endif
