// SPDX-License-Identifier: GPL-3.0-or-later
// The mesh as the transport kernels read it. Each cell lists its own sides of
// its faces. Vectors have only the components that the mesh resolves.
//
// A field has a row for each cell and then layers of a ghost row for each
// boundary face. reconstruction-inl.H says what the weights and offsets mean.

#ifndef transportStencil_H
#define transportStencil_H

#include <cstddef>
#include <set>
#include <vector>

namespace Foam
{

struct transportStencil
{
    //- 2 or 3; a one-dimensional mesh has a component of zeros
    int dimension = 0;

    //- For each cell, and one more: its first side
    std::vector<int> firstSide;

    //- For each cell: its first side on the boundary, which come last
    std::vector<int> firstBoundarySide;

    //- For each side: the row beyond it; the cell's own at a wall or opening
    std::vector<int> neighbour;

    //- For each side: area, offset and weight vectors, then the blend
    std::vector<double> sideData;

    //- For each cell, and one more: its first far neighbour
    std::vector<int> firstFar;

    //- For each far neighbour: its row and its weight vector
    std::vector<int> farRow;
    std::vector<double> farWeights;

    //- For each cell: 1/volume, then a vector c with Courant <= dt c.|zeta|
    std::vector<double> cellData;

    //- For each cell: whether it lies at a wall or opening
    std::vector<char> oneSided;

    //- For each boundary face
    std::vector<int> boundaryCell;
    std::vector<int> boundarySide;

    int nCells() const { return int(firstBoundarySide.size()); }
    int nBoundaryFaces() const { return int(boundaryCell.size()); }

    const double* area(int side) const
    {
        return &sideData[std::size_t(side) * (3 * dimension + 1)];
    }

    const double* offset(int side) const { return area(side) + dimension; }
    const double* weight(int side) const { return offset(side) + dimension; }
    const double* farWeight(int far) const
    {
        return &farWeights[std::size_t(far) * dimension];
    }

    double blend(int side) const { return weight(side)[dimension]; }

    //- Calls action(side, change of the value from the cell to that side)
    template<class Value, class Field, class Action>
    void forSides(int cell, const Field& valueOf, const Action& action) const;

    //- Calls action(row, weight) for the terms of the value on a cell's side
    template<class Action>
    void forWeights(int cell, int side, const Action& action) const;
};

namespace scalarCode
{
#include "reconstruction-inl.H"
}

template<class Value, class Field, class Action>
void transportStencil::forSides(
    const int cell, const Field& valueOf, const Action& action) const
{
    const auto visit = [&](const auto& profile)
    {
        for (int s = firstSide[cell]; s < firstSide[cell + 1]; ++s)
        {
            action(s, profile.changeTo(s, valueOf(neighbour[s])));
        }
    };
    dimension == 2
        ? visit(scalarCode::reconstruction<2, Value>(*this, cell, valueOf))
        : visit(scalarCode::reconstruction<3, Value>(*this, cell, valueOf));
}

template<class Action>
void transportStencil::forWeights(
    const int cell, const int side, const Action& action) const
{
    std::set<int> rows{cell};
    rows.insert(
        neighbour.begin() + firstSide[cell],
        neighbour.begin() + firstSide[cell + 1]);
    rows.insert(
        farRow.begin() + firstFar[cell], farRow.begin() + firstFar[cell + 1]);
    for (const int row : rows)
    {
        forSides<double>(
            cell, [row](const int other) { return double(other == row); },
            [&](const int s, const double change)
            {
                if (s == side)
                {
                    action(row, double(row == cell) + change);
                }
            });
    }
}

} // namespace Foam

#endif
