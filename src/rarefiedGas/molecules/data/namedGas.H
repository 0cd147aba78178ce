// SPDX-License-Identifier: GPL-3.0-or-later
// The gas that the entry "gas" names: a noble gas, or a diatomic one

#ifndef namedGas_H
#define namedGas_H

#include "diatomicGas.H"
#include "nobleGas.H"

namespace Foam
{

class dictionary;

class namedGas
{
    word symbol_;

    //- One of them is null
    const nobleGas* noble_;
    const diatomicGas* diatomic_;

public:
    //- Stops if there is no such gas, or no data at the reference temperature
    namedGas(const dictionary& dict, scalar referenceTemperature);

    const word& symbol() const { return symbol_; }
    const diatomicGas* diatomic() const { return diatomic_; }

    //- In kg/kmol
    scalar molarMass() const
    {
        return noble_ ? noble_->molarMass : diatomic_->molarMass;
    }

    //- In K
    scalar wellDepth() const
    {
        return noble_ ? noble_->wellDepth : diatomic_->wellDepth;
    }

    //- In Pa s
    scalar viscosity(scalar T) const
    {
        return noble_ ? noble_->viscosity(T) : diatomic_->viscosity(T);
    }

    //- d ln(viscosity) / d ln(T)
    scalar viscosityExponent(scalar T) const;
};

} // namespace Foam

#endif
