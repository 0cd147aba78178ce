// SPDX-License-Identifier: GPL-3.0-or-later
// The measure of departureKernels.H on one grid, for a batch of rows. Its tail
// is the Maxwellian of the hottest gas, with as much of a high moment as f has.

#ifndef smoothDeparture_H
#define smoothDeparture_H

#include "departureKernels.H"
#include "velocityMoments.H"
#include "velocityRange.H"

namespace Foam
{

class smoothDeparture
{
    const velocityMoments& moments_;

    //- A row each. The weights give the tail the moment 1.
    nodeField tail_;
    nodeField weights_;

    nodeField maxwellians_;
    std::vector<scalar> amplitudes_;

    kernels::departureScale scale() const
    {
        return {maxwellians_.all(), tail_.all(), amplitudes_.data()};
    }

public:
    smoothDeparture(
        const velocityMoments& moments, const velocityRange& range, int nRows);

    //- Of the tail, for each row
    std::vector<scalar> amplitudesOf(constNodeView f) const;

    //- For what follows. They may come from another grid.
    void setGas(const stateRows& states, const std::vector<scalar>& amplitudes);

    constNodeView maxwellians() const { return maxwellians_.all(); }

    // In place

    void fromGas(nodeView f) const { kernels::toDeparture(scale(), f); }
    void toGas(nodeView v) const { kernels::fromDeparture(scale(), v); }
};

} // namespace Foam

#endif
