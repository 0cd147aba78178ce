// SPDX-License-Identifier: GPL-3.0-or-later
// The balances of the discrete Boltzmann equation

#ifndef kineticBalances_H
#define kineticBalances_H

#include "balances.H"
#include "kineticGas.H"

namespace Foam
{

//- A speed that the walls, the openings and the force would drive at least, if
//  they drove any: a temperature difference drives one of the order of Kn
scalar slowSpeed(const kineticInput& input);

//- What the present distribution carries through the walls, the openings and
//  the mirrors, less the mean pressure's part, and what the force adds
balances balancesOf(kineticGas& gas);

} // namespace Foam

#endif
