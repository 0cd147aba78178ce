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

//- What passes through each patch, and how well that is known
class patchFlows
{
    //- For each patch of the mesh: mass, momentum and energy
    std::vector<std::array<scalar, 5>> flows_;
    //- For each wall and opening: its force, less that of a pressure that is
    //  common to them all. Zero for other patches.
    vectorField netForces_;

    balances sums_;

    void setNetForces(const transportMesh& cells);

public:
    patchFlows() = default;
    //- The states are those of the cells
    patchFlows(kineticGas& gas, const stateRows& states);

    const balances& sums() const { return sums_; }

    //- The largest relative change of a flow since then. One that is under a
    //  hundredth of all is measured against that.
    scalar changeFrom(const patchFlows& old) const;

    //- The imbalance of energy against the least flow of energy that matters,
    //  in the same measure. Any of the flows may hold it.
    scalar energyImbalance() const;

    //- The change of the net forces, with their imbalance. In a slow flow they
    //  are far smaller than the stresses that they are left from.
    scalar netForceChangeFrom(const patchFlows& old) const;
};

} // namespace Foam

#endif
