// SPDX-License-Identifier: GPL-3.0-or-later

#include "gridRange.H"
#include "checkpoint.H"
#include "dictionaryChecks.H"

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

} // namespace
} // namespace Foam

Foam::velocityRange Foam::selectRange(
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

void Foam::describeGrid(
    const velocityGrid& grid, const velocityRange& range,
    const dictionary& gridDict)
{
    const auto& axes = grid.axes();
    const scalar error = range.momentError(grid);
    Info << "Velocity grid: " << grid.nNodes() << " nodes (" << grid.nStored()
         << " stored) of " << axes[0].size() << " x " << axes[1].size() << " x "
         << axes[2].size() << " within the radius " << grid.radius() << nl
         << "    moment error " << error << " for T/T0 from " << range.Tmin
         << " to " << range.Tmax << " and speeds up to " << mag(range.speed)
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

void Foam::requireOnGrid(
    const velocityRange& range, const boundaryData& data, const scalar time)
{
    // The times at which the range was surveyed may have missed a short pulse
    velocityRange now = range;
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
    if (!range.covers(now))
    {
        FatalErrorInFunction
            << "At the time " << time << " patch " << data.name
            << " leaves the range that the velocity grid was chosen for." << nl
            << "Give its extremes in expectedRange of "
            << "constant/boltzmannProperties." << exit(FatalError);
    }
}

void Foam::warnIfOffGrid(
    const velocityGrid& grid, const velocityRange& range,
    const stateRows& states)
{
    // The states that ask most: the coldest, the hottest and the fastest
    scalar error = 0;
    const auto tryLargest = [&](const auto measure)
    {
        const auto state = std::max_element(
            states.begin(), states.end(),
            [&](const gasState& a, const gasState& b)
            { return measure(a) < measure(b); });
        if (state != states.end())
        {
            error = max(error, grid.momentError(state->T, state->U));
        }
    };
    tryLargest([](const gasState& s) { return -s.T; });
    tryLargest([](const gasState& s) { return s.T; });
    tryLargest([](const gasState& s) { return mag(s.U); });
    reduce(error, maxOp<scalar>());

    if (error > max(poorMomentError, 2 * range.momentError(grid)))
    {
        WarningInFunction
            << "The gas has left the range of the velocity grid, which now "
            << "misses its moments by " << error << '.' << nl << "    "
            << gridRemedy << nl << endl;
    }
}
