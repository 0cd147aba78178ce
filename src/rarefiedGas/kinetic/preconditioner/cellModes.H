// SPDX-License-Identifier: GPL-3.0-or-later
// The modes of momentBasis in every cell, each about the cell's own state. A
// change of f in these modes is a matrix with a column of amplitudes a cell.

#ifndef cellModes_H
#define cellModes_H

#include "blockArray.H"
#include "kineticTransport.H"
#include "momentBasis.H"

namespace Foam
{

//- result += factor (each cell's block) (its column)
void addProducts(
    Eigen::MatrixXd& result, const narrowBlocks& blocks,
    const Eigen::MatrixXd& x, int nCells, double factor = 1);

struct cellModes
{
    const transportMesh& mesh;

    //- The monomials, and so the modes, in use
    const std::vector<int> active;
    const int n;

    //- The modes of pressure, velocity and temperature, which come first
    const int nConserved;

    //- The modes of rotation, which come last
    const int nRotating;

    // For each cell; see momentBasis

    const stateRows states;
    narrowBlocks modes;
    narrowBlocks toMoments;
    narrowBlocks toAmplitudes;
    Eigen::MatrixXd closures;

    cellModes(const kineticTransport& transport, const momentRows& moments);

    //- A column for each row
    Eigen::MatrixXd pack(const momentRows& rows) const;

    //- A cell's column, numbered like the monomials
    monomialList unpack(const Eigen::MatrixXd& columns, int cell) const;

    //- Each cell's block times its column
    Eigen::MatrixXd
    times(const narrowBlocks& blocks, const Eigen::MatrixXd& columns) const;

    //- Rates of the moments per volume, as those of each cell's modes
    Eigen::MatrixXd project(const momentRows& rates) const;

    //- A cell's sum(amplitudes modes), for velocityMoments::addPolynomial
    monomialList
    polynomial(const momentBasis::column& amplitudes, int cell) const;
};

} // namespace Foam

#endif
