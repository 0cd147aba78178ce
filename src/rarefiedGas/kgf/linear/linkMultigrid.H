// SPDX-License-Identifier: GPL-3.0-or-later
// Aggregation multigrid with the K cycle (Y. Notay, ETNA 37, 2010): a level's
// equation gets one or two Krylov steps, each preconditioned by a Gauss-Seidel
// sweep forwards, the next level's solution, and a sweep backwards.

#ifndef linkMultigrid_H
#define linkMultigrid_H

#include "linkLevels.H"
#include "linkSolver.H"

#include <Eigen/LU>
#include <memory>

namespace Foam
{

class linkMultigrid : public linkSolver
{
    //- One row, with a column for each cell
    using cellValues = Eigen::MatrixXd;

    struct matrix
    {
        Eigen::VectorXd pulls;
        Eigen::VectorXd perDiagonal;
        Eigen::VectorXd excess;
    };

    std::shared_ptr<const linkLevels> shared_;
    scalar tolerance_;
    label maxIter_;

    std::vector<matrix> matrices_;
    Eigen::PartialPivLU<Eigen::MatrixXd> coarsest_;

    void sumToNext(std::size_t depth);
    void factoriseCoarsest();

    //- x has the halo's columns too
    cellValues product(std::size_t depth, cellValues& x) const;

    cellValues cycle(std::size_t depth, const cellValues& source) const;

    //- Krylov steps from x = 0, until the residual has fallen by that factor.
    //  Returns their number.
    label iterate(
        std::size_t depth, cellValues& x, cellValues residual, scalar reduction,
        label mostSteps) const;

public:
    //- Of the controls it reads relTol, tolerance and maxIter
    linkMultigrid(const cellLinks& links, const dictionary& controls);

    void setMatrix(const linkPulls& pulls, const scalarField& excess) override;
    label solve(scalarField& x, const scalarField& source) override;
};

} // namespace Foam

#endif
