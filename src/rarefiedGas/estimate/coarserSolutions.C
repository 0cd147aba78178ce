// SPDX-License-Identifier: GPL-3.0-or-later

#include "coarserSolutions.H"
#include "thrownErrors.H"
#include "meshCorners.H"

namespace Foam
{
namespace
{

//- While it lives, the log is silent and a fatal error is an exception
class sideRun
{
    const int level_ = std::exchange(messageStream::level, 0);
    const thrownErrors thrown_{};

public:
    sideRun() = default;
    sideRun(const sideRun&) = delete;

    ~sideRun() { messageStream::level = level_; }
};

label cellsOf(const fvMesh& mesh)
{
    return returnReduce(mesh.nCells(), sumOp<label>());
}

} // namespace
} // namespace Foam

std::string Foam::faultOf(const std::function<bool()>& solve)
{
    const sideRun quiet;
    try
    {
        return solve() ? "" : "it does not converge";
    }
    catch (const error& fault)
    {
        return fault.message().substr(0, fault.message().find('\n'));
    }
}

Foam::coarserSolutions::coarserSolutions(
    const estimatedSolver& solver, const loadErrors& loads, const fvMesh& first,
    const scalarField& firstLoads)
    : solver_(solver), loads_(loads), first_(first), last_(firstLoads)
{
}

bool Foam::coarserSolutions::addStep(
    const coarserMesh::step kind, meshErrorField* field)
{
    // A step that leaves more of the cells has found nothing to coarsen
    constexpr scalar mostLeft = 0.9;

    const label before = cellsOf(lastMesh());
    const scratchCase& next = cases_.emplace_back(
        lastMesh(), kind, solved_ ? &cases_.back().coarser() : nullptr);
    const label nCells = cellsOf(next.mesh());
    if (nCells > mostLeft * before)
    {
        cases_.pop_back();
        return false;
    }
    const auto read = [&]
    {
        last_ = loads_.loadsOn(next.mesh());
        if (field)
        {
            field->add(next.coarser());
        }
    };
    fault_ = faultOf([&] { return solver_.solve(next.mesh(), read); });
    Info << "    on " << nCells
         << " cells: " << (fault_.empty() ? "solved" : fault_).c_str() << endl;
    solved_ = fault_.empty() ? &next.mesh() : solved_;
    return fault_.empty();
}

Foam::levelChange Foam::coarserSolutions::addLevel(meshErrorField* field)
{
    using step = coarserMesh::step;

    levelChange sum;
    scalarField before(last_);
    const auto addChange = [&]
    {
        sum.net.resize(last_.size(), 0);
        sum.size.resize(last_.size(), 0);
        sum.net += last_ - before;
        sum.size += mag(last_ - before);
        before = last_;
    };
    const label dimension = first_.nGeometricD();
    const auto nSimplices = [&]
    { return scalar(meshCorners(lastMesh()).nSimplices()); };
    const scalar nBefore = dimension > 1 ? nSimplices() : 0;
    for (label i = 1; fault_.empty() && nBefore > 0 && i < dimension
                      && addStep(step::collapse, field);
         ++i)
    {
        addChange();
    }
    if (!sum.size.empty())
    {
        // At the second order, twice the size changes a load by three times its
        // error. A last level gives that error itself.
        hasNextLevel_ = dimension == 2;
        const scalar weight =
            (hasNextLevel_ ? 3 : 1)
            / (std::pow(nBefore / nSimplices(), 2.0 / dimension) - 1);
        sum.net *= weight;
        sum.size *= weight;
    }
    for (label i = 0;
         fault_.empty() && i < dimension
         && addStep(i == 0 ? step::firstPairing : step::nextPairing, field);
         ++i)
    {
        addChange();
    }
    return sum;
}

Foam::scalarField Foam::coarserSolutions::improveGrid()
{
    scalarField changes;
    const auto read = [&] { changes = mag(loads_.loadsOn(*solved_) - last_); };
    if (solved_)
    {
        const std::string fault =
            faultOf([&] { return solver_.solveOnBetterGrid(*solved_, read); });
        Info << "    on " << cellsOf(*solved_)
             << " cells and a better velocity "
             << "grid: " << (fault.empty() ? "solved" : fault).c_str() << endl;
    }
    return changes;
}
