// SPDX-License-Identifier: GPL-3.0-or-later
// Solves, in each cell, the equation of a correction x:
//
//     excess x + sum over its interior links of pull (x - x beyond) = source
//
// Images in mirrors and wedges do not act on the cells here.

#ifndef linkSolver_H
#define linkSolver_H

#include "cellLinks.H"

namespace Foam
{

//- For each interior link
struct linkPulls
{
    scalarField onOwner;

    //- Empty if it is the same
    scalarField onNeighbour;

    const scalarField& reverse() const
    {
        return onNeighbour.empty() ? onOwner : onNeighbour;
    }
};

class linkSolver
{
public:
    //- Unless fvSolution gives maxIter: a rough correction now is better than
    //  a thousand sweeps
    static constexpr label usualMaxIter = 100;

    virtual ~linkSolver() = default;

    virtual void
    setMatrix(const linkPulls& pulls, const scalarField& excess) = 0;

    //- From x = 0, for a source whose magnitudes sum to 1. Returns the
    //  iterations.
    virtual label solve(scalarField& x, const scalarField& source) = 0;
};

} // namespace Foam

#endif
