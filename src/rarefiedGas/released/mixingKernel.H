// SPDX-License-Identifier: GPL-3.0-or-later
// A released form of mixHistory in steadyKernels.H, in single precision

#ifndef mixingKernel_H
#define mixingKernel_H

#include "nodeField.H"

namespace Foam::kernels
{

//- Adds f - start to the last of the changes, subtracts sum(weights changes)
//  from f where that is a small change, and stores what was done to f in
//  "correction", which may be one of the changes.
void mixHistory(
    constNodeView start, nodeView f, int nChanges, float* const* changes,
    const double* weights, float* correction);

} // namespace Foam::kernels

#endif
