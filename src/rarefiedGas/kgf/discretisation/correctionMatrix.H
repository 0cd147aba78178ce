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

    //- For each link to an image: its pull on the cell
    scalarField ofImages_;

    scalarField diagonal_;
    label nIterations_ = 0;

    // For each internal link: minus the pull on the owner, and on the neighbour
    const scalarField& upper() const;
    const scalarField& lower() const;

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
        const scalarField& onOwner = upper();
        const scalarField& onNeighbour = lower();
        for (label link = 0; link < links_.nInterior(); ++link)
        {
            const label own = links_.owner()[link];
            const label nei = links_.neighbour()[link];
            const Type step = nodes[nei] - nodes[own];
            if (link < links_.nInternal())
            {
                product[own] += onOwner[link] * step;
                product[nei] -= onNeighbour[link] * step;
            }
            else
            {
                product[own] -= ofImages_[link - links_.nInternal()] * step;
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
