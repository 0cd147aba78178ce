// SPDX-License-Identifier: GPL-3.0-or-later
// Molar mass, dilute-gas viscosity and potential of He, Ne, Ar, Kr and Xe.
// docs/gas.md gives the sources.

#ifndef nobleGas_H
#define nobleGas_H

#include "scalar.H"
#include "wordList.H"

#include <array>

namespace Foam
{

struct nobleGas
{
    //- ln(viscosity / micropoise) = A ln T + B/T + C/T^2 + D
    struct viscosityFit
    {
        scalar A, B, C, D;
    };

    //- The range of the fits and where they meet, in K
    static constexpr scalar lowestTemperature = 200;
    static constexpr scalar jointTemperature = 1000;
    static constexpr scalar highestTemperature = 5000;

    const char* symbol;

    //- In kg/kmol
    scalar molarMass;

    std::array<viscosityFit, 2> fits;

    //- Of the Lennard-Jones potential, over Boltzmann's constant, in K
    scalar wellDepth = 0;

    static wordList symbols();

    //- nullptr if there is no such gas
    static const nobleGas* find(const word& symbol);

    //- In Pa s
    scalar viscosity(scalar T) const;

    //- d ln(viscosity) / d ln(T)
    scalar viscosityExponent(scalar T) const;
};

} // namespace Foam

#endif
