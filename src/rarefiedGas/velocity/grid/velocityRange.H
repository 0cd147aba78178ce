// SPDX-License-Identifier: GPL-3.0-or-later
// What a case asks of its velocity grid, in the paper's units

#ifndef velocityRange_H
#define velocityRange_H

#include "gasState.H"
#include "velocityGrid.H"

namespace Foam
{

struct velocityRange
{
    scalar Tmin = 1;
    scalar Tmax = 1;

    scalar rhoMax = 1;

    //- The largest flow speed along each axis
    vector speed = vector::zero;

    //- The axes along which the distribution is even
    velocityGrid::axisFlags even{};

    //- The axes that a wall's normal has a component along
    velocityGrid::axisFlags facesWall{};

    //- Of the mesh
    wedgeAxes wedge{};

    //- A range that holds no state yet
    static velocityRange empty() { return {GREAT, 0, 0}; }

    void include(const gasState& state);

    //- Makes the range that of all ranks together
    void reduce();

    //- Whether a grid for this range also serves another
    bool covers(const velocityRange& other) const;

    //- The temperature that the gas can reach by being brought to rest
    scalar stagnationTemperature() const
    {
        return Tmax + 2.0 / 3.0 * magSqr(speed);
    }

    //- The largest moment error of a grid over this range
    scalar momentError(const velocityGrid& grid) const;
};

} // namespace Foam

#endif
