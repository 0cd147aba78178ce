// SPDX-License-Identifier: GPL-3.0-or-later
// The physical problem, as far as a checkpoint must know it to notice a change

#ifndef physicsRecord_H
#define physicsRecord_H

#include "dictionary.H"
#include "velocityMoments.H"

namespace Foam
{

class kineticGas;

struct physicsRecord
{
    //- The numbers in a row of "faces" that are used: p, U and T
    static constexpr label width = 5;

    //- A digest of each of the gas's settings, and of each patch's
    dictionary settings;

    //- For each boundary face: what is given there
    momentRows faces;

    static physicsRecord of(kineticGas& gas);

    //- The names of what differs, the same on all ranks
    wordList changesFrom(const physicsRecord& old, const kineticGas& gas) const;
};

} // namespace Foam

#endif
