// SPDX-License-Identifier: GPL-3.0-or-later
// The Knudsen-layer correction: each term of the wall conditions, at the point
// of a wall that is nearest to a cell, times its function of distance/e.
// The layers of separate smooth sheets of wall add up, mirror images included.

#ifndef knudsenLayer_H
#define knudsenLayer_H

#include "wallConditions.H"
#include "wallFeet.H"

#include <vector>

namespace Foam
{

class knudsenLayer
{
public:
    //- To be added to the fluid-dynamic part, at the nodes
    struct correction
    {
        scalarField T;
        scalarField rho;
        vectorField u;
    };

private:
    const kgfProblem& problem_;

    //- How far from each of this rank's wall faces it has looked for cells
    scalarField reach_;

    //- Of the cells' centres, then of the open faces'
    std::vector<std::vector<wallFoot>> feet_;

    //- The faces that those refer to
    rankHalo underFeet_;

public:
    knudsenLayer(const kgfProblem& problem, scalar p0);
    knudsenLayer(
        const kgfProblem& problem, scalar p0, const scalarField& wallT);

    //- False if the walls have become hotter, and their layers thicker
    bool suits(const kgfState& state) const;

    correction
    operator()(const kgfState& state, const wallConditions& walls) const;

    //- Between walls that face each other across a cell. GREAT if their layers
    //  do not reach it.
    scalar gapAt(label cell) const;
};

//- On the nodes, like boundaryLoads::massFlux: what the layer adds where an
//  opening's velocity is free. The theory leaves out the flow that the layer
//  draws from the gas along a wall, so the openings share that difference.
scalarField layerMassFlux(
    const kgfProblem& problem, const kgfState& state,
    const knudsenLayer::correction& layer);

} // namespace Foam

#endif
