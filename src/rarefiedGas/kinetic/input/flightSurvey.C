// SPDX-License-Identifier: GPL-3.0-or-later

#include "flightSurvey.H"

namespace Foam
{
namespace
{

//- To a power of the fourth root of two
scalar rounded(const scalar size)
{
    return std::exp2(std::round(4 * std::log2(size)) / 4);
}

flightPaths::passage
passageOf(const bool isSlit, const vector& axis, const scalar angle)
{
    // Beyond this a gap's flow grows so slowly with its length
    constexpr scalar leastAngle = 1e-4;

    flightPaths::passage p{
        isSlit, cmptMag(axis), rounded(max(angle, leastAngle))};

    // The search finds a duct's axis only within its angle
    const scalar step = p.angle * (isSlit ? 0.02 : 0.5);
    if (isAlongAxis(axis, 2 * step))
    {
        p.axis = tensor(tensor::I).row(nearestAxis(axis));
    }
    for (scalar& component : p.axis)
    {
        component = step * std::round(component / step);
    }
    p.axis.normalise();
    return p;
}

bool givesPressure(const boundaryData& data)
{
    return !data.isWall && data.givesP;
}

//- The lowest and the highest that an opening is given, or that the budget
//  expects
std::pair<scalar, scalar> pressuresOf(const kineticInput& input)
{
    if (const massBudget& budget = input.budget(); budget.exists())
    {
        return {budget.level() * (1 - budget.drive()), budget.highest()};
    }
    scalar low = GREAT;
    scalar high = 0;
    for (const boundaryData& data : input.boundaries())
    {
        for (std::size_t i = 0; givesPressure(data) && i < data.states.size();
             ++i)
        {
            low = min(low, data.states[i].p());
            high = max(high, data.states[i].p());
        }
    }
    return {
        returnReduce(low, minOp<scalar>()),
        returnReduce(high, maxOp<scalar>())};
}

} // namespace
} // namespace Foam

Foam::flightSurvey::flightSurvey(const kineticInput& input)
    : input_(input),
      cells_(input.cells()), varies_{
                                 cells_.varies(0), cells_.varies(1),
                                 cells_.varies(2)}
{
    setFreePaths();

    gaps_ = gapsAt(cells_, input.walls());
    for (const wallGap& gap : gaps_)
    {
        room_ = max(room_, std::min({gap.width, gap.length, gap.breadth}));
    }
    room_ = gaps_.empty() ? cells_.width() : room_;
}

void Foam::flightSurvey::setFreePaths()
{
    // Of the highest pressure: what a gas on its way to a vacuum still has over
    // most of that way
    constexpr scalar leastShare = 0.02;

    const gasProperties& gas = input_.gas();
    const velocityRange range = input_.boundaryRange();
    const scalar T = range.Tmax > 0 ? range.Tmax : 1;

    scalar high = gas.fixesPressure() ? gas.pressure() / T : gas.meanDensity();
    if (!gas.fixesPressure() && !gas.givesMeanDensity()
        && input_.givesDensity())
    {
        high =
            cells_.mean([&](int cell) { return input_.initial()[cell].rho; });
    }
    scalar low = high;
    if (const auto [pLow, pHigh] = pressuresOf(input_); pLow < GREAT)
    {
        high = pHigh > 0 ? pHigh / T : high;
        low = max(pLow / T, leastShare * high);
    }
    const scalar atUnitDensity =
        M_2_SQRTPI * gas.k() * std::pow(T, gas.viscosityExponent() - 0.5);
    longestPath_ = atUnitDensity / low;
    shortestPath_ = atUnitDensity / high;

    // A given flow builds up what pressure it needs to pass a long duct
    if (input_.budget().exists())
    {
        shortestPath_ *= min(cells_.width() / cells_.length(), 1.0);
    }
}

std::vector<Foam::flightPaths::passage> Foam::flightSurvey::passages() const
{
    // Of a length over a width
    constexpr scalar oblong = 3;

    std::vector<flightPaths::passage> result;
    for (const wallGap& gap : gaps_)
    {
        const scalar length = min(gap.length, longestPath_);
        const bool isSlit = gap.breadth > oblong * gap.width;
        if (isSlit && length > oblong * gap.width)
        {
            result.push_back(passageOf(
                true,
                normalised(
                    vector(gap.normal - (gap.normal & gap.along) * gap.along)),
                gap.width / length));
        }
        const scalar side = isSlit ? gap.breadth : min(gap.width, gap.breadth);
        if (length > oblong * side)
        {
            result.push_back(passageOf(false, gap.along, side / length));
        }
    }
    std::sort(
        result.begin(), result.end(),
        [](const flightPaths::passage& a, const flightPaths::passage& b)
        {
            return std::tie(a.angle, a.isSlit, a.axis.x(), a.axis.y())
                   < std::tie(b.angle, b.isSlit, b.axis.x(), b.axis.y());
        });
    return result;
}

Foam::scalar Foam::flightSurvey::faceSize() const
{
    if (varies_[0] + varies_[1] + varies_[2] < 2)
    {
        return GREAT;
    }
    const fvMesh& mesh = cells_.mesh();
    const vector resolved(varies_[0], varies_[1], varies_[2]);
    std::array<scalar, 2> sums{};
    for (const auto& patch : cells_.patches())
    {
        for (int i = 0; patch.kind == patchKind::physical && i < patch.size;
             ++i)
        {
            const scalar area = mag(cells_.boundaryArea(patch.start + i));
            const boundBox box(
                mesh.points(), mesh.boundaryMesh()[patch.index][i], false);
            sums[0] += area;
            sums[1] += area
                       / (cmptMin(resolved) > 0
                              ? std::sqrt(area)
                              : mag(cmptMultiply(box.span(), resolved)));
        }
    }
    sumOverRanks(sums.data(), sums.size());
    return sums[1] > 0 ? sums[0] / sums[1] : GREAT;
}

Foam::scalar Foam::flightSurvey::patchAngle() const
{
    scalar least = GREAT;
    scalar total = 0;
    for (const auto& patch : cells_.patches())
    {
        const scalar area =
            patch.kind == patchKind::physical
                ? gSum(cells_.mesh().boundary()[patch.index].magSf())
                : 0;
        least = area > 0 ? min(least, area) : least;
        total += area;
    }

    // As the side of a square or of a cube has the angle 1
    const scalar share = least / max(total, VSMALL);
    return rounded(min(isSolid() ? std::sqrt(6 * share) : 4 * share, 1.0));
}

std::array<bool, 3> Foam::flightSurvey::squareAxes() const
{
    // In radians: no node of an axis lies nearer to a wall's plane
    constexpr scalar slant = 5e-3;

    vector most = vector::zero;
    for (int face = cells_.nLinkedFaces(); face < cells_.nBoundaryFaces();
         ++face)
    {
        const vector n = cmptMag(vector(normalised(cells_.boundaryArea(face))));
        for (direction d = 0; d < 3; ++d)
        {
            most[d] = max(most[d], min(n[d], std::sqrt(mag(1 - sqr(n[d])))));
        }
    }
    reduce(most, maxOp<vector>());
    return {most.x() < slant, most.y() < slant, most.z() < slant};
}

Foam::scalar Foam::flightSurvey::wayRound() const
{
    const fvMesh& mesh = cells_.mesh();
    scalar least = GREAT;
    for (const auto& patch : cells_.patches())
    {
        if (patch.kind == patchKind::physical
            && input_.boundaries()[patch.index].isWall)
        {
            const scalar radius =
                gMax(mag(mesh.boundary()[patch.index].Cf().component(
                    cells_.wedge().radial))());
            least = radius > 0 ? min(least, radius) : least;
        }
    }
    return varies_[0] + varies_[1] + varies_[2] > 1 ? rounded(4 * least)
                                                    : GREAT;
}

Foam::scalar Foam::flightSurvey::widening() const
{
    const auto [low, high] = pressuresOf(input_);
    const scalar middle = (low + high) / 2;

    // -1 on an inlet, 1 on an outlet and 0 on a wall
    const auto wayOf = [&](const boundaryData& data, const int face)
    {
        if (data.isWall && !data.exchangesMass)
        {
            return 0;
        }
        const bool isInlet =
            input_.budget().exists()
                ? input_.budget().netInflow(data, face) > 0
                : givesPressure(data) && data.states[face].p() > middle;
        return isInlet ? -1 : 1;
    };
    const auto sumOver = [&](const auto value)
    {
        decltype(value(vector::zero, 0)) sum = Zero;
        for (const auto& patch : cells_.patches())
        {
            const boundaryData& data = input_.boundaries()[patch.index];
            for (int i = 0; patch.kind == patchKind::physical && i < patch.size;
                 ++i)
            {
                sum +=
                    value(cells_.boundaryArea(patch.start + i), wayOf(data, i));
            }
        }
        return sumOverRanks(sum);
    };
    const scalar inlets = sumOver([](const vector& S, const int way)
                                  { return way < 0 ? mag(S) : 0; });
    const scalar outlets = sumOver([](const vector& S, const int way)
                                   { return way > 0 ? mag(S) : 0; });

    // Seen along the flow, what the walls leave free of the openings
    vector flow =
        sumOver([](const vector& S, const int way) { return vector(way * S); });
    if (cells_.wedge().exist())
    {
        flow[cells_.wedge().radial] = 0;
    }
    flow.normalise();
    const scalar throat =
        sumOver([&](const vector& S, const int way)
                { return mag(S & flow) * (way ? 0.5 : -0.5); });

    // Round a bend that says nothing
    return outlets / max(throat > 0 ? min(throat, inlets) : inlets, VSMALL);
}

Foam::flightPaths Foam::flightSurvey::paths() const
{
    // In free paths: how far a ray shows. Fast molecules fly further than the
    // mean, and a collision deflects them only in part.
    constexpr scalar reach = 3;

    flightPaths result;
    result.varies = varies_;
    result.collides = shortestPath_ < 100 * cells_.length();
    result.Kn = rounded(shortestPath_ / room_);
    result.cooling = cooling();
    result.isSquare = squareAxes();

    // A gap between two vessels is a source, though it is no patch
    result.patchAngle = result.sourceAngle = patchAngle();
    if (input_.pressureDrive() > 0)
    {
        result.patchAngle = 0;
        result.sourceAngle = min(
            result.sourceAngle, rounded(1 / std::sqrt(max(widening(), 1.0))));
    }
    result.faceAngle = rounded(faceSize() / min(room_, reach * longestPath_));
    result.unscattered = std::exp(-room_ / (reach * longestPath_));
    if (cells_.wedge().exist())
    {
        result.unscatteredRound =
            std::exp(-min(room_, wayRound()) / (reach * longestPath_));
    }

    // Where nothing varies along a gap, only a force drives a flow along it
    if (result.nDimensions() > 1 || input_.gas().force() != vector::zero)
    {
        result.passages = passages();
    }
    for (const wallGap& gap : gaps_)
    {
        const scalar length = min(gap.roundLength, longestPath_);
        if (length > gap.width)
        {
            result.roundAngle =
                min(result.roundAngle, rounded(gap.width / length));
        }
    }
    return result;
}

Foam::scalar Foam::flightSurvey::cooling() const
{
    // Of the source's temperature. Any grid holds a gas above the first, and no
    // load depends on one below the second.
    constexpr scalar warmest = 0.55;
    constexpr scalar coldest = 0.06;

    const scalar drive = input_.pressureDrive();
    if (drive == 0)
    {
        return 0;
    }

    // An isentropic flow cools until it has the outlet's pressure or fills its
    // area. A free jet stops colliding before that, at the latest as
    // delta^-0.5.
    const scalar areas = max(widening(), 1.0);
    const scalar throat = room_ / (isSolid() ? std::sqrt(areas) : areas);
    const scalar share = std::max(
        {std::pow(1 - drive, 0.4), 0.65 * std::pow(areas, -2.0 / 3),
         0.5 * std::sqrt(shortestPath_ / throat), coldest});
    return share < warmest ? rounded(share) : 0;
}
