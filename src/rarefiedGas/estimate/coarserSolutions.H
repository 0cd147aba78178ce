// SPDX-License-Identifier: GPL-3.0-or-later
// Solves a case on ever coarser meshes, a level at a time. A level doubles the
// size of the cells, by one step for each direction. Triangles and tetrahedra
// take a step less.

#ifndef coarserSolutions_H
#define coarserSolutions_H

#include "estimatedSolver.H"
#include "loadErrors.H"
#include "meshErrorField.H"
#include "scratchCase.H"

#include <list>

namespace Foam
{

//- Of the loads, over the steps of a level. Empty if there was no step.
struct levelChange
{
    scalarField net;

    //- The sum of their sizes, so that two directions do not cancel
    scalarField size;
};

class coarserSolutions
{
    const estimatedSolver& solver_;
    const loadErrors& loads_;
    const fvMesh& first_;

    //- Each needs the one before
    std::list<scratchCase> cases_;

    //- The last that has a solution, or null; and the loads of that solution
    fvMesh* solved_ = nullptr;
    scalarField last_;

    std::string fault_;
    bool hasNextLevel_ = true;

    const fvMesh& lastMesh() const { return solved_ ? *solved_ : first_; }

    //- Returns whether that has a solution, and is coarser
    bool addStep(coarserMesh::step kind, meshErrorField* field);

public:
    coarserSolutions(
        const estimatedSolver& solver, const loadErrors& loads,
        const fvMesh& first, const scalarField& firstLoads);

    //- A field that is given gets the changes in the cells
    levelChange addLevel(meshErrorField* field = nullptr);

    //- The size of their changes with a better velocity grid, on the last mesh.
    //  Empty if that fails.
    scalarField improveGrid();

    //- Not with tetrahedra: the facets of their walls soon can grow no more, so
    //  a second level would show no order
    bool hasNextLevel() const { return hasNextLevel_; }

    //- Why the last solution has failed; empty if none has
    const std::string& fault() const { return fault_; }
};

//- Runs it with the log silent. Returns the reason if it fails, or stops.
std::string faultOf(const std::function<bool()>& solve);

} // namespace Foam

#endif
