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

    //- The lowest temperature at which a gas that expands still collides; 0 if
    //  none does. Its loads need far less accuracy than a slow flow's.
    scalar expandedT = 0;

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

    //- The speed of the gas that has expanded
    scalar expandedSpeed() const
    {
        return expandedT > 0 ? std::sqrt(2.5 * (Tmin - expandedT)) : 0;
    }

    //- What the box of a spherical grid resolves: a colder gas's collisions are
    //  too few to be worth more nodes
    velocityRange inBox() const
    {
        constexpr scalar coldest = 0.3;
        velocityRange range(*this);
        range.Tmin = expandedT > 0 ? max(expandedT, coldest * Tmin) : Tmin;
        return range;
    }

    //- The largest moment error of a grid over this range
    scalar momentError(const velocityGrid& grid) const;

    //- The same for the gas that has expanded, along any axis
    scalar expansionError(const velocityGrid& grid) const;
};

} // namespace Foam

#endif
