// SPDX-License-Identifier: GPL-3.0-or-later
// The term of a wedge on a spherical grid. A molecule stays on its ring, where
// its angle psi from the inward direction rises, so the term is a divergence:
//
//     -(speed across the axis/r) d(f sin(psi))/dpsi
//
// It is taken by finite volumes, with edges that saturate as the mesh's faces.

#ifndef circleKernel_H
#define circleKernel_H

#include "nodeField.H"

#include <vector>

namespace Foam::kernels
{

//- The nodes of a block have one angle
struct circleStep
{
    //- The blocks of the angles beside it
    int before;
    int after;

    //- sin(psi) at its two edges, over its weight
    double in;
    double out;

    //- The shares of the differences to those blocks in the edge that it leaves
    //  by
    double behind;
    double ahead;
};

struct circleTables
{
    //- For each block, and the blocks from upstream to downstream
    std::vector<circleStep> steps;
    std::vector<int> order;

    //- One row: across the axis
    nodeField speeds;
};

// See turningScheme

void circleRate(
    const circleTables& tables, const double* curvatures, constNodeView f,
    nodeView rate);

void circleChange(
    const circleTables& tables, const double* curvatures, constNodeView f,
    double time, nodeView change);

} // namespace Foam::kernels

#endif
