// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellModes.H"

void Foam::addProducts(
    Eigen::MatrixXd& result, const narrowBlocks& blocks,
    const Eigen::MatrixXd& x, const int nCells, const double factor)
{
    for (int cell = 0; cell < nCells; ++cell)
    {
        blocks.addProduct(cell, &x(0, cell), &result(0, cell), factor);
    }
}

Foam::cellModes::cellModes(
    const kineticTransport& transport, const momentRows& moments)
    : mesh(transport.mesh()),
      active(transport.moments().gradModes(transport.rotates())),
      n(int(active.size())),
      nConserved(
          int(std::upper_bound(
                  active.begin(), active.end(), momentBasis::temperatureMode)
              - active.begin())),
      nRotating(n - int(transport.moments().gradModes().size())),
      states(velocityMoments::states(moments)), modes(n, mesh.nCells()),
      toMoments(n, mesh.nCells()), toAmplitudes(n, mesh.nCells()),
      closures(n, mesh.nCells())
{
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        const momentBasis basis(active, states[cell]);
        modes.set(cell, basis.modes());
        toMoments.set(cell, basis.amplitudesToMoments());
        toAmplitudes.set(cell, basis.momentsToAmplitudes());
        closures.col(cell) = basis.closure();
    }
}

Eigen::MatrixXd Foam::cellModes::pack(const momentRows& rows) const
{
    Eigen::MatrixXd result(n, rows.size());
    for (Eigen::Index row = 0; row < result.cols(); ++row)
    {
        for (int i = 0; i < n; ++i)
        {
            result(i, row) = rows[row][active[i]];
        }
    }
    return result;
}

Foam::monomialList
Foam::cellModes::unpack(const Eigen::MatrixXd& columns, const int cell) const
{
    monomialList whole{};
    for (int i = 0; i < n; ++i)
    {
        whole[active[i]] = columns(i, cell);
    }
    return whole;
}

Eigen::MatrixXd Foam::cellModes::times(
    const narrowBlocks& blocks, const Eigen::MatrixXd& columns) const
{
    Eigen::MatrixXd result = Eigen::MatrixXd::Zero(n, mesh.nCells());
    addProducts(result, blocks, columns, mesh.nCells());
    return result;
}

Eigen::MatrixXd Foam::cellModes::project(const momentRows& rates) const
{
    Eigen::MatrixXd columns = pack(rates);
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        columns.col(cell) *= mesh.volume(cell);
    }
    return times(modes, columns);
}

Foam::monomialList Foam::cellModes::polynomial(
    const momentBasis::column& amplitudes, const int cell) const
{
    return momentBasis(active, states[cell]).polynomial(amplitudes);
}
