// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockMultigrid.H"
#include "sumOverRanks.H"

#include <numeric>

namespace Foam
{
namespace
{

using cellNames = std::vector<blockHalo::cellName>;

//- Of the cells, and of the cell beyond each boundary face
cellNames namesOfColumns(const transportMesh& mesh, const blockSystem& system)
{
    cellNames names;
    std::vector<double> beyond;
    names.reserve(system.nCells() + system.boundaryCell.size());
    for (int cell = 0; cell < system.nCells(); ++cell)
    {
        names.emplace_back(UPstream::myProcNo(), cell);
    }
    for (const int cell : system.boundaryCell)
    {
        beyond.push_back(UPstream::myProcNo());
        beyond.push_back(cell);
    }
    mesh.exchange(beyond.data(), beyond.data(), 2);
    for (std::size_t i = 0; i < beyond.size(); i += 2)
    {
        names.emplace_back(int(beyond[i]), int(beyond[i + 1]));
    }
    return names;
}

//- Row after row, with the names of the columns
DynamicList<scalar> flattened(const blockSystem& system, const cellNames& names)
{
    DynamicList<scalar> numbers;
    const auto put = [&](const auto& block)
    {
        std::for_each_n(
            block.data(), block.size(), [&](double x) { numbers.append(x); });
    };
    for (int cell = 0; cell < system.nCells(); ++cell)
    {
        put(system.diagonal[cell]);
        put(system.constraint.col(cell));
        numbers.append(system.firstEntry[cell + 1] - system.firstEntry[cell]);
        for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1];
             ++e)
        {
            numbers.append(names[system.column[e]].first);
            numbers.append(names[system.column[e]].second);
            numbers.append(system.contact[e]);
            put(system.entries[e]);
        }
    }
    return numbers;
}

//- The reverse, into a system that has its sizes. Each entry gets a column of
//  its own, whose name is appended.
void unflatten(const double* next, blockSystem& system, cellNames& names)
{
    const auto take = [&](auto&& block)
    {
        std::copy_n(
            std::exchange(next, next + block.size()), block.size(),
            block.data());
    };
    for (int cell = 0; cell < system.constraint.cols(); ++cell)
    {
        take(system.diagonal[cell]);
        take(system.constraint.col(cell));
        system.firstEntry.push_back(int(system.column.size()));
        for (int left = int(*next++); left > 0; --left)
        {
            system.column.push_back(int(names.size()));
            names.emplace_back(int(next[0]), int(next[1]));
            system.contact.push_back(next[2]);
            next += 3;
            take(system.entries[system.column.size() - 1]);
        }
    }
    system.firstEntry.push_back(int(system.column.size()));
}

} // namespace
} // namespace Foam

Foam::blockMultigrid::blockMultigrid(
    const transportMesh& mesh, int n, blockSystem system)
    : blockMultigrid(n, 1)
{
    const cellNames names = namesOfColumns(mesh, system);
    blockHalo halo(system.nCells(), names);
    const std::vector<int> columns = halo.columnsOf(names);
    for (int& column : system.column)
    {
        column = columns[column];
    }
    build(std::move(system), std::move(halo));
}

void Foam::blockMultigrid::build(blockSystem system, blockHalo halo)
{
    addLevel(std::move(system), std::move(halo));
    while (coarsen())
    {
        // The finest level starts every cycle from zero
        if (stride_ == 1)
        {
            levels_.front().system.diagonal = {};
        }
    }
    isSpread() ? joinCoarsest() : factoriseCoarsest();
}

void Foam::blockMultigrid::addLevel(blockSystem system, blockHalo halo)
{
    level& l = levels_.emplace_back();
    l.system = std::move(system);
    l.halo = std::move(halo);
    const int nCells = l.system.nCells();
    l.solution.setZero(n_, l.halo.nColumns());
    l.source.setZero(n_, nCells);
    l.inverseDiagonal = narrowBlocks(n_, nCells);
    for (int cell = 0; cell < nCells; ++cell)
    {
        l.inverseDiagonal.set(cell, l.system.diagonal.get(cell).inverse());
        const bool isInner = std::all_of(
            l.system.column.begin() + l.system.firstEntry[cell],
            l.system.column.begin() + l.system.firstEntry[cell + 1],
            [&](const int column) { return column < nCells; });
        (isInner ? l.inner : l.border).push_back(cell);
    }

    std::vector<int> turn(l.halo.nColumns(), nCells);
    int next = 0;
    for (const std::vector<int>* cells : {&l.inner, &l.border})
    {
        for (const int cell : *cells)
        {
            turn[cell] = next++;
        }
    }
    for (int cell = 0; cell < nCells; ++cell)
    {
        for (int e = l.system.firstEntry[cell];
             e < l.system.firstEntry[cell + 1]; ++e)
        {
            l.isEarlier.push_back(char(turn[l.system.column[e]] < turn[cell]));
        }
    }
}

bool Foam::blockMultigrid::coarsen()
{
    // The unknowns that are solved for directly, and the cells that a leader
    // takes unless its group can pair no more
    constexpr int directSize = 400;
    constexpr int joinedSize = 400;

    level& l = levels_.back();
    const auto inAll = [&](const int count)
    { return isSpread() ? sumOverRanks(count) : count; };
    const scalar total = inAll(l.system.nCells());
    const label nGroups =
        1 + (UPstream::nProcs() - 1) / (stride_ * rankGroup::size);
    if (isSpread() ? total <= joinedSize * nGroups : total * n_ <= directSize)
    {
        return false;
    }

    int nCoarse = 0;
    l.parent = groupCells(l.system, l.halo.nColumns(), nCoarse);
    if (inAll(nCoarse) >= 0.6 * total)
    {
        return false;
    }

    const cellNames names = l.halo.renamed(UPstream::myProcNo(), l.parent);
    blockHalo halo(nCoarse, names);
    blockSystem coarse =
        aggregate(l.system, halo.columnsOf(names), nCoarse, n_);
    addLevel(std::move(coarse), std::move(halo));
    return true;
}

void Foam::blockMultigrid::joinCoarsest()
{
    const level& l = levels_.back();
    const rankGroup& group = group_.emplace(stride_, l.system.nCells());
    const int nCells = group.nJoined();

    scalarField places(nCells);
    std::iota(places.begin(), places.end(), 0);
    places = group.part(places.cdata(), 1);
    const scalarField numbers(group.join(flattened(
        l.system,
        l.halo.renamed(
            group.leader(), std::vector<int>(places.begin(), places.end())))));
    const scalar nEntries =
        sum(group.join(scalarField(1, scalar(l.system.column.size()))));

    blockSystem system;
    system.diagonal = blockArray(n_, nCells);
    system.entries = narrowBlocks(n_, std::size_t(nEntries));
    system.constraint.resize(l.system.constraint.rows(), nCells);
    cellNames names;
    names.reserve(nCells + std::size_t(nEntries));
    for (int cell = 0; cell < nCells; ++cell)
    {
        names.emplace_back(group.leader(), cell);
    }
    unflatten(numbers.cdata(), system, names);

    blockHalo halo(nCells, names);
    system = aggregate(system, halo.columnsOf(names), nCells, n_);
    joined_.reset(new blockMultigrid(n_, stride_ * rankGroup::size));
    joined_->build(std::move(system), std::move(halo));
}

void Foam::blockMultigrid::factoriseCoarsest()
{
    const blockSystem& system = levels_.back().system;
    const Eigen::Index n = n_;
    const Eigen::Index size = system.nCells() * n;

    if (size == 0)
    {
        return;
    }

    Eigen::MatrixXd dense = Eigen::MatrixXd::Zero(size, size);
    for (int cell = 0; cell < system.nCells(); ++cell)
    {
        dense.block(cell * n, cell * n, n, n) += system.diagonal[cell];
        for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1];
             ++e)
        {
            dense.block(cell * n, system.column[e] * n, n, n) +=
                system.entries.get(e);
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
    if (joined_)
    {
        level& finest = joined_->levels_.front();
        const scalarField source(group_->join(
            UList<scalar>(l.source.data(), label(l.source.size()))));
        std::copy(source.begin(), source.end(), finest.source.data());
        joined_->cycle(0, true);
        if (levels_.size() > 1 && joined_->levels_.size() > 1)
        {
            joined_->cycle(0, false); // The second leg of the W
        }
        const scalarField own(group_->part(finest.solution.data(), n_));
        std::copy(own.begin(), own.end(), l.solution.data());
    }
    else if (nCells > 0)
    {
        const Eigen::VectorXd solution = coarsest_.solve(l.source.reshaped());
        l.solution.leftCols(nCells) = solution.reshaped(n_, nCells);
    }
}

void Foam::blockMultigrid::subtractEntries(
    const level& l, const int cell, const half taken, double* result)
{
    const blockSystem& system = l.system;
    for (int e = system.firstEntry[cell]; e < system.firstEntry[cell + 1]; ++e)
    {
        if (taken != (l.isEarlier[e] ? half::later : half::earlier))
        {
            system.entries.addProduct(
                e, &l.solution(0, system.column[e]), result, -1);
        }
    }
}

template<class Action>
void Foam::blockMultigrid::withHalo(level& l, const Action& action)
{
    l.halo.update(l.solution, [&] { action(l.inner); });
    action(l.border);
}

void Foam::blockMultigrid::smooth(
    level& l, const std::vector<int>& cells, const bool forwards,
    const half taken) const
{
    const int nCells = int(cells.size());
    const auto cellAt = [&](const int i)
    { return cells[forwards ? i : nCells - 1 - i]; };
    monomialList residual;
    for (int i = 0; i < nCells; ++i)
    {
        const int cell = cellAt(i);
        const int ahead = cellAt(std::min(i + 2, nCells - 1));
        l.system.entries.prefetch(
            l.system.firstEntry[ahead], l.system.firstEntry[ahead + 1]);
        l.inverseDiagonal.prefetch(ahead, ahead + 1);
        std::copy_n(&l.source(0, cell), n_, residual.data());
        subtractEntries(l, cell, taken, residual.data());
        l.solution.col(cell).setZero();
        l.inverseDiagonal.addProduct(
            cell, residual.data(), &l.solution(0, cell));
    }
}

void Foam::blockMultigrid::cycle(const std::size_t depth, const bool fromZero)
{
    if (depth + 1 == levels_.size())
    {
        solveCoarsest();
        return;
    }
    level& l = levels_[depth];
    level& coarse = levels_[depth + 1];

    if (fromZero)
    {
        l.solution.setZero();
        smooth(l, l.inner, true, half::earlier);
        smooth(l, l.border, true, half::earlier);
    }
    else
    {
        withHalo(
            l, [&](const std::vector<int>& cells) { smooth(l, cells, true); });
    }

    // From zero, only the later entries are left in the residual
    coarse.source.setZero();
    withHalo(
        l,
        [&](const std::vector<int>& cells)
        {
            for (const int cell : cells)
            {
                double* const sum = &coarse.source(0, l.parent[cell]);
                subtractEntries(
                    l, cell, fromZero ? half::later : half::both, sum);
                if (!fromZero)
                {
                    coarse.source.col(l.parent[cell]) += l.source.col(cell);
                    l.system.diagonal.addProduct(
                        cell, &l.solution(0, cell), sum, -1);
                }
            }
        });

    // A W cycle
    cycle(depth + 1, true);
    if (depth + 2 < levels_.size())
    {
        cycle(depth + 1, false);
    }

    for (int cell = 0; cell < l.system.nCells(); ++cell)
    {
        l.solution.col(cell) += coarse.solution.col(l.parent[cell]);
    }
    withHalo(
        l, [&](const std::vector<int>& cells) { smooth(l, cells, false); });
}

Eigen::MatrixXd Foam::blockMultigrid::solve(const Eigen::MatrixXd& source)
{
    level& finest = levels_.front();
    finest.source = source;
    cycle(0, true);
    return finest.solution.leftCols(source.cols());
}
