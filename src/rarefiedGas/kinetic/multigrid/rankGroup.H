// SPDX-License-Identifier: GPL-3.0-or-later
// A few ranks that hand their cells to the first of them, the leader. The ranks
// that have cells are every stride-th; the others take no part.

#ifndef rankGroup_H
#define rankGroup_H

#include "scalarField.H"

#include <vector>

namespace Foam
{

class rankGroup
{
    int leader_;
    bool isMember_;

    //- On the leader: the other ranks
    std::vector<int> members_;

    //- And the cells of each, after its own
    scalarField sizes_;

public:
    //- The most ranks in a group
    static constexpr int size = 8;

    rankGroup(int stride, int nCells);

    int leader() const { return leader_; }

    //- The cells of the group on its leader, and else zero
    int nJoined() const { return int(sum(sizes_)); }

    //- The numbers of all its ranks on the leader, and else none
    scalarField join(const UList<scalar>& own) const;

    //- This rank's part of the leader's numbers, "width" for each cell
    scalarField part(const scalar* joined, int width) const;
};

} // namespace Foam

#endif
