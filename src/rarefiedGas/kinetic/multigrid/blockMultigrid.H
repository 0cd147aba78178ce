// SPDX-License-Identifier: GPL-3.0-or-later
// Aggregation multigrid for an upwind system with several unknowns per cell.
// It smooths by block Gauss-Seidel and solves the coarsest level directly.
//
// An aggregate lies within one rank, which on coarse levels parts cells that
// belong together. So there each group of a few ranks hands its cells to one
// of them, again and again until one rank is left.

#ifndef blockMultigrid_H
#define blockMultigrid_H

#include "blockHalo.H"
#include "blockSystem.H"
#include "rankGroup.H"
#include "transportMesh.H"

#include <Eigen/LU>
#include <memory>
#include <optional>

namespace Foam
{

class blockMultigrid
{
    struct level
    {
        blockSystem system;
        blockHalo halo;
        narrowBlocks inverseDiagonal;

        //- The cells that touch no other rank, and the others
        std::vector<int> inner;
        std::vector<int> border;

        //- For each entry: whether smoothing forwards takes its column before
        //  its row
        std::vector<char> isEarlier;

        //- Each cell's aggregate on the next level
        std::vector<int> parent;

        // A column for each cell; the solution has those of the halo too
        Eigen::MatrixXd solution;
        Eigen::MatrixXd source;
    };

    int n_;

    //- Every stride-th rank has cells
    int stride_;

    std::vector<level> levels_;

    //- If that is more than one: the last level as the groups' leaders have it
    std::optional<rankGroup> group_;
    std::unique_ptr<blockMultigrid> joined_;

    //- And else the factors of that level
    Eigen::PartialPivLU<Eigen::MatrixXd> coarsest_;

    blockMultigrid(int n, int stride) : n_(n), stride_(stride) {}

    bool isSpread() const { return stride_ < UPstream::nProcs(); }

    //- Adds the finest level, and all the others
    void build(blockSystem system, blockHalo halo);

    void addLevel(blockSystem system, blockHalo halo);

    //- False if the last level is to stay the last
    bool coarsen();

    void joinCoarsest();
    void factoriseCoarsest();
    void solveCoarsest();

    //- Of a row's entries off the diagonal
    enum class half
    {
        earlier,
        later,
        both
    };

    //- result -= those entries times the solution
    static void
    subtractEntries(const level& l, int cell, half taken, double* result);

    //- Calls action(cells) for the inner cells while the halo's solution
    //  arrives, and then for the others
    template<class Action>
    static void withHalo(level& l, const Action& action);

    void smooth(
        level& l, const std::vector<int>& cells, bool forwards,
        half taken = half::both) const;

    void cycle(std::size_t depth, bool fromZero);

public:
    blockMultigrid(const transportMesh& mesh, int n, blockSystem system);

    //- One cycle from zero. Both have a column for each cell.
    Eigen::MatrixXd solve(const Eigen::MatrixXd& source);
};

} // namespace Foam

#endif
