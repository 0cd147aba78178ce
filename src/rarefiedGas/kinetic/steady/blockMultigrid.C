// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockMultigrid.H"
#include "sumOverRanks.H"

#include <map>
#include <numeric>

namespace Foam
{
namespace
{

//- The most unknowns that are solved for directly
constexpr int directSize = 400;

//- The most cells that every rank gets, unless the ranks can pair no more
constexpr int gatheredSize = 400;

//- Pairs each cell with the free neighbour that it touches most. A cell that
//  finds none joins that neighbour's pair. One that lies flat against another
//  rank stays alone: a pair along it would spoil the coarse levels.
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
        double nearby = 0;
        double remote = 0;
        for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1];
             ++e)
        {
            const int other = system.column[e];
            if (other >= system.nCells())
            {
                remote += system.contact[e];
                continue;
            }
            nearby += system.contact[e];
            const double contact =
                system.contact[e] * (parent[other] < 0 ? 1 : 0.2);
            if (contact > 1.001 * bestContact)
            {
                best = other;
                bestContact = contact;
            }
        }
        best = remote > 2 * nearby ? cell : best;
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
    const transportMesh& mesh, int n, blockSystem system, bool isSpread)
    : mesh_(mesh), n_(n), isSpread_(isSpread)
{
    for (bool coarsen = true; coarsen;)
    {
        level& l = levels_.emplace_back();
        std::swap(l.system, system);
        const int nCells = l.system.nCells();
        l.solution.setZero(
            n, nCells + Eigen::Index(l.system.boundaryCell.size()));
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

        const scalar total = isSpread ? sumOverRanks(nCells) : nCells;
        coarsen = (isSpread ? total > gatheredSize : total * n > directSize)
                  && (isSpread ? sumOverRanks(nCoarse) : nCoarse) < 0.6 * total;
    }
    isSpread ? gatherCoarsest() : factoriseCoarsest();
}

void Foam::blockMultigrid::gatherCoarsest()
{
    level& l = levels_.back();
    const blockSystem& own = l.system;
    const label blockSize = n_ * n_;

    // The global number of each column passes through the solution
    offset_ = sizeOnLowerRanks(own.nCells());
    for (int cell = 0; cell < own.nCells(); ++cell)
    {
        l.solution(0, cell) = offset_ + cell;
    }
    updateBoundary(l);

    DynamicList<scalar> numbers;
    const auto put = [&](const double* first, const label size)
    { std::for_each_n(first, size, [&](double x) { numbers.append(x); }); };
    for (int cell = 0; cell < own.nCells(); ++cell)
    {
        put(own.diagonal[cell].data(), blockSize);
        put(own.constraint.data() + cell * own.constraint.rows(),
            label(own.constraint.rows()));
        numbers.append(own.firstEntry[cell + 1] - own.firstEntry[cell]);
        for (int e = own.firstEntry[cell]; e < own.firstEntry[cell + 1]; ++e)
        {
            numbers.append(l.solution(0, own.column[e]));
            numbers.append(own.contact[e]);
            put(own.entries[e].data(), blockSize);
        }
    }
    const scalarField all(gatherAll<scalar>(numbers));
    const int nCells = int(sumOverRanks(own.nCells()));

    blockSystem whole;
    whole.diagonal = blockArray(n_, nCells);
    whole.entries =
        blockArray(n_, std::size_t(sumOverRanks(own.column.size())));
    whole.constraint.resize(own.constraint.rows(), nCells);
    const double* next = all.cdata();
    const auto take = [&](double* first, const label size)
    { std::copy_n(std::exchange(next, next + size), size, first); };
    for (int cell = 0; cell < nCells; ++cell)
    {
        take(whole.diagonal[cell].data(), blockSize);
        take(
            whole.constraint.data() + cell * whole.constraint.rows(),
            label(whole.constraint.rows()));
        whole.firstEntry.push_back(int(whole.column.size()));
        for (int left = int(*next++); left > 0; --left)
        {
            whole.column.push_back(int(*next++));
            whole.contact.push_back(*next++);
            take(whole.entries[whole.column.size() - 1].data(), blockSize);
        }
    }
    whole.firstEntry.push_back(int(whole.column.size()));

    // This joins the entries of the faces between two cells
    std::vector<int> same(nCells);
    std::iota(same.begin(), same.end(), 0);
    whole_ = std::make_unique<blockMultigrid>(
        mesh_, n_, aggregate(whole, same, nCells, n_), false);
}

void Foam::blockMultigrid::factoriseCoarsest()
{
    const blockSystem& system = levels_.back().system;
    const Eigen::Index n = n_;
    const Eigen::Index size = system.nCells() * n;

    Eigen::MatrixXd dense = Eigen::MatrixXd::Zero(size, size);
    for (int cell = 0; cell < system.nCells(); ++cell)
    {
        dense.block(cell * n, cell * n, n, n) += system.diagonal[cell];
        for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1];
             ++e)
        {
            dense.block(cell * n, system.column[e] * n, n, n) +=
                system.entries[e];
        }
    }
    Eigen::VectorXd constraint = system.constraint.reshaped();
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
    const Eigen::Index nCells = l.source.cols();
    if (!isSpread_)
    {
        const Eigen::VectorXd solution = coarsest_.solve(l.source.reshaped());
        l.solution.leftCols(nCells) = solution.reshaped(n_, nCells);
        return;
    }
    Eigen::MatrixXd source =
        Eigen::MatrixXd::Zero(n_, whole_->levels_.front().system.nCells());
    source.middleCols(offset_, nCells) = l.source;
    sumOverRanks(source.data(), source.size());
    whole_->solve(source);
    if (levels_.size() > 1 && whole_->levels_.size() > 1)
    {
        whole_->cycle(0); // The second leg of the W
    }
    l.solution.leftCols(nCells) =
        whole_->levels_.front().solution.middleCols(offset_, nCells);
}

void Foam::blockMultigrid::updateBoundary(level& l) const
{
    if (isSpread_)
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
        const int ahead = std::clamp(cell + (forwards ? 2 : -2), 0, nCells - 1);
        l.system.entries.prefetch(
            l.system.firstEntry[ahead], l.system.firstEntry[ahead + 1]);
        l.inverseDiagonal.prefetch(ahead, ahead + 1);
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
