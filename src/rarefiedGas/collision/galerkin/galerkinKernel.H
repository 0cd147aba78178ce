// SPDX-License-Identifier: GPL-3.0-or-later
// The Galerkin method's sums, with a cell in each lane of a vector

#ifndef galerkinKernel_H
#define galerkinKernel_H

#include "galerkinTables.H"
#include "nodeField.H"

namespace Foam::kernels
{

struct galerkinCell
{
    double rho;
    std::array<double, 3> U;
    double T;

    //- The collision rates over those at rho = T = k = 1
    double scale;

    //- How much of the far tail goes through the tail's basis
    double tailShare;

    //- Of each law of the tables
    const double* lawShares;

    //- If given, it gets the size of the gain in the four highest degrees, over
    //  the scale: what the expansion fails to resolve
    double* unresolved = nullptr;

    //- Whether the quadratic terms may be summed in single precision. That of
    //  the first cell counts for all.
    bool mayRound = false;
};

//- The numbers that the kernel needs as room to work in
std::size_t galerkinWorkSize(const galerkinTables& tables);

//- rate = J(f)/k and, if it has rows, stiffness = the collision frequency
void galerkinRate(
    const galerkinTables& tables, const galerkinCell* cells, constNodeView f,
    nodeView rate, nodeView stiffness, double* work);

//- Turns a rate into the change over a time, with the loss taken at the middle
//  of that time: rate *= time/max(1 + z/2, z), where z = stiffness time
void integrateLoss(nodeView rate, constNodeView stiffness, double time);

} // namespace Foam::kernels

#endif
