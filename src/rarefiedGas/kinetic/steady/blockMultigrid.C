// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockMultigrid.H"
#include "sumOverRanks.H"

#include <map>

namespace Foam
{
namespace
{

//- The most unknowns that are solved for directly
constexpr int directSize = 400;

//- Pairs each cell with the free neighbour that it touches most. A cell that
//  finds none joins that neighbour's pair.
std::vector<int> pairCells(const blockSystem& system, int& nPairs)
{
    std::vector<int> parent(system.nCells(), -1);
    nPairs = 0;
    for (int cell = 0; cell < system.nCells(); ++cell)
    {
        if (parent[cell] >= 0)
        {
            continue;
        }
        int best = cell;
        double bestContact = 0;
        for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1];
             ++e)
        {
            const int other = system.column[e];
            if (other >= system.nCells())
            {
                continue;
            }
            const double contact =
                system.contact[e] * (parent[other] < 0 ? 1 : 0.2);
            if (contact > 1.001 * bestContact)
            {
                best = other;
                bestContact = contact;
            }
        }
        if (parent[best] < 0)
        {
            parent[best] = nPairs++;
        }
        parent[cell] = parent[best];
    }
    return parent;
}

//- The sum of the equations and unknowns over each aggregate
blockSystem aggregate(
    const blockSystem& fine, const std::vector<int>& parent, int nCoarse, int n)
{
    const auto coarseColumn = [&](const int column)
    {
        return column < fine.nCells() ? parent[column]
                                      : column - fine.nCells() + nCoarse;
    };

    std::vector<std::map<int, int>> places(nCoarse);
    for (int cell = 0; cell < fine.nCells(); ++cell)
    {
        for (int e = fine.firstEntry[cell]; e < fine.firstEntry[cell + 1]; ++e)
        {
            places[parent[cell]][coarseColumn(fine.column[e])] = 0;
        }
    }

    blockSystem coarse;
    for (int cell = 0; cell < nCoarse; ++cell)
    {
        coarse.firstEntry.push_back(int(coarse.column.size()));
        places[cell].erase(cell);
        for (auto& [column, place] : places[cell])
        {
            place = int(coarse.column.size());
            coarse.column.push_back(column);
        }
    }
    coarse.firstEntry.push_back(int(coarse.column.size()));
    coarse.diagonal = blockArray(n, nCoarse);
    coarse.entries = blockArray(n, coarse.column.size());
    coarse.contact.assign(coarse.column.size(), 0);
    coarse.constraint.setZero(fine.constraint.rows(), nCoarse);

    for (int cell = 0; cell < fine.nCells(); ++cell)
    {
        const int row = parent[cell];
        coarse.diagonal[row] += fine.diagonal[cell];
        if (fine.constraint.rows() > 0)
        {
            coarse.constraint.col(row) += fine.constraint.col(cell);
        }
        for (int e = fine.firstEntry[cell]; e < fine.firstEntry[cell + 1]; ++e)
        {
            const int column = coarseColumn(fine.column[e]);
            if (column == row)
            {
                coarse.diagonal[row] += fine.entries[e];
            }
            else
            {
                coarse.entries[places[row][column]] += fine.entries[e];
                coarse.contact[places[row][column]] += fine.contact[e];
            }
        }
    }
    for (const int cell : fine.boundaryCell)
    {
        coarse.boundaryCell.push_back(parent[cell]);
    }
    return coarse;
}

} // namespace
} // namespace Foam

Foam::blockMultigrid::blockMultigrid(
    const transportMesh& mesh, int n, blockSystem system)
    : mesh_(mesh), n_(n)
{
    for (bool coarsen = true; coarsen;)
    {
        level& l = levels_.emplace_back();
        std::swap(l.system, system);
        const int nCells = l.system.nCells();
        l.solution.setZero(n, nCells + mesh.nBoundaryFaces());
        l.source.setZero(n, nCells);
        l.inverseDiagonal = blockArray(n, nCells);
        for (int cell = 0; cell < nCells; ++cell)
        {
            l.inverseDiagonal[cell] = l.system.diagonal[cell].inverse();
        }

        // Pairs of pairs
        int nPairs = 0;
        int nCoarse = 0;
        l.parent = pairCells(l.system, nPairs);
        const blockSystem paired = aggregate(l.system, l.parent, nPairs, n);
        const std::vector<int> second = pairCells(paired, nCoarse);
        system = aggregate(paired, second, nCoarse, n);
        for (int& parent : l.parent)
        {
            parent = second[parent];
        }

        const scalar total = sumOverRanks(nCells);
        coarsen = total * n > directSize && sumOverRanks(nCoarse) < 0.6 * total;
    }
    factoriseCoarsest();
}

void Foam::blockMultigrid::factoriseCoarsest()
{
    level& l = levels_.back();
    const blockSystem& system = l.system;
    const Eigen::Index n = n_;

    Eigen::VectorXd counts = Eigen::VectorXd::Zero(UPstream::nProcs());
    counts[UPstream::myProcNo()] = system.nCells();
    sumOverRanks(counts.data(), counts.size());
    offset_ = int(counts.head(UPstream::myProcNo()).sum());
    const auto size = Eigen::Index(counts.sum()) * n;

    // The global number of each column passes through the solution
    for (int cell = 0; cell < system.nCells(); ++cell)
    {
        l.solution(0, cell) = offset_ + cell;
    }
    updateBoundary(l);

    Eigen::MatrixXd dense = Eigen::MatrixXd::Zero(size, size);
    Eigen::VectorXd constraint = Eigen::VectorXd::Zero(size);
    for (int cell = 0; cell < system.nCells(); ++cell)
    {
        const Eigen::Index row = (offset_ + cell) * n;
        dense.block(row, row, n, n) += system.diagonal[cell];
        for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1];
             ++e)
        {
            const auto column =
                Eigen::Index(l.solution(0, system.column[e])) * n;
            dense.block(row, column, n, n) += system.entries[e];
        }
        if (system.constraint.rows() > 0)
        {
            constraint.segment(row, n) = system.constraint.col(cell);
        }
    }
    sumOverRanks(dense.data(), dense.size());
    sumOverRanks(constraint.data(), constraint.size());

    if (constraint.squaredNorm() > 0)
    {
        constraint.normalize();
        dense += std::max(dense(0, 0), dense(n - 1, n - 1)) * constraint
                 * constraint.transpose();
    }
    coarsest_.compute(dense);
}

void Foam::blockMultigrid::solveCoarsest()
{
    level& l = levels_.back();
    const Eigen::Index first = Eigen::Index(offset_) * n_;

    Eigen::VectorXd whole = Eigen::VectorXd::Zero(coarsest_.rows());
    std::copy_n(l.source.data(), l.source.size(), whole.data() + first);
    sumOverRanks(whole.data(), whole.size());
    whole = coarsest_.solve(whole).eval();
    std::copy_n(whole.data() + first, l.source.size(), l.solution.data());
}

void Foam::blockMultigrid::updateBoundary(level& l) const
{
    if (UPstream::parRun())
    {
        const int nCells = l.system.nCells();
        for (int face = 0; face < mesh_.nBoundaryFaces(); ++face)
        {
            l.solution.col(nCells + face) =
                l.solution.col(l.system.boundaryCell[face]);
        }
        double* boundary = l.solution.data() + Eigen::Index(nCells) * n_;
        mesh_.exchange(boundary, boundary, n_);
    }
}

void Foam::blockMultigrid::offDiagonalResidual(
    const level& l, const int cell, double* result)
{
    const blockSystem& system = l.system;
    std::copy_n(&l.source(0, cell), l.source.rows(), result);
    for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1]; ++e)
    {
        system.entries.addProduct(
            e, &l.solution(0, system.column[e]), result, -1);
    }
}

void Foam::blockMultigrid::smooth(level& l, const bool forwards) const
{
    const int nCells = l.system.nCells();
    std::vector<double> residual(n_);
    for (int i = 0; i < nCells; ++i)
    {
        const int cell = forwards ? i : nCells - 1 - i;
        offDiagonalResidual(l, cell, residual.data());
        l.solution.col(cell).setZero();
        l.inverseDiagonal.addProduct(
            cell, residual.data(), &l.solution(0, cell));
    }
}

void Foam::blockMultigrid::cycle(const std::size_t depth)
{
    if (depth + 1 == levels_.size())
    {
        solveCoarsest();
        return;
    }
    level& l = levels_[depth];
    level& coarse = levels_[depth + 1];
    const int nCells = l.system.nCells();

    updateBoundary(l);
    smooth(l, true);
    updateBoundary(l);

    coarse.source.setZero();
    Eigen::VectorXd residual(n_);
    for (int cell = 0; cell < nCells; ++cell)
    {
        offDiagonalResidual(l, cell, residual.data());
        l.system.diagonal.addProduct(
            cell, &l.solution(0, cell), residual.data(), -1);
        coarse.source.col(l.parent[cell]) += residual;
    }

    // A W cycle
    coarse.solution.setZero();
    cycle(depth + 1);
    if (depth + 2 < levels_.size())
    {
        cycle(depth + 1);
    }

    for (int cell = 0; cell < nCells; ++cell)
    {
        l.solution.col(cell) += coarse.solution.col(l.parent[cell]);
    }
    updateBoundary(l);
    smooth(l, false);
}

Eigen::MatrixXd Foam::blockMultigrid::solve(const Eigen::MatrixXd& source)
{
    level& finest = levels_.front();
    finest.source = source;
    finest.solution.setZero();
    cycle(0);
    return finest.solution.leftCols(source.cols());
}
