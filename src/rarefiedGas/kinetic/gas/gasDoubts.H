// SPDX-License-Identifier: GPL-3.0-or-later
// Warns where the velocity grid or the mesh puts a result in doubt: once for
// each cause, with its size and a remedy

#ifndef gasDoubts_H
#define gasDoubts_H

#include "kineticGas.H"

namespace Foam
{

class gasDoubts
{
    kineticGas& gas_;

    //- Of constant/boltzmannProperties
    const dictionary gridDict_;

    bool doubtsGrid_ = false;
    bool doubtsRange_ = false;
    bool doubtsMesh_ = false;

    //- For each cell: how far collisions rule its gas, from 0 to 1
    std::vector<scalar> collisionShares(const stateRows& states) const;

    bool flowsAlongWalls(const stateRows& states) const;
    std::string gridRemedy() const;

    // Each returns whether it has warned

    bool checkGrid(const stateRows& states) const;
    bool checkRange(const stateRows& states) const;
    bool checkMesh(const momentRows& moments) const;

public:
    gasDoubts(kineticGas& gas, const dictionary& controls);

    //- The moments are those of the cells
    void check(const momentRows& moments);
};

} // namespace Foam

#endif
