// SPDX-License-Identifier: GPL-3.0-or-later
// The passes of the steady iteration over what it stores in few bits

#ifndef steadyKernels_H
#define steadyKernels_H

#include "nodeField.H"

namespace Foam::kernels
{

//- "rest", if it has rows, gets what "rounded" misses of x
void splitInSingles(
    constNodeView x, nodeRows<float> rounded, nodeRows<float> rest);

//- The same for x added to what the two hold
void addInSingles(
    constNodeView x, nodeRows<float> rounded, nodeRows<float> rest);

void shorten(constNodeView x, nodeRows<shortFloat> result);

//- result = max(x, least[row])
void shortenFrom(
    constNodeView x, const double* least, nodeRows<shortFloat> result);

//- result = x min(factors, largest[row])
void applyFactors(
    nodeView result, nodeRows<const shortFloat> x,
    nodeRows<const shortFloat> factors, const double* largest);

//- sums[row] += the sum over blocks of factors[row % factors.nRows]
// step/sqrt(f).
//  The sums have one block.
void sketch(
    nodeRows<const shortFloat> step, constNodeView f, constNodeView factors,
    nodeView sums);

//- Adds the step to the first of the changes, subtracts sum(weights changes)
//  from f where that is a small change, and stores what was done to f in
//  "correction", which may be one of the changes.
void mixHistory(
    nodeRows<const shortFloat> step, nodeView f, int nChanges,
    shortFloat* const* changes, const double* weights, shortFloat* correction);

} // namespace Foam::kernels

#endif
