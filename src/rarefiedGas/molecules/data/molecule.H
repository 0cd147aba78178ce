// SPDX-License-Identifier: GPL-3.0-or-later
// The hard sphere that stands for the gas of an SI case: it has the gas's mass,
// and the gas's viscosity at the reference temperature.

#ifndef molecule_H
#define molecule_H

#include "dictionary.H"

namespace Foam
{

class molecule
{
    scalar temperature_;
    scalar mass_ = 0;
    scalar diameter_ = 0;

    //- The constant product of viscosity and diameter squared
    scalar viscosityTimesArea() const;

    void readNamedGas(const dictionary& dict);

public:
    //- Read gas, or molarMass with viscosity or diameter
    molecule(const dictionary& dict, scalar referenceTemperature);

    //- R, in J/(kg K)
    scalar gasConstant() const;

    scalar diameter() const { return diameter_; }

    scalar viscosity() const { return viscosityTimesArea() / sqr(diameter_); }

    scalar meanFreePath(scalar pressure) const;
};

} // namespace Foam

#endif
