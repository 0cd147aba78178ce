// SPDX-License-Identifier: GPL-3.0-or-later

#include "gridRange.H"
#include "checkpoint.H"
#include "dictionaryChecks.H"
#include "flightSurvey.H"
#include "collisionChoice.H"
#include "wallScattering.H"

namespace Foam
{
namespace
{

// Moment errors at which a grid draws a warning, and is refused
constexpr scalar poorMomentError = 3e-3;
constexpr scalar uselessMomentError = 3e-2;

const char* const gridRemedy =
    "Use the velocityGrid type coarse, normal or fine in "
    "constant/boltzmannProperties.";

//- A user's own type may count on the grid's axes
bool takesSpheres(const word& type, const dictionary& dict)
{
    // Under this accommodation, interpolation would widen the kernel
    constexpr scalar least = 0.3;

    if (type == "cercignaniLampisWall")
    {
        const wallScattering wall = wallScattering::read(dict, 0);
        return min(wall.normal, 1 - mag(1 - wall.tangential)) >= least;
    }
    return wordList{"diffuseWall",    "maxwellWall",   "reservoir",
                    "farField",       "vacuum",        "outflow",
                    "staticPressure", "totalPressure", "velocityInlet",
                    "massFlowInlet"}
        .found(type);
}

//- Empty if every part of the case can work on a spherical grid
std::string againstSpheres(
    const kineticInput& input, const dictionary& controls, const bool steady)
{
    for (const auto& patch : input.cells().patches())
    {
        const boundaryData& data = input.boundaries()[patch.index];
        const word type =
            data.dict.getOrDefault<word>("type", data.defaultType);
        if (patch.kind == patchKind::physical && !takesSpheres(type, data.dict))
        {
            return "the type " + type + " of patch " + data.name;
        }
    }
    return input.gas().force() != vector::zero
               ? "the force"
               : collisionChoice::againstSpheres(controls, steady);
}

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

Foam::flightPaths Foam::surveyFlights(
    const kineticInput& input, const dictionary& controls, const bool steady)
{
    flightPaths paths = flightSurvey(input).paths();
    paths.againstSpheres = againstSpheres(input, controls, steady);
    paths.marches = !steady;

    // Of the pressure. More drives the gas faster than the range foresees.
    constexpr scalar gentle = 0.3;

    // A degree that the user gives may be more than those resolve
    paths.takesLeanAxes =
        steady && paths.againstSpheres.empty() && input.pressureDrive() < gentle
        && !input.cells().hasTurnedPatches()
        && !subDictOrEmpty(controls, "collision").found("degree");
    return paths;
}

Foam::gridChoice Foam::selectGrid(
    const kineticInput& input, const dictionary& controls,
    const checkpoint& start, const bool steady)
{
    const dictionary& dict = subDictOrEmpty(controls, "velocityGrid");
    velocityRange range =
        selectRange(input, subDictOrEmpty(controls, "expectedRange"), start);
    const flightPaths paths = surveyFlights(input, controls, steady);

    // A march that a release began goes on as it would have
    if (!steady && start.found()
        && dict.getOrDefault<word>("shape", "automatic") != "spherical")
    {
        const velocityGrid plain = selectVelocityGrid(dict, range);
        if (start.hasGrid(velocityMoments(plain)))
        {
            return {range, plain, paths};
        }
    }
    range.expandedT = paths.cooling * range.Tmin;

    // Nor is a stored distribution interpolated only to save nodes
    if (start.found() && paths.takesLeanAxes)
    {
        flightPaths asStored(paths);
        asStored.takesLeanAxes = false;
        const velocityGrid ample = selectVelocityGrid(dict, range, asStored);
        if (start.hasGrid(velocityMoments(ample)))
        {
            return {range, ample, asStored};
        }
    }
    return {range, selectVelocityGrid(dict, range, paths), paths};
}

void Foam::describeGrid(
    const velocityGrid& grid, const velocityRange& range,
    const dictionary& gridDict)
{
    const auto& axes = grid.axes();
    const scalar error = range.momentError(grid);
    Info << "Velocity grid: " << grid.nNodes() << " nodes (" << grid.nStored()
         << " stored) of ";
    if (const sphericalLattice* spheres = grid.spheres())
    {
        Info << label(spheres->speeds().size()) << " speeds up to "
             << spheres->speeds().back().x << " in " << spheres->nDirections()
             << " directions" << nl;
    }
    else
    {
        Info << axes[0].size() << " x " << axes[1].size() << " x "
             << axes[2].size() << " within the radius " << grid.radius() << nl;
    }
    Info << "    moment error " << error << " for T/T0 from " << range.Tmin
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
            data.emitsAtItsT(state) ? state : gasState(0, state.U, now.Tmin));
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
