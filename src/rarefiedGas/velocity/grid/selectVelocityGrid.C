// SPDX-License-Identifier: GPL-3.0-or-later

#include "selectVelocityGrid.H"
#include "dictionaryChecks.H"
#include "dictionary.H"
#include "fitSpheres.H"
#include "leanAxes.H"
#include "nearestAxis.H"
#include "scalarList.H"

namespace Foam
{
namespace
{

constexpr label minHalfSize = 3;
constexpr label maxHalfSize = 100;

//- Spacings are in thermal speeds of the coldest gas
struct resolution
{
    scalar radiusSqr;   // Over the highest temperature
    scalar spacing;     // At zero, on an axis that faces no wall
    scalar wallSpacing; // The same where walls face several axes
    scalar grazing;     // The same on the one axis that all walls face
    scalar stretch;
    sphereResolution spheres;
    label gaussNodes; // The least, of a half axis along which the gas varies
    int degree;       // That those resolve, in a gas near equilibrium
};

constexpr resolution coarse{14, 0.55, 0.2, 0.12, 0.18, {6, 3, 1.5, 1e-4, 3e-2},
                            6,  12};
constexpr resolution normal{19.5, 0.42, 0.1, 0.04, 0.16, {8, 3, 1, 5e-7, 3e-3},
                            8,    16};
constexpr resolution fine{
    21.5, 0.32, 0.06, 0.02, 0.125, {10, 4, 0.65, 1e-7, 3e-4}, 11, 16};
constexpr resolution finest{
    23, 0.25, 0.035, 0.01, 0.1, {12, 5, 0.45, 3e-8, 3e-5}, 15, 16};

//- On a wedge the radial and the azimuthal speed turn into each other, and both
//  get the finer of their axes. Else a gas at rest would not stay so.
velocityGrid gridFor(
    const velocityRange& range, velocityGrid::axisList axes,
    const scalar radius)
{
    if (range.wedge.exist())
    {
        velocityAxis& radial = axes[range.wedge.radial];
        velocityAxis& azimuthal = axes[range.wedge.azimuthal];
        if (radial.size() < azimuthal.size())
        {
            radial = azimuthal;
        }
        azimuthal = radial;
    }
    return {axes, radius, range.even, range.wedge};
}

scalar radiusFor(const scalar radiusSqr, const velocityRange& range)
{
    return max(
        std::sqrt(radiusSqr * range.stagnationTemperature()),
        std::sqrt(radiusSqr * range.Tmax) + 0.6 * mag(range.speed));
}

//- The spacing at zero that the passages along the other axes ask for
scalar spacingForPassages(const direction d, const flightPaths& paths)
{
    constexpr scalar perAngle = 0.7;

    scalar least = GREAT;
    for (const auto& [isSlit, axis, angle] : paths.passages)
    {
        if (isAlongAxis(axis, angle) && (nearestAxis(axis) == d) == isSlit)
        {
            least = min(least, angle);
        }
    }
    return perAngle * least;
}

[[noreturn]] void
refuseRange(const velocityRange& range, const dictionary& dict)
{
    FatalIOErrorInFunction(dict)
        << "No velocity grid of type "
        << dict.getOrDefault<word>("type", "normal")
        << " covers temperatures from " << range.Tmin << " to " << range.Tmax
        << " and speeds of " << mag(range.speed) << " (reference units)." << nl
        << "Check the temperatures and velocities in T and U."
        << exit(FatalIOError);
    std::abort();
}

//- A fast or an expanding gas has narrow peaks far from zero
bool takesLeanAxes(const velocityRange& range, const flightPaths& paths)
{
    // In thermal speeds
    constexpr scalar fast = 0.5;

    return paths.takesLeanAxes && !range.wedge.exist() && range.expandedT == 0
           && mag(range.speed) < fast * std::sqrt(range.Tmin);
}

//- The moment error that they may have
scalar leanError(const resolution& level, const flightPaths& paths)
{
    // Under this Kn it must fall as the speed of a thermal flow does
    constexpr scalar slow = 0.01;

    return level.spheres.momentError * min(paths.Kn / slow, 1.0);
}

//- That the lean axes must resolve
int degreeFor(
    const resolution& level, const velocityRange& range,
    const flightPaths& paths)
{
    // Beyond this ratio of temperatures the gas needs the whole degree
    constexpr scalar near = 1.8;
    constexpr int whole = 16;

    return paths.isAllSquare() && range.Tmax < near * range.Tmin ? level.degree
                                                                 : whole;
}

//- Gauss's rule, unless it takes more nodes than this axis has
velocityAxis leanerThan(
    const velocityAxis& axis, const axisDemand& demand, const resolution& level,
    const bool varies)
{
    return fitGaussAxis(
               demand,
               varies ? velocityAxis::span::halves : velocityAxis::span::whole,
               varies ? level.gaussNodes : level.gaussNodes * 2 / 3,
               axis.halfSize())
        .value_or(axis);
}

velocityGrid fittedAxes(
    const resolution& level, const velocityRange& range,
    const flightPaths& paths, const dictionary& dict)
{
    const scalar cold = std::sqrt(range.Tmin);
    velocityGrid::axisFlags facesWall = range.facesWall;
    if (range.wedge.exist())
    {
        // Near the axis f jumps at the slowest of these speeds, as at a wall
        facesWall[range.wedge.radial] = true;
        facesWall[range.wedge.azimuthal] = true;
    }
    const label nWallAxes = facesWall[0] + facesWall[1] + facesWall[2];

    // Refine and widen until the moments are as good as the level promises
    for (label attempt = 0; attempt < 20; ++attempt)
    {
        const scalar scale = std::pow(0.95, attempt);
        const scalar radius = radiusFor(level.radiusSqr + 0.3 * attempt, range);

        velocityGrid::axisList axes;
        for (direction d = 0; d < 3; ++d)
        {
            // A cold stream must be resolved where it lies
            const scalar stretch =
                level.stretch / (1 + 0.3 * range.speed[d] / cold);
            const scalar spacing = level.spacing;
            const scalar atZero =
                min(!facesWall[d]    ? spacing
                    : nWallAxes == 1 ? level.grazing
                                     : level.wallSpacing,
                    level.spheres.coarseness * spacingForPassages(d, paths));
            axes[d] = velocityAxis::stretched(
                scale * spacing * cold, scale * stretch, atZero / spacing,
                radius);

            // A gap needs the crowding at zero, and an oblique wall, whose jump
            // cuts through the nodes, the midpoint rule's closer ones
            if (takesLeanAxes(range, paths) && paths.isSquare[d]
                && atZero >= level.wallSpacing)
            {
                axes[d] = leanerThan(
                    axes[d],
                    {range, d, std::pow(0.5, attempt) * leanError(level, paths),
                     degreeFor(level, range, paths)},
                    level, paths.varies[d]);
            }
        }
        if (max(axes[0].halfSize(), max(axes[1].halfSize(), axes[2].halfSize()))
            > maxHalfSize)
        {
            break;
        }
        velocityGrid grid = gridFor(range, axes, radius);

        // Gauss's rules have that much accuracy to spare
        if (takesLeanAxes(range, paths) && paths.isAllSquare())
        {
            grid = trimmed(grid, range, leanError(level, paths));
        }
        if (range.momentError(grid) < level.spheres.momentError
            && (range.expansionError(grid) < 10 * level.spheres.expansionError
                || attempt >= 15))
        {
            return grid;
        }
    }
    refuseRange(range, dict);
}

velocityGrid fittedGrid(
    const resolution& level, const velocityRange& range,
    const flightPaths& paths, const dictionary& dict)
{
    checkKeywords(dict, {"type", "shape"});
    const word shape = readChoice(
        dict, "shape", {"automatic", "cartesian", "spherical"}, "automatic");
    if (shape == "spherical" && !paths.againstSpheres.empty())
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'shape' is spherical, but "
            << paths.againstSpheres.c_str() << " needs a Cartesian grid." << nl
            << "Remove the entry." << exit(FatalIOError);
    }
    if (shape == "cartesian"
        || (shape == "automatic" && !needsSpheres(paths, range)))
    {
        return fittedAxes(level, range, paths, dict);
    }
    const auto spheres = fitSpheres(level.spheres, range, paths);
    if (!spheres)
    {
        refuseRange(range, dict);
    }

    // The box holds only what is smooth
    const scalar stretch =
        level.stretch / (1 + 0.3 * mag(range.speed) / std::sqrt(range.Tmin));
    const scalar spacing = level.spacing * std::sqrt(range.inBox().Tmin);

    // Interpolation takes a layer of nodes from its edge
    const scalar radius = radiusFor(level.radiusSqr + 3, range);
    const velocityAxis axis =
        velocityAxis::stretched(spacing, stretch, 1, radius);
    return {{axis, axis, axis}, radius, range.even, range.wedge, spheres};
}

void checkHalfSize(const dictionary& dict, const word& key, const label n)
{
    if (n < minHalfSize || n > maxHalfSize)
    {
        FatalIOErrorInFunction(dict)
            << "Entry '" << key << "' gives " << n << " nodes per half axis."
            << nl << "Give between " << minHalfSize << " and " << maxHalfSize
            << '.' << exit(FatalIOError);
    }
}

velocityAxis readCells(const dictionary& dict, const word& key)
{
    const auto widths = dict.get<scalarList>(key);
    checkHalfSize(dict, key, widths.size());
    if (*std::min_element(widths.begin(), widths.end()) < 1e-4)
    {
        FatalIOErrorInFunction(dict)
            << "Entry '" << key << "' lists the widths of cells." << nl
            << "Make each at least 1e-4." << exit(FatalIOError);
    }
    return velocityAxis::cells({widths.begin(), widths.end()});
}

velocityAxis readAxis(const dictionary& dict, const word& type, scalar radius)
{
    const auto n = dict.get<label>("nodes");
    checkHalfSize(dict, "nodes", n);
    if (type == "uniform")
    {
        return velocityAxis::uniform(n, radius);
    }

    const scalar stretch = readPositive(dict, "stretch");
    if (stretch > 0.5)
    {
        FatalIOErrorInFunction(dict)
            << "Entry 'stretch' is " << stretch
            << ", too much to integrate a Maxwellian." << nl
            << "Give at most 0.5; 0.13 is usual." << exit(FatalIOError);
    }
    return velocityAxis::stretched(
        radius * stretch / std::sinh(stretch * n), stretch, 1, radius);
}

} // namespace
} // namespace Foam

Foam::velocityGrid
Foam::selectVelocityGrid(const dictionary& dict, const velocityRange& range)
{
    return selectVelocityGrid(dict, range, {});
}

Foam::velocityGrid Foam::selectVelocityGrid(
    const dictionary& dict, const velocityRange& range,
    const flightPaths& paths)
{
    using axis = velocityAxis;
    const auto type = dict.getOrDefault<word>("type", "normal");
    const auto cubic = [&](const axis& a, scalar radius) {
        return gridFor(range, {a, a, a}, radius);
    };
    const auto wallNormalY = [&](const axis& xz, const axis& y, scalar radius) {
        return gridFor(range, {xz, y, xz}, radius);
    };

    if (type == "uniform" || type == "stretched")
    {
        wordList keys{"type", "radius", "nodes"};
        if (type == "stretched")
        {
            keys.append("stretch");
        }
        checkKeywords(dict, keys);
        const scalar radius = readPositive(dict, "radius");
        return cubic(readAxis(dict, type, radius), radius);
    }
    if (type == "cells")
    {
        checkKeywords(dict, {"type", "radius", "x", "y", "z"});
        return gridFor(
            range,
            {readCells(dict, "x"), readCells(dict, "y"), readCells(dict, "z")},
            readPositive(dict, "radius"));
    }

    const wordList types{"M1",      "M2",        "M3",   "M4",
                         "coarse",  "normal",    "fine", "finest",
                         "uniform", "stretched", "cells"};
    if (!types.found(type))
    {
        unknownChoice(dict, "type", type, types);
    }
    if (type[0] != 'M')
    {
        return fittedGrid(
            type == "coarse"   ? coarse
            : type == "fine"   ? fine
            : type == "finest" ? finest
                               : normal,
            range, paths, dict);
    }
    checkKeywords(dict, wordList(1, word("type")));

    if (type == "M1")
    {
        return cubic(axis::uniform(8, 4.25), 4.25);
    }
    if (type == "M2")
    {
        // The ratio is the one that gives the paper's count and moment errors
        return wallNormalY(
            axis::hermite(11, 5.3), axis::geometric(26, 1.24, 5.3), 5.3);
    }
    if (type == "M3")
    {
        return wallNormalY(
            axis::quadratic(12, 0.05, 4.5), axis::quadratic(15, 0.005, 4.5),
            4.5);
    }
    return cubic(axis::quadratic(16, 0.1, 8), 8);
}

Foam::word Foam::finerGridType(const word& type)
{
    const wordList types{"coarse", "normal", "fine", "finest", "finest"};
    return types.found(type) ? types[types.find(type) + 1] : word::null;
}
