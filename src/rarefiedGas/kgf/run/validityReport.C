// SPDX-License-Identifier: GPL-3.0-or-later

#include "validityReport.H"

#include "fvMesh.H"
#include "mathematicalConstants.H"
#include "openingGap.H"
#include "sumOverRanks.H"
#include "unitConversion.H"

namespace Foam
{

namespace
{

//- The larger principal curvature, by size
scalar sharpest(const symmTensor& curvature)
{
    const scalar mean = tr(curvature) / 2;
    return mag(mean) + sqrt(max(magSqr(curvature) / 2 - sqr(mean), 0));
}

scalar
freePathAt(const kgfProblem& problem, const kgfState& state, const scalar T)
{
    return 2 / sqrt(constant::mathematical::pi) * problem.gas.k() / state.p0
           * problem.transport.freePath(T);
}

//- Of the walls and openings; 0 if it is only rounding
scalar temperatureRange(const kgfProblem& problem, const kgfState& state)
{
    const scalar lowest = min(problem.boundaries.lowestT, gMin(state.wallT));
    const scalar highest = max(problem.boundaries.highestT, gMax(state.wallT));

    // A wall that follows the gas has the error of the iteration
    const scalar rounding = problem.boundaries.hasHeatFluxWalls ? 1e-6 : 1e-9;
    return highest > (1 + rounding) * lowest ? highest - lowest : 0;
}

point centreOf(const cellLinks& links, const label link)
{
    return links.mesh().cellCentres()[links.owner()[link]]
           + links.delta()[link];
}

} // namespace

void validityReport::peak::consider(const scalar candidate, const point& where)
{
    if (candidate > value)
    {
        value = candidate;
        position = where;
    }
}

void validityReport::peak::overAllRanks()
{
    std::tie(value, position) = largestOverRanks(value, position);
}

validityReport::validityReport(const kgfProblem& problem, const kgfState& state)
    : validityReport(
        problem, state, knudsenLayer(problem, state.p0, state.layerT))
{
}

validityReport::validityReport(
    const kgfProblem& problem, const kgfState& state, const knudsenLayer& layer)
    : omissions_(problem.omissions),
      isHeated_(temperatureRange(problem, state) > 0)
{
    // Without jump and slip, the errors are of first order in Kn
    const scalar Kn = problem.model.hasJumps() ? 0.1 : 0.015;
    peaks_ = {
        {"local Knudsen number by temperature gradient", Kn},
        {"local Knudsen number by wall curvature", Kn},
        {"local Knudsen number by gap between walls", Kn},
        {"Mach number", 0.3},
        {"relative pressure difference", 0.1},
        {"work of the walls over the heat flow", 0.05},
        {"angle of a sharp or free edge that exchanges heat, in degrees", 15},
        {"step in the wall temperature, over its range", 0.04},
        // What the theory leaves out is about the square of this
        {"change of a wall's force by jump and slip", 0.33}};

    // In the continuum limit the theory holds right up to any edge
    if (problem.gas.k() > 0)
    {
        considerGas(problem, state, layer);
        considerWalls(problem, state);
        considerOpenings(problem, state);
        considerEdges(problem, state);
    }
    for (peak& one : peaks_)
    {
        one.overAllRanks();
    }
}

void validityReport::considerGas(
    const kgfProblem& problem, const kgfState& state, const knudsenLayer& layer)
{
    const cellLinks& links = problem.links;
    const scalar heatCapacity = problem.gas.molecules().heatCapacity();
    const scalar speed = problem.gas.k() / state.p0;

    peak highest{"", 0, -GREAT};
    scalar lowest = GREAT;
    const auto considerNode =
        [&](const label node, const point& where, const bool hasPressure)
    {
        const scalar T = state.T[node];
        peaks_[gradientKn].consider(
            freePathAt(problem, state, T) * mag(state.gradTheta[node])
                / (state.thetaPerT[node] * T),
            where);
        peaks_[machNumber].consider(
            speed * mag(state.u[node]) / soundSpeed(T, heatCapacity), where);
        if (hasPressure)
        {
            highest.consider(state.pressure[node], where);
            lowest = min(lowest, state.pressure[node]);
        }
    };

    const pointField& centres = links.mesh().cellCentres();
    forAll(centres, cell)
    {
        considerNode(cell, centres[cell], true);
        peaks_[gapKn].consider(
            freePathAt(problem, state, state.T[cell]) / layer.gapAt(cell),
            centres[cell]);
    }
    for (label link = links.nInterior(); link < links.size(); ++link)
    {
        const label open = link - links.openLink(0);
        considerNode(
            links.neighbour()[link], centreOf(links, link),
            open >= 0 && !problem.boundaries.fixesU[open]);
    }
    peaks_[pressureDifference].consider(
        2 * sqr(speed)
            * (highest.value - returnReduce(lowest, minOp<scalar>())),
        highest.position);
}

void validityReport::considerWalls(
    const kgfProblem& problem, const kgfState& state)
{
    const cellLinks& links = problem.links;
    const kgfBoundaries& walls = problem.boundaries;
    const slipCoefficients& c = problem.model.coefficients;
    const scalar range = temperatureRange(problem, state);
    const vectorField gradTB(problem.walls.gradient(state.wallT));

    peak work{"", 0};
    scalar allWork = 0;
    scalar allHeat = 0;
    forAll(state.wallT, face)
    {
        const label link = links.wallLink(face);
        const label node = links.neighbour()[link];
        const point where = centreOf(links, link);
        const scalar local = freePathAt(problem, state, state.layerT[face]);
        peaks_[curvatureKn].consider(
            local * sharpest(problem.walls.curvature()[face]), where);

        // A weak drive is no better described than a strong one of its shape
        peaks_[gradientKn].consider(
            range > 0 ? local * mag(gradTB[face]) / range : 0, where);

        const vector& area = links.area()[link];
        const scalar power =
            problem.gas.k() / state.p0 * c.gamma1
            * problem.transport.viscosity(state.T[node])
            * (area & twoSymm(state.gradU[node]) & walls.wallU[face]);
        work.consider(power / mag(area), where);
        allWork += power;
        allHeat += 5.0 / 12 * c.gamma2 * mag(area & state.gradTheta[node]);
    }

    // The equations leave out the heat of friction
    allWork = sumOverRanks(allWork);
    allHeat = sumOverRanks(allHeat);
    work.overAllRanks();
    peaks_[wallWork].consider(
        range > 0 ? allWork / (allHeat + VSMALL) : 0, work.position);
}

void validityReport::considerOpenings(
    const kgfProblem& problem, const kgfState& state)
{
    const kgfBoundaries& boundaries = problem.boundaries;
    for (const label patch : boundaries.openPatches)
    {
        const openingGap gap(
            problem.links.mesh().boundaryMesh()[patch], boundaries.wallPatches);
        peaks_[gapKn].consider(
            freePathAt(problem, state, boundaries.lowestT) / gap.width,
            gap.middle);
    }
}

void validityReport::considerEdges(
    const kgfProblem& problem, const kgfState& state)
{
    const wallSurface& surface = problem.walls.surface();
    const scalarList TB(surface.halo()(state.wallT));
    const List<vector> gradTB(
        surface.halo()(problem.walls.gradient(state.wallT)));
    const scalar range = temperatureRange(problem, state);
    if (range == 0)
    {
        return;
    }

    // Both faces' temperatures are carried on to the edge
    const auto considerStep =
        [&](const label face, const wallSurface::neighbour& edge)
    {
        const auto from = [&](const label side, const point& x)
        { return TB[side] + ((x - surface.centres()[side]) & gradTB[side]); };
        const point& x = edge.edgeCentre;
        peaks_[temperatureStep].consider(
            mag(from(face, x)
                - from(edge.face, surface.placement(edge).undo(x)))
                / range,
            x);
    };

    const label first = surface.localStart();
    for (label face = first; face < first + surface.localSize(); ++face)
    {
        for (const wallSurface::neighbour& edge : surface.neighbours(face))
        {
            considerStep(face, edge);
        }
    }

    const vectorField gradTheta(problem.onWalls(state.gradTheta));
    const scalar steepest = gMax(mag(state.gradTheta));
    for (const wallSurface::corner& corner : surface.corners())
    {
        const label own = corner.face - first;
        if (own < 0 || own >= surface.localSize())
        {
            continue;
        }
        considerStep(corner.face, corner.edge);
        if (corner.isConvex && mag(gradTheta[own]) > 1e-3 * steepest)
        {
            peaks_[edgeAngle].consider(
                radToDeg(corner.edge.angle), corner.edge.edgeCentre);
        }
    }
}

void validityReport::considerForces(
    const wallForces& leading, const wallForces& corrected)
{
    if (!isHeated_)
    {
        return;
    }

    // A force under this share of the stresses is the mesh's, or rounding
    constexpr scalar leastShare = 0.02;

    const scalar size =
        max(mag(leading.net)) + leastShare * leading.gross + VSMALL;
    forAll(leading.net, i)
    {
        peaks_[forceChange].consider(
            mag(corrected.net[i] - leading.net[i]) / size, leading.centres[i]);
    }
}

scalar validityReport::largestKn() const
{
    return max(
        peaks_[gradientKn].value,
        max(peaks_[curvatureKn].value, peaks_[gapKn].value));
}

bool validityReport::theoryHolds() const
{
    return omissions_.empty()
           && std::all_of(
               peaks_.begin(), peaks_.end(),
               [](const peak& one) { return one.value <= one.limit; });
}

void validityReport::print() const
{
    const int precision = Sout.precision(4);
    Info << "Validity of the asymptotic theory" << nl;
    for (const peak& one : peaks_)
    {
        Info << "    largest " << one.what << ": ";
        if (one.value > 1e-9)
        {
            Info << one.value << " at " << one.position << nl;
        }
        else
        {
            // Walls are not seen from beyond their Knudsen layers
            Info << (&one == &peaks_[gapKn] ? "under 0.02" : "0") << nl;
        }
    }
    Info << endl;
    Sout.precision(precision);
}

void validityReport::warn() const
{
    if (theoryHolds())
    {
        return;
    }
    OStringStream reasons;
    reasons.precision(3);
    for (const peak& one : peaks_)
    {
        if (one.value > one.limit)
        {
            reasons << "    The " << one.what << " is " << one.value
                    << ". The theory needs it under " << one.limit << '.' << nl;
        }
    }
    for (const string& omission : omissions_)
    {
        reasons << "    The theory leaves out " << omission.c_str() << '.'
                << nl;
    }
    WarningInFunction << "The KGF theory does not hold in this case." << nl
                      << reasons.str().c_str()
                      << "    Take this result as a guide only, and use "
                      << "boltzmannFoam." << nl << endl;
}

} // namespace Foam
