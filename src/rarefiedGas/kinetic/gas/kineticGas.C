// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticGas.H"
#include "caseChecks.H"
#include "cellVelocities.H"
#include "checkpoint.H"
#include "dictionaryChecks.H"
#include "heatFluxChecks.H"
#include "memoryCheck.H"
#include "meshChecks.H"
#include "molecularModel.H"
#include "nodeKernels.H"
#include "obliqueFilter.H"
#include "selectVelocityGrid.H"
#include "openingChecks.H"
#include "sumOverRanks.H"

namespace Foam
{
namespace
{

// Moment errors at which a grid draws a warning, and is refused
constexpr scalar poorMomentError = 3e-3;
constexpr scalar uselessMomentError = 3e-2;

const char* const gridRemedy =
    "Use the velocityGrid type coarse, normal or fine in "
    "constant/boltzmannProperties. If the gas gets hotter, colder or faster "
    "than its boundaries, say so there in expectedRange.";

velocityRange selectRange(
    const kineticInput& input, const dictionary& expected,
    const checkpoint& start)
{
    checkKeywords(expected, {"Tmin", "Tmax", "speed"});
    const scalar temperature = input.gas().temperatureScale().value();
    const auto widened = [&](velocityRange range)
    {
        if (expected.found("Tmin"))
        {
            range.Tmin =
                min(range.Tmin, readPositive(expected, "Tmin") / temperature);
        }
        if (expected.found("Tmax"))
        {
            range.Tmax =
                max(range.Tmax, readPositive(expected, "Tmax") / temperature);
        }
        range.speed =
            max(range.speed,
                cmptMag(expected.getOrDefault<vector>("speed", vector::zero))
                    / input.gas().velocityScale().value());
        for (direction d = 0; d < 3; ++d)
        {
            range.even[d] = range.even[d] && range.speed[d] < 1e-12;
        }
        return range;
    };

    // A continued run keeps its grid and its time step
    const velocityRange needed = widened(input.boundaryRange());
    return start.found() && start.range().covers(needed)
               ? start.range()
               : widened(input.range());
}

} // namespace
} // namespace Foam

Foam::kineticGas::kineticGas(
    const kineticInput& input, const dictionary& controls,
    const checkpoint& start, bool steady, scalar schemeCopies)
    : input_(input), steady_(steady),
      range_(
          selectRange(input, subDictOrEmpty(controls, "expectedRange"), start)),
      grid_(
          selectVelocityGrid(subDictOrEmpty(controls, "velocityGrid"), range_)),
      moments_(grid_),
      collisionSettings_(subDictOrEmpty(controls, "collision")),
      force_(moments_, input.gas().force())
{
    if (input.gas().k() <= 0)
    {
        FatalErrorInFunction
            << "Entry 'Kn' of constant/gasProperties is 0." << nl
            << "The Boltzmann equation needs Kn > 0; snitSimpleFoam solves the "
            << "limit." << exit(FatalError);
    }
    requireForceAlongMirrors(cells().mesh(), input.gas().force());
    requireForceAlongAxis(cells().mesh(), input.gas().force());
    describeGrid(subDictOrEmpty(controls, "velocityGrid"));

    collisions_ = std::make_unique<collisionChoice>(
        controls, collisionSettings_,
        collisionSetting{
            moments_, range_, input.gas().k(), input.gas().viscosityExponent(),
            steady, &input.gas().molecules()},
        start.found() ? start.state() : dictionary::null);

    if (input.gas().molecules().isDiatomic())
    {
        rotation_ = std::make_unique<rotationalCollisions>(moments_);
    }
    reserveMemory(schemeCopies);
    transport_ = std::make_unique<kineticTransport>(
        cells(), moments_, range_, input.boundaries(), rotation_ != nullptr);
    describeBoundaries(input, *transport_);
    checkHeatFluxes(input, *transport_, steady);
    if (steady)
    {
        checkOpeningsDecide(input, *transport_);
        checkSteadyStateIsUnique(*transport_);
    }
    initialise(start);
    checkResolution(cells(), moments_.integrate(f()), input.gas().k());
}

void Foam::kineticGas::describeGrid(const dictionary& gridDict) const
{
    const auto& axes = grid_.axes();
    const scalar error = range_.momentError(grid_);
    Info << "Velocity grid: " << grid_.nNodes() << " nodes (" << grid_.nStored()
         << " stored) of " << axes[0].size() << " x " << axes[1].size() << " x "
         << axes[2].size() << " within the radius " << grid_.radius() << nl
         << "    moment error " << error << " for T/T0 from " << range_.Tmin
         << " to " << range_.Tmax << " and speeds up to " << mag(range_.speed)
         << " sqrt(2 R T0)" << endl;

    if (!(error < uselessMomentError))
    {
        FatalIOErrorInFunction(gridDict)
            << "Entry 'velocityGrid' is too small or too coarse for these "
            << "temperatures and speeds: it misses the moments of a Maxwellian "
            << "by " << error << '.' << nl << gridRemedy << exit(FatalIOError);
    }
    if (error > poorMomentError)
    {
        WarningInFunction << "The velocity grid misses the moments of a "
                          << "Maxwellian by up to " << error << '.' << nl
                          << "    " << gridRemedy << nl << endl;
    }
}

void Foam::kineticGas::reserveMemory(const scalar schemeCopies) const
{
    // In rows of the distribution: a boundary face has a ghost, two halves and
    // buffers or a Maxwellian; an oblique Maxwell wall has eight links a node
    scalar rows =
        (1 + schemeCopies + (steady_ && cells().wedge().exist() ? 0.5 : 0))
            * cells().nCells()
        + 100;
    for (const auto& patch : cells().patches())
    {
        const bool reflects =
            input_.boundaries()[patch.index].dict.size() > 1
            || input_.boundaries()[patch.index].dict.found("accommodation");
        rows += patch.size * (cells().nGhostLayers() + (reflects ? 19.0 : 6.0));
    }

    // The moment system has about twenty blocks a cell, and a Krylov basis
    const scalar nMoments =
        scalar(moments_.active().size() + (rotation_ ? 4 : 0));
    const scalar perCell = steady_ ? nMoments * (20 * nMoments + 100) : 0;

    checkMemory(
        sizeof(double)
                * (rows * grid_.size() * (rotation_ ? 2 : 1)
                   + (perCell + 300) * cells().nCells())
            + collisions_->model().memory() + 60e6,
        "It goes as cells times velocity nodes. Use fewer cells, a coarser "
        "velocityGrid or a smaller steady/history in "
        "constant/boltzmannProperties, or more machines.");
}

void Foam::kineticGas::initialise(const checkpoint& start)
{
    const gasProperties& gas = input_.gas();
    if (start.found())
    {
        start.readDistribution(moments_, f());
        collisions().restore(start.state());
        changes_ = start.changes(*this);
        if (!changes_.empty())
        {
            Info << "Changed since the checkpoint: " << flatOutput(changes_)
                 << endl;
        }
    }
    else
    {
        moments_.setMaxwellian(f(), input_.initial());
    }
    const momentRows moments = moments_.integrate(f());
    checkStates(velocityMoments::states(moments));

    // Without a word from gasProperties, a start keeps its mass, unless it is
    // snitSimpleFoam's (with TH), whose density meets the mass only roughly
    const fvMesh& mesh = cells().mesh();
    const bool fromKGF = IOobject("TH", mesh.time().timeName(), mesh)
                             .typeHeaderOk<volScalarField>(true);
    const bool ownStart = start.found() || (input_.givesDensity() && !fromKGF);
    meanDensity_ = gas.givesMeanDensity() || !ownStart ? gas.meanDensity()
                                                       : meanDensity(moments);

    // The pressure of a march is given at its beginning only
    const scalar factor = massCorrection(moments);
    const bool continued =
        start.found()
        && ((gas.fixesPressure() && !changes_.found("pressure"))
            || mag(factor - 1) < 1e-8);
    if (!continued)
    {
        kernels::combine(f(), factor, f(), 0, f());
        range_.rhoMax *= factor;
        if (mag(factor - 1) > 1e-8)
        {
            Info << "Scaled the density by " << factor
                 << " to meet constant/gasProperties" << endl;
        }
    }
}

bool Foam::kineticGas::isNearContinuum()
{
    // Of the mesh's width, and of the thermal speed
    constexpr scalar longestPath = 0.1;
    constexpr scalar fastest = 0.3;

    const stateRows states = velocityMoments::states(moments_.integrate(f()));
    const scalar path = cells().mean(
        [&](const int cell) { return collisions().freePath(states[cell]); });
    return path < longestPath * cells().width()
           && mag(range_.speed) < fastest * std::sqrt(range_.Tmin)
           && input_.pressureDrive() < fastest;
}

void Foam::kineticGas::adaptTransport(const momentRows& moments)
{
    if (steady_)
    {
        transport_->adapt(moments, collisions());
    }
}

Foam::flowMoments Foam::kineticGas::presentMoments()
{
    const momentRows cellMoments = moments_.integrate(f());
    adaptTransport(cellMoments);
    const momentRows faces = transport_->boundaryMoments();
    std::vector<scalar> wallT(faces.size(), 0);
    for (const auto& patch : cells().patches())
    {
        for (int i = 0;
             input_.boundaries()[patch.index].isWall && i < patch.size; ++i)
        {
            wallT[patch.start + i] =
                transport_->condition(patch.index).states()[i].T;
        }
    }
    flowMoments results{
        cellMoments, faces, wallWork(faces), transport_->sideMassFlows(),
        wallT};
    if (steady_)
    {
        results.velocities = cellVelocities(
            cells(), transport_->faces(), cellMoments, results.massFlows);
        const stateRows states = velocityMoments::states(cellMoments);
        const obliqueFilter filter(*transport_, states, collisions());
        filter.filterCells(results.velocities);
        filter.filterWalls(results.faces);
    }
    return results;
}

std::vector<Foam::scalar>
Foam::kineticGas::wallWork(const momentRows& faces) const
{
    std::vector<scalar> work(faces.size(), 0);
    for (const auto& patch : cells().patches())
    {
        for (int i = 0;
             input_.boundaries()[patch.index].isWall && i < patch.size; ++i)
        {
            const int face = patch.start + i;
            work[face] = vector(normalised(cells().boundaryArea(face)))
                         & gasState(faces[face]).momentumFlux()
                         & transport_->condition(patch.index).states()[i].U;
        }
    }
    return work;
}

void Foam::kineticGas::moveBoundaries(const scalar time)
{
    for (const auto& patch : cells().patches())
    {
        if (input_.varying().found(patch.index))
        {
            boundaryData data = input_.boundaries()[patch.index];
            data.states = input_.source(patch.index).statesAt(time);
            data.heatFluxes = input_.source(patch.index).heatFluxesAt(time);
            for (gasState& state : data.states)
            {
                state.U = cells().thin().alongMirrors(state.U);
            }
            requireOnGrid(data, time);
            transport_->moveBoundary(patch, data);
        }
    }
}

void Foam::kineticGas::requireOnGrid(
    const boundaryData& data, const scalar time) const
{
    // The times at which the range was surveyed may have missed a short pulse
    velocityRange now = range_;
    for (const gasState& state : data.states)
    {
        now.include(
            data.givesT && state.rho > 0 ? state
                                         : gasState(0, state.U, now.Tmin));
    }
    for (direction d = 0; d < 3; ++d)
    {
        now.even[d] = now.even[d] && now.speed[d] < 1e-12;
    }
    if (!range_.covers(now))
    {
        FatalErrorInFunction
            << "At the time " << time << " patch " << data.name
            << " leaves the range that the velocity grid was chosen for." << nl
            << "Give its extremes in expectedRange of "
            << "constant/boltzmannProperties." << exit(FatalError);
    }
}

Foam::scalar Foam::kineticGas::meanDensity(const momentRows& moments) const
{
    return cells().mean([&](int cell)
                        { return moments[cell][monomial::unit]; });
}

Foam::scalar Foam::kineticGas::massCorrection(const momentRows& moments) const
{
    if (!transport_->closed())
    {
        return 1;
    }
    if (input_.gas().fixesPressure())
    {
        return input_.gas().pressure()
               / cells().mean([&](int cell)
                              { return gasState(moments[cell]).p(); });
    }
    return meanDensity_ / meanDensity(moments);
}

bool Foam::kineticGas::isSound(const stateRows& states)
{
    const auto bad = std::count_if(
        states.begin(), states.end(),
        [](const gasState& s)
        {
            return !(
                s.rho > 0 && s.T > 0 && s.Trot >= 0 && s.p() < 1e12
                && mag(s.U) < 1e6);
        });

    return sumOverRanks(scalar(bad)) == 0;
}

void Foam::kineticGas::checkStates(const stateRows& states) const
{
    if (!isSound(states))
    {
        FatalErrorInFunction
            << "The run has diverged: the density or the temperature is no "
            << "longer positive and finite." << nl
            << (steady_ ? "Check the start fields"
                        : "Lower march/maxCo in constant/boltzmannProperties")
            << ", and check the mesh (checkMesh) and the velocity grid. "
            << "Results written before are kept." << exit(FatalError);
    }
}

void Foam::kineticGas::checkGridAgainst(const momentRows& moments) const
{
    // The states that ask most: the coldest, the hottest and the fastest
    const stateRows states = velocityMoments::states(moments);
    scalar error = 0;
    const auto tryLargest = [&](const auto measure)
    {
        const auto state = std::max_element(
            states.begin(), states.end(),
            [&](const gasState& a, const gasState& b)
            { return measure(a) < measure(b); });
        if (state != states.end())
        {
            error = max(error, grid_.momentError(state->T, state->U));
        }
    };
    tryLargest([](const gasState& s) { return -s.T; });
    tryLargest([](const gasState& s) { return s.T; });
    tryLargest([](const gasState& s) { return mag(s.U); });
    reduce(error, maxOp<scalar>());

    scalar hottest = 0;
    for (const gasState& state : states)
    {
        hottest = max(hottest, state.overallT());
    }
    input_.gas().checkVibration(
        returnReduce(hottest, maxOp<scalar>())
        * input_.gas().temperatureScale().value());

    if (error > max(poorMomentError, 2 * range_.momentError(grid_)))
    {
        WarningInFunction
            << "The gas has left the range of the velocity grid, which now "
            << "misses its moments by " << error << '.' << nl << "    "
            << gridRemedy << nl << endl;
    }
}
