// SPDX-License-Identifier: GPL-3.0-or-later
// The measured properties of dilute N2, O2 and air. docs/gas.md gives the
// sources.

#ifndef diatomicGas_H
#define diatomicGas_H

#include "scalar.H"
#include "wordList.H"

#include <array>

namespace Foam
{

struct diatomicGas
{
    //- Of the fits, in K
    static constexpr scalar lowestTemperature = 100;
    static constexpr scalar highestTemperature = 2000;

    const char* symbol;

    //- In kg/kmol
    scalar molarMass;

    //- Of the Lennard-Jones potential: in K, and in nm
    scalar wellDepth;
    scalar diameter;

    //- The conductivity in mW/(m K) is N0 (viscosity in 1e-6 Pa s) + N1 t^e1
    //  + N2 t^e2, where t is T over the critical temperature
    scalar criticalTemperature;
    std::array<scalar, 3> N;
    std::array<scalar, 2> e;

    //- The bulk viscosity of rotation over the viscosity, at 300 K
    scalar bulkRatioAt300;

    //- In K: from here on vibration holds 3% of the heat capacity
    scalar vibratesFrom;

    static wordList symbols();

    //- nullptr if there is no such gas
    static const diatomicGas* find(const word& symbol);

    //- In Pa s
    scalar viscosity(scalar T) const;

    //- In W/(m K)
    scalar conductivity(scalar T) const;

    scalar bulkViscosityRatio(scalar T) const;
};

} // namespace Foam

#endif
