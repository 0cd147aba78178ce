// SPDX-License-Identifier: GPL-3.0-or-later
// The Knudsen-layer correction: each term of the wall conditions, at the point
// of a wall that is nearest to a cell, times its function of distance/e.
// The layers of separate smooth sheets of wall add up, mirror images included.

#ifndef knudsenLayer_H
#define knudsenLayer_H

#include "wallConditions.H"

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
    //- Where a cell meets one sheet
    struct foot
    {
        label cell;
        label face;

        //- From the face centre to the nearest point
        vector offset;

        scalar distance;

        //- Less than 1 near an edge, where two sheets share a cell
        scalar share;

        //- Takes the face's vectors to the image that the cell sees
        tensor turn;
    };

    const kgfProblem& problem_;
    scalarField allWallT_;
    std::vector<foot> feet_;

    void findFeet(const labelList& sheetFaces, scalar reach);
    void shareCells();

public:
    knudsenLayer(const kgfProblem& problem, scalar p0);

    correction
    operator()(const kgfState& state, const wallConditions& walls) const;
};

} // namespace Foam

#endif
