// SPDX-License-Identifier: GPL-3.0-or-later

#include "linkMultigrid.H"
#include "dictionary.H"
#include "sumOverRanks.H"

#include <deque>

namespace Foam
{
namespace
{

//- The pulls of some entries, times the values in their columns
double pulled(
    const int* column, const double* pulls, const double* x, const int first,
    const int end)
{
    double sum = 0;
    for (int e = first; e < end; ++e)
    {
        sum += pulls[e] * x[column[e]];
    }
    return sum;
}

} // namespace

linkMultigrid::linkMultigrid(const cellLinks& links, const dictionary& controls)
    : shared_(linkLevels::of(links)),
      tolerance_(
          max(controls.getOrDefault<scalar>("relTol", 0),
              controls.getOrDefault<scalar>("tolerance", 1e-6))),
      maxIter_(controls.getOrDefault("maxIter", usualMaxIter)),
      matrices_(shared_->levels.size())
{
}

void linkMultigrid::setMatrix(const linkPulls& pulls, const scalarField& excess)
{
    matrix& finest = matrices_[0];
    finest.excess = Eigen::VectorXd::Map(excess.cdata(), excess.size());
    finest.pulls.setZero(Eigen::Index(shared_->levels[0].column.size()));
    const auto add =
        [&](const std::vector<int>& entries, const scalarField& ofLinks)
    {
        for (label link = 0; link < label(entries.size()); ++link)
        {
            if (entries[link] >= 0)
            {
                finest.pulls[entries[link]] += ofLinks[link];
            }
        }
    };
    add(shared_->ownerEntry, pulls.onOwner);
    add(shared_->neighbourEntry, pulls.reverse());

    for (std::size_t depth = 0; depth + 1 < matrices_.size(); ++depth)
    {
        sumToNext(depth);
    }
    factoriseCoarsest();
}

void linkMultigrid::sumToNext(const std::size_t depth)
{
    const linkLevels::level& l = shared_->levels[depth];
    const linkLevels::level& next = shared_->levels[depth + 1];
    matrix& fine = matrices_[depth];
    matrix& coarse = matrices_[depth + 1];
    fine.perDiagonal.resize(l.nCells());
    coarse.pulls.setZero(Eigen::Index(next.column.size()));
    coarse.excess.setZero(next.nCells());
    for (int row = 0; row < l.nCells(); ++row)
    {
        double diagonal = fine.excess[row];
        for (int e = l.firstEntry[row]; e < l.firstEntry[row + 1]; ++e)
        {
            diagonal += fine.pulls[e];
            if (l.parentEntry[e] >= 0)
            {
                coarse.pulls[l.parentEntry[e]] += fine.pulls[e];
            }
        }
        fine.perDiagonal[row] = 1 / diagonal;
        coarse.excess[l.parent[row]] += fine.excess[row];
    }
    fine.excess.resize(0);
    if (l.isSpread && !next.isSpread)
    {
        sumOverRanks(coarse.pulls.data(), coarse.pulls.size());
        sumOverRanks(coarse.excess.data(), coarse.excess.size());
    }
}

void linkMultigrid::factoriseCoarsest()
{
    const linkLevels::level& l = shared_->levels.back();
    const matrix& m = matrices_.back();
    Eigen::MatrixXd dense = m.excess.asDiagonal();
    for (int row = 0; row < l.nCells(); ++row)
    {
        for (int e = l.firstEntry[row]; e < l.firstEntry[row + 1]; ++e)
        {
            dense(row, l.column[e]) -= m.pulls[e];
            dense(row, row) += m.pulls[e];
        }

        // Nothing may fix the level, as of a velocity between mirrors
        dense(row, row) = (1 + 1e-14) * dense(row, row) + ROOTVSMALL;
    }
    coarsest_.compute(dense);
}

linkMultigrid::cellValues
linkMultigrid::product(const std::size_t depth, cellValues& x) const
{
    const linkLevels::level& l = shared_->levels[depth];
    const matrix& m = matrices_[depth];
    l.halo.update(x);
    cellValues result(1, l.nCells());
    for (int row = 0; row < l.nCells(); ++row)
    {
        result(row) = x(row) / m.perDiagonal[row]
                      - pulled(
                          l.column.data(), m.pulls.data(), x.data(),
                          l.firstEntry[row], l.firstEntry[row + 1]);
    }
    return result;
}

linkMultigrid::cellValues
linkMultigrid::cycle(const std::size_t depth, const cellValues& source) const
{
    constexpr scalar coarseReduction = 0.25;

    const linkLevels::level& l = shared_->levels[depth];
    const linkLevels::level& next = shared_->levels[depth + 1];
    const matrix& m = matrices_[depth];
    const int n = l.nCells();
    cellValues x(1, l.halo.nColumns());
    const auto earlier = [&](const int row)
    {
        return pulled(
            l.column.data(), m.pulls.data(), x.data(), l.firstEntry[row],
            l.firstLater[row]);
    };
    const auto later = [&](const int row)
    {
        return pulled(
            l.column.data(), m.pulls.data(), x.data(), l.firstLater[row],
            l.firstEntry[row + 1]);
    };

    for (int row = 0; row < n; ++row)
    {
        x(row) = m.perDiagonal[row] * (source(row) + earlier(row));
    }

    // From zero, only the later entries are left in the residual
    l.halo.update(x);
    cellValues residual = cellValues::Zero(1, next.nCells());
    for (int row = 0; row < n; ++row)
    {
        residual(l.parent[row]) += later(row);
    }
    if (l.isSpread && !next.isSpread)
    {
        sumOverRanks(residual.data(), residual.size());
    }
    cellValues correction;
    iterate(depth + 1, correction, std::move(residual), coarseReduction, 2);
    for (int row = 0; row < n; ++row)
    {
        x(row) += correction(l.parent[row]);
    }

    l.halo.update(x);
    for (int row = n - 1; row >= 0; --row)
    {
        // The newest value comes last, so that the rest need not wait for it
        double sum = source(row) + earlier(row);
        for (int e = l.firstEntry[row + 1] - 1; e >= l.firstLater[row]; --e)
        {
            sum += m.pulls[e] * x(l.column[e]);
        }
        x(row) = m.perDiagonal[row] * sum;
    }
    return x;
}

label linkMultigrid::iterate(
    const std::size_t depth, cellValues& x, cellValues residual,
    const scalar reduction, const label mostSteps) const
{
    constexpr std::size_t nRemembered = 3;

    const linkLevels::level& l = shared_->levels[depth];
    const int n = l.nCells();
    if (depth + 1 == matrices_.size())
    {
        x = coarsest_.solve(Eigen::VectorXd(residual.transpose())).transpose();
        return 1;
    }
    const auto inAll = [&](const double part)
    { return l.isSpread ? sumOverRanks(part) : part; };
    const auto flat = [n](auto& values)
    { return Eigen::VectorXd::Map(values.data(), n); };
    const auto dot = [&](const cellValues& a, const cellValues& b)
    { return inAll(flat(a).dot(flat(b))); };
    const auto size = [&] { return inAll(flat(residual).lpNorm<1>()); };

    // The residual is kept orthogonal to the steps, as in conjugate gradients
    struct direction
    {
        cellValues step;
        cellValues effect;
        double energy;
    };
    std::deque<direction> older;
    x.setZero(1, n);
    const scalar goal = reduction * size();
    label nSteps = 0;
    while (nSteps < mostSteps && (nSteps == 0 || size() > goal))
    {
        cellValues step = cycle(depth, residual);
        cellValues effect = product(depth, step);
        for (const direction& old : older)
        {
            const double overlap = dot(old.step, effect) / old.energy;
            step -= overlap * old.step;
            effect -= overlap * old.effect;
        }
        const double energy = dot(step, effect);
        ++nSteps;
        if (!(energy > 0))
        {
            // Convection whose flux has sources, or rounding
            if (older.empty())
            {
                flat(x) += flat(step);
            }
            break;
        }
        const double amount = dot(step, residual) / energy;
        flat(x) += amount * flat(step);
        residual -= amount * effect;
        older.push_back({std::move(step), std::move(effect), energy});
        if (older.size() > nRemembered)
        {
            older.pop_front();
        }
    }
    return nSteps;
}

label linkMultigrid::solve(scalarField& x, const scalarField& source)
{
    cellValues solution;
    const label nSteps = iterate(
        0, solution, cellValues::Map(source.cdata(), 1, source.size()),
        tolerance_, maxIter_);
    std::copy_n(solution.data(), x.size(), x.begin());
    return nSteps;
}

} // namespace Foam
