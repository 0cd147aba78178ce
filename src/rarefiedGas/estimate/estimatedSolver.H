// SPDX-License-Identifier: GPL-3.0-or-later
// A solver as the estimate of errors sees it: it can solve its case once more,
// from the fields at the time of another mesh

#ifndef estimatedSolver_H
#define estimatedSolver_H

#include "word.H"

#include <functional>

namespace Foam
{

class fvMesh;

class estimatedSolver
{
public:
    //- Called while the fields of a result are in the mesh's registry
    using reader = std::function<void()>;

    virtual ~estimatedSolver() = default;

    //- Returns whether it has converged. It writes nothing.
    virtual bool solve(fvMesh& mesh, const reader& read) const = 0;

    //- The same with a better velocity grid, if it has one
    virtual bool solveOnBetterGrid(fvMesh& mesh, const reader& read) const
    {
        return false;
    }

    virtual bool hasGrid() const { return false; }

    // What to change, where the velocity grid or the iteration has most of the
    // error

    virtual std::string gridAdvice() const { return ""; }
    virtual std::string iterationAdvice() const = 0;
};

} // namespace Foam

#endif
