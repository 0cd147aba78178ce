// SPDX-License-Identifier: GPL-3.0-or-later
// The option -estimate of both solvers: see docs/error-estimate.md. All of it
// is called on all ranks together.

#ifndef errorEstimate_H
#define errorEstimate_H

#include "estimatedSolver.H"
#include "loadErrors.H"
#include "meshErrorField.H"

namespace Foam
{

class argList;

class errorEstimate
{
    const fvMesh& mesh_;
    loadErrors loads_;
    meshErrorField field_;

    //- The loads after the last iteration
    scalarField latest_;

    void solveCoarser(const estimatedSolver& solver);

public:
    static void addOption();
    static bool isAsked(const argList& args);

    //- Of the result that the mesh holds, and that has been written
    explicit errorEstimate(const fvMesh& mesh);

    //- "iterate" takes the solver one iteration on, and renews its fields
    void iterateOn(const std::function<void()>& iterate);

    //- Solves the case on coarser meshes; then logs and writes the errors. The
    //  solver should have given its memory back before.
    void conclude(const estimatedSolver& solver);
};

} // namespace Foam

#endif
