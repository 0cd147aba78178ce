// SPDX-License-Identifier: GPL-3.0-or-later
// Defect correction for the projection method: what the mean of many cubatures
// adds to the collision term of the first, at an f near the solution

#ifndef cubatureDefect_H
#define cubatureDefect_H

#include "kineticGas.H"

namespace Foam
{

class cubatureDefect
{
    kineticGas& gas_;
    nodeField values_;

    //- Calls action(f, defect, work space, work space) for each run of cells
    template<class Action>
    void forRuns(const Action& action);

public:
    explicit cubatureDefect(kineticGas& gas) : gas_(gas) {}

    bool exists() const { return values().nBlocks > 0; }
    constNodeView values() const { return values_.all(); }

    //- The values, which start as zeros
    nodeView make();

    void clear() { values_ = nodeField(); }

    //- defect += weight J(f)/k
    void add(collisionModel& collisions, scalar weight);

    //- Cuts what would empty a node of the far tails
    void bound();

    //- To the rate of the cells from the first on
    void addTo(int first, nodeView rate) const;
};

} // namespace Foam

#endif
