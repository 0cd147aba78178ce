// SPDX-License-Identifier: GPL-3.0-or-later
// A measure of f that can be interpolated, however far it is from its
// Maxwellian M:
//
//     v = log((f + R)/(M + R)),    R = 2 (M + amplitudes[row] tail)
//
// It is zero in equilibrium, and nearly linear where f jumps. The tail, a
// single row, keeps R from falling far below a hot minority.

#ifndef departureKernels_H
#define departureKernels_H

#include "nodeField.H"

namespace Foam::kernels
{

struct departureScale
{
    constNodeView maxwellian;
    constNodeView tail;
    const double* amplitudes;
};

//- Replaces f by v
void toDeparture(const departureScale& scale, nodeView f);

//- Replaces v by a positive f
void fromDeparture(const departureScale& scale, nodeView v);

//- f += rate/frequency: what the collisions relax f to
void addOver(nodeView f, constNodeView rate, constNodeView frequency);

} // namespace Foam::kernels

#endif
