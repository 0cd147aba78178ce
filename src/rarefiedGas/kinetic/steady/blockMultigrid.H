// SPDX-License-Identifier: GPL-3.0-or-later
// Aggregation multigrid for an upwind system with several unknowns per cell.
// It smooths by block Gauss-Seidel and solves the coarsest level directly.
//
// An aggregate lies within one rank, which on coarse levels parts cells that
// belong together. So every rank gets the whole of such a level, and goes on
// from it as a serial run would.

#ifndef blockMultigrid_H
#define blockMultigrid_H

#include "blockArray.H"
#include "transportMesh.H"

#include <Eigen/LU>
#include <memory>

namespace Foam
{

//- A sparse matrix of blocks. Columns from nCells on are boundary faces, whose
//  values come from the neighbouring ranks.
struct blockSystem
{
    blockArray diagonal;

    std::vector<int> firstEntry;
    std::vector<int> column;
    blockArray entries;

    //- For each entry: the area between the cells, which guides aggregation
    std::vector<double> contact;

    //- For each boundary face
    std::vector<int> boundaryCell;

    //- A column for each cell: weights of a sum that is set to zero, if the
    //  system is singular without that. Otherwise empty.
    Eigen::MatrixXd constraint;

    int nCells() const { return int(firstEntry.size()) - 1; }
};

class blockMultigrid
{
    struct level
    {
        blockSystem system;
        blockArray inverseDiagonal;

        //- Each cell's aggregate on the next level
        std::vector<int> parent;

        // A column for each cell; the solution has boundary columns too
        Eigen::MatrixXd solution;
        Eigen::MatrixXd source;
    };

    const transportMesh& mesh_;
    int n_;
    bool isSpread_;
    std::vector<level> levels_;

    //- If the system is spread over ranks: the whole of its last level, and
    //  this rank's first cell in that
    std::unique_ptr<blockMultigrid> whole_;
    int offset_ = 0;

    //- And else the factors of that level
    Eigen::PartialPivLU<Eigen::MatrixXd> coarsest_;

    void gatherCoarsest();
    void factoriseCoarsest();
    void solveCoarsest();
    void updateBoundary(level& l) const;

    //- The source less the entries off the diagonal
    static void offDiagonalResidual(const level& l, int cell, double* result);

    void smooth(level& l, bool forwards) const;
    void cycle(std::size_t depth);

public:
    blockMultigrid(
        const transportMesh& mesh, int n, blockSystem system,
        bool isSpread = UPstream::parRun());

    //- One cycle from zero. Both have a column for each cell.
    Eigen::MatrixXd solve(const Eigen::MatrixXd& source);
};

} // namespace Foam

#endif
