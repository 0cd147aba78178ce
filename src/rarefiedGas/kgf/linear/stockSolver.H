// SPDX-License-Identifier: GPL-3.0-or-later
// One of OpenFOAM's linear solvers, as fvSolution names it

#ifndef stockSolver_H
#define stockSolver_H

#include "linkSolver.H"
#include "lduMatrix.H"
#include "volFields.H"

namespace Foam
{

class stockSolver : public linkSolver
{
    const cellLinks& links_;
    word fieldName_;
    dictionary controls_;

    //- Lends its coupled patches to the matrix
    volScalarField coupling_;
    lduInterfaceFieldPtrsList interfaces_;

    lduMatrix matrix_;
    FieldField<Field, scalar> onOwner_;
    FieldField<Field, scalar> onNeighbour_;
    autoPtr<lduMatrix::solver> solver_;

public:
    stockSolver(const cellLinks& links, const word& fieldName);

    void setMatrix(const linkPulls& pulls, const scalarField& excess) override;
    label solve(scalarField& x, const scalarField& source) override;
};

} // namespace Foam

#endif
