// SPDX-License-Identifier: GPL-3.0-or-later
// The implicit part of an equation: two-point diffusion and upwind convection
// between cells, solved by the OpenFOAM solver that fvSolution names. It only
// turns a residual into a correction, so it has no effect on the solution.

#ifndef correctionMatrix_H
#define correctionMatrix_H

#include "cellLinks.H"

#include <memory>

namespace Foam
{

class dictionary;

class correctionMatrix
{
    struct system;

    const cellLinks& links_;
    std::unique_ptr<system> system_;

    // For each interior link, the pull of either node on the other
    scalarField onOwner_;
    scalarField onNeighbour_;

    scalarField diagonal_;
    label nIterations_ = 0;

public:
    //- fieldName chooses the entry of fvSolution's solvers
    correctionMatrix(const cellLinks& links, const word& fieldName);

    ~correctionMatrix();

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
        forAll(onOwner_, link)
        {
            const label own = links_.owner()[link];
            const label nei = links_.neighbour()[link];
            const Type step = nodes[nei] - nodes[own];
            product[own] -= onOwner_[link] * step;
            if (link < links_.nInternal())
            {
                product[nei] += onNeighbour_[link] * step;
            }
        }
        return product;
    }

    const scalarField& diagonal() const { return diagonal_; }

    //- The linear solver's iterations since the last call
    label takeIterations();
};

} // namespace Foam

#endif
