// SPDX-License-Identifier: GPL-3.0-or-later
// The implicit part of an equation: two-point diffusion and upwind convection
// between cells, solved as fvSolution says. It only turns a residual into a
// correction, so it has no effect on the solution.

#ifndef correctionMatrix_H
#define correctionMatrix_H

#include "linkSolver.H"

#include <memory>

namespace Foam
{

class correctionMatrix
{
    const cellLinks& links_;
    std::unique_ptr<linkSolver> solver_;
    linkPulls pulls_;
    scalarField diagonal_;
    label nIterations_ = 0;

public:
    //- fieldName chooses the entry of fvSolution's solvers
    correctionMatrix(const cellLinks& links, const word& fieldName);

    //- Both are per link. Without a flux, the matrix is symmetric.
    void assemble(const scalarField& conductance, const scalarField& flux = {});

    //- Add this, and not an earlier one, to the assembled diagonal
    void setBoundaryDiagonal(const scalarField& extra);

    //- The correction at the nodes; zero on walls and open faces. Images in
    //  mirrors and wedges do not act on the cells here.
    scalarField solve(const scalarField& residual);

    //- The interior links' part of the matrix, images included, times a field
    template<class Type>
    Field<Type> operator*(const Field<Type>& nodes) const
    {
        Field<Type> product(links_.nCells(), Zero);
        const scalarField& onNeighbour = pulls_.reverse();
        for (label link = 0; link < links_.nInterior(); ++link)
        {
            const label own = links_.owner()[link];
            const label nei = links_.neighbour()[link];
            const Type step = nodes[nei] - nodes[own];
            product[own] -= pulls_.onOwner[link] * step;
            if (link < links_.nInternal())
            {
                product[nei] += onNeighbour[link] * step;
            }
        }
        return product;
    }

    const linkPulls& pulls() const { return pulls_; }
    const scalarField& diagonal() const { return diagonal_; }

    //- The linear solver's iterations since the last call
    label takeIterations();
};

} // namespace Foam

#endif
