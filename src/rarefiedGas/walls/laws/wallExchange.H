// SPDX-License-Identifier: GPL-3.0-or-later
// What a face of a wall exchanges, beside the heat that it conducts to the gas

#ifndef wallExchange_H
#define wallExchange_H

#include "scalar.H"

namespace Foam
{

//- With the gas. Of the arriving molecules it keeps the share "sticking", and
//  it emits that share of the flux of its vapour, and the outgassing besides.
struct massExchange
{
    scalar sticking = 0;
    scalar vapourPressure = 0;

    //- Mass per area and time
    scalar outgassing = 0;
};

//- To the surroundings, per area: h (T - Ta) + radiation (T^4 - Ta^4)
struct heatLoss
{
    scalar h = 0;

    //- The emissivity times Stefan and Boltzmann's constant
    scalar radiation = 0;
    scalar Ta = 0;

    scalar at(const scalar T) const
    {
        return h * (T - Ta) + radiation * (pow4(T) - pow4(Ta));
    }

    scalar slope(const scalar T) const { return h + 4 * radiation * pow3(T); }

    bool exists() const { return h > 0 || radiation > 0; }

    //- With temperatures and heat fluxes in these units
    heatLoss inUnits(const scalar T, const scalar flux) const
    {
        return {h * T / flux, radiation * pow4(T) / flux, Ta / T};
    }

    //- The T at which this loss and conductance (T - sink) take up the flux; 0
    //  if there is none
    scalar balance(
        const scalar flux, const scalar conductance = 0,
        const scalar sink = 0) const
    {
        // Newton's method falls steadily from above, as the loss is convex
        const scalar linear = h + conductance;
        const scalar gain = max(flux + conductance * sink - at(0), 0.0);
        scalar T =
            min(linear > 0 ? gain / linear : VGREAT,
                radiation > 0 ? pow025(gain / radiation) : VGREAT);
        for (int step = 0; step < 8 && radiation > 0 && T > 0; ++step)
        {
            T -= (linear * T + radiation * pow4(T) - gain)
                 / (conductance + slope(T));
        }
        return T;
    }
};

} // namespace Foam

#endif
