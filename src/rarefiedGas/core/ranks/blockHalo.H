// SPDX-License-Identifier: GPL-3.0-or-later
// The cells of other ranks that a level of the multigrid touches. They are its
// columns from nCells on, one for each however many faces lead to it.

#ifndef blockHalo_H
#define blockHalo_H

#include <Eigen/Core>
#include <functional>
#include <utility>
#include <vector>

namespace Foam
{

class blockHalo
{
public:
    //- A rank, and a cell's number there
    using cellName = std::pair<int, int>;

private:
    struct link
    {
        int rank;
        int firstGhost;
        int nGhosts;

        //- The cells that are that rank's ghosts
        std::vector<int> sent;

        //- Their columns, on the way
        mutable Eigen::MatrixXd packed;
    };

    int nCells_ = 0;

    //- Sorted
    std::vector<cellName> ghosts_;

    std::vector<link> links_;

    void askNeighbours();

public:
    blockHalo() = default;

    //- "touched" may repeat cells, and hold this rank's. A rank that touches
    //  another must be touched by it.
    blockHalo(int nCells, std::vector<cellName> touched);

    int nColumns() const { return nCells_ + int(ghosts_.size()); }

    std::vector<int> columnsOf(const std::vector<cellName>& cells) const;

    //- Gives the ghosts their owners' columns, as they are before "meanwhile",
    //  which must not use the ghosts
    void update(
        Eigen::MatrixXd& values,
        const std::function<void()>& meanwhile = nullptr) const;

    //- The names of all columns, when each rank gives its cells these numbers
    //  on that rank
    std::vector<cellName>
    renamed(int rank, const std::vector<int>& numbers) const;
};

} // namespace Foam

#endif
