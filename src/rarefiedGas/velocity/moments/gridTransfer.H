// SPDX-License-Identifier: GPL-3.0-or-later
// Carries a distribution to another velocity grid. log(f/Maxwellian) is
// interpolated, and the density, momentum and energy are kept.

#ifndef gridTransfer_H
#define gridTransfer_H

#include "velocityMoments.H"

namespace Foam
{

class gridTransfer
{
    const velocityMoments from_;
    const velocityMoments& to_;
    bool isCopy_;

    //- For each new node: the old nodes around it, with their weights
    std::vector<std::vector<std::pair<label, scalar>>> sources_;

    nodeField departure_;
    nodeField change_;

public:
    gridTransfer(const velocityGrid& from, const velocityMoments& to);

    bool isCopy() const { return isCopy_; }

    //- Both are a single row
    void operator()(constNodeView old, nodeView f);
};

} // namespace Foam

#endif
