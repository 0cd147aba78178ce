// SPDX-License-Identifier: GPL-3.0-or-later

#include "openingChecks.H"
#include "molecularModel.H"
#include "openingGap.H"

#include <map>

namespace Foam
{
namespace
{

//- Of the driving difference. A flow rate is off by twice as much when both
//  ends are.
constexpr scalar largestPressureMiss = 0.025;

const std::map<word, const char*> meanings{
    {"diffuseWall", "a wall that re-emits every molecule at its temperature"},
    {"maxwellWall", "a wall that reflects a part of the molecules"},
    {"cercignaniLampisWall",
     "a wall that accommodates energy and momentum apart"},
    {"reservoir", "gas at rest lies beyond it, at the given p and T"},
    {"farField", "a stream lies beyond it, at the given p, T and U"},
    {"vacuum", "no molecules enter"},
    {"staticPressure", "the gas on it has the given p"},
    {"totalPressure", "the gas on it has the given total pressure"},
    {"velocityInlet", "the gas on it has the given normal velocity"},
    {"massFlowInlet", "the gas on it has the given flux of mass"},
    {"outflow", "the gas leaves as it arrives, to the ambient pressure"}};

//- Means over an opening
struct openingGas
{
    const boundaryData& data;
    word type;
    scalar p = 0;
    scalar T = 0;

    //- Outward
    scalar mach = 0;
    scalar givenP = 0;

    //- Where gas comes in, and else the static pressure
    scalar totalP = 0;

    //- Of the gas that comes in
    scalar dynamicP = 0;

    //- Its gap, in free paths of the gas beyond it
    scalar delta = 0;

    //- The share of a given mass flow that is missing
    scalar flowMiss = 0;
};

//- What an opening is judged against
struct surroundings
{
    scalar drivingPressure = 0;

    //- k over the width of the mesh, at the unit of pressure
    scalar rarefaction = 0;
    bool hasStream = false;
    bool hasWalls = false;
};

openingGas gasOn(
    const transportMesh::boundaryPatch& patch, const kineticInput& input,
    const kineticTransport& transport, const momentRows& faces)
{
    const kineticBoundary& condition = transport.condition(patch.index);
    const scalar cp = input.boundaries()[patch.index].heatCapacity;
    const auto mean = [&](const auto value)
    {
        std::array<scalar, 2> sums{};
        for (int i = 0; i < patch.size; ++i)
        {
            const vector& area = input.cells().boundaryArea(patch.start + i);
            const gasState gas(faces[patch.start + i]);
            const scalar mach =
                (gas.U & area) / (mag(area) * soundSpeed(gas.T, cp));
            sums[0] += mag(area) * value(gas, mach, condition.states()[i]);
            sums[1] += mag(area);
        }
        sumOverRanks(sums.data(), sums.size());
        return sums[0] / sums[1];
    };
    return {
        input.boundaries()[patch.index],
        condition.type(),
        mean([](auto& gas, auto, auto&) { return gas.p(); }),
        mean([](auto& gas, auto, auto&) { return gas.overallT(); }),
        mean([](auto&, auto mach, auto&) { return mach; }),
        mean([](auto&, auto, auto& given) { return given.p(); }),
        mean(
            [cp](auto& gas, auto mach, auto&) {
                return gas.p()
                       * std::pow(1 + sqr(min(mach, 0.0)) / (2 * cp - 2), cp);
            }),
        mean(
            [cp](auto& gas, auto mach, auto&)
            { return gas.rho * sqr(min(mach, 0.0) * soundSpeed(gas.T, cp)); })};
}

scalar flowMissOn(
    const transportMesh::boundaryPatch& patch, const kineticInput& input,
    const kineticTransport& transport, const momentRows& faces)
{
    const boundaryData& data = transport.dataOf(patch);
    std::array<scalar, 2> drawn{};
    for (int i = 0; data.givesMassFlow && i < patch.size; ++i)
    {
        const vector& area = input.cells().boundaryArea(patch.start + i);
        const gasState gas(faces[patch.start + i]);
        drawn[0] += gas.rho * (gas.U & area);
        drawn[1] -= data.exchange[i].outgassing * mag(area);
    }
    sumOverRanks(drawn.data(), drawn.size());
    return drawn[1] > 0 && input.varying().empty() ? 1 - drawn[0] / drawn[1]
                                                   : 0;
}

//- Empty if there is none
std::string doubtAbout(const openingGas& gas, const surroundings& around)
{
    const scalar allowed = largestPressureMiss * around.drivingPressure;
    const scalar held = gas.type == "totalPressure" ? gas.totalP : gas.p;
    const bool missesP = mag(held - gas.givenP) > allowed;

    // Whoever has named the type means it
    const bool isUnmeantReservoir =
        gas.type == "reservoir" && missesP && !gas.data.dict.found("type");

    if (isUnmeantReservoir && around.hasStream)
    {
        return "is taken for a reservoir, whose gas at rest stops the stream.\n"
               "    For an outflow, make T, U and p zeroGradient there. To "
               "hold "
               "the given pressure on the patch, give it 'type "
               "staticPressure;' "
               "in boundaries of constant/boltzmannProperties.";
    }

    // Without collisions a reservoir is exact. With many, the gas in a vessel
    // would be moving before it reaches the mouth.
    constexpr scalar halfWay = 5;
    const scalar miss = mag(held - gas.givenP) / around.drivingPressure
                        * gas.delta / (gas.delta + halfWay);
    if (isUnmeantReservoir && miss > largestPressureMiss)
    {
        return "is taken for a reservoir, which holds the flow back by about "
               + std::to_string(std::lround(100 * min(miss, 1.0)))
               + "% of the driving difference.\n    If it is a cut through a "
                 "long channel, give it 'type staticPressure;' in boundaries "
                 "of "
                 "constant/boltzmannProperties.\n    If it is the mouth of a "
                 "vessel, mesh the vessel for a few diameters. To keep it as "
                 "it "
                 "is, give it 'type reservoir;'.";
    }
    if ((gas.type == "staticPressure" || gas.type == "totalPressure")
        && missesP)
    {
        return "is choked: the gas that leaves has more than the given "
               "pressure "
               "on its own.\n    The flow is that into a vacuum.";
    }
    if (gas.data.givesMassFlow && gas.flowMiss > 1e-3)
    {
        return "cannot draw off its massFlowRate: fewer molecules arrive.\n    "
               "The flow is that into a vacuum.";
    }
    if (gas.type == "outflow" && gas.mach < 1 && !around.hasStream)
    {
        return "is an outflow that the gas leaves slower than sound, so the "
               "flow "
               "depends on the pressure behind it, for which that of "
               "constant/gasProperties is taken.\n    Give p a fixedValue "
               "there.";
    }
    if (!gas.data.givesT && gas.type != "vacuum" && gas.mach < -1e-6)
    {
        return "lets gas in, but its temperature is not given.\n    Give T a "
               "fixedValue there.";
    }

    // About a Reynolds number above 1; short of it, viscosity sets the profile
    const bool hasInertia = -gas.mach * gas.p > around.rarefaction;
    if (gas.type == "staticPressure" && !gas.data.givesU && around.hasWalls
        && hasInertia && gas.dynamicP > allowed)
    {
        const scalar share = min(gas.dynamicP / around.drivingPressure, 1.0);
        return "lets the gas in too fast for a static pressure, which does "
               "not set its profile.\n    It enters flatter than a developed "
               "flow, and may lose its dynamic pressure for that: "
               + std::to_string(std::lround(100 * share))
               + "% of the driving difference.\n    If the gas comes from "
                 "rest, give it 'type totalPressure;' in boundaries of "
                 "constant/boltzmannProperties.\n    Else remove its type "
                 "there, give U its profile and make p zeroGradient.";
    }
    return "";
}

bool isOpening(
    const transportMesh::boundaryPatch& patch, const kineticInput& input)
{
    return patch.kind == patchKind::physical
           && !input.boundaries()[patch.index].isWall;
}

} // namespace
} // namespace Foam

void Foam::describeBoundaries(
    const kineticInput& input, const kineticTransport& transport)
{
    for (const auto& patch : input.cells().patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        const word& type = transport.condition(patch.index).type();
        Info << "Patch " << input.boundaries()[patch.index].name
             << " is taken for " << type;
        const boundaryData& data = input.boundaries()[patch.index];
        if (data.exchangesMass && type == "vacuum")
        {
            Info << ": a pump that keeps the share " << data.meanSticking;
        }
        else if (meanings.count(type))
        {
            Info << ": " << meanings.at(type);
        }
        if (data.exchangesMass && data.isWall)
        {
            Info << "; it exchanges mass, with the sticking "
                 << data.meanSticking;
        }
        if (transport.rotates() && input.boundaries()[patch.index].isWall)
        {
            Info << "; its rotational accommodation is "
                 << transport.rotationalAccommodation(patch.index);
        }
        if (input.boundaries()[patch.index].givesHeatFlux())
        {
            Info << "; its temperature follows from its "
                 << (data.isBody ? "power" : "heat flux")
                 << (data.losesHeat ? " and its losses" : "");
        }
        if (type == "outflow")
        {
            Info << ' '
                 << input.ambientPressure()
                        * input.gas().pressureScale().value();
        }
        Info
            << (input.varying().found(patch.index) ? "; it varies in time" : "")
            << endl;
        if (type == "staticPressure"
            && input.boundaries()[patch.index].defaultType == "totalPressure")
        {
            WarningInFunction
                << "Its p is a totalPressure, which 'type staticPressure;' in "
                << "constant/boltzmannProperties overrides." << nl
                << "    Remove that entry, or make p a fixedValue." << nl
                << endl;
        }
    }
}

void Foam::checkOpeningsDecide(
    const kineticInput& input, const kineticTransport& transport)
{
    bool isDecided = transport.closed() || transport.hasSourceWall();
    bool overflows = input.budget().exists() && input.budget().overflows();
    for (const auto& patch : input.cells().patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        const word& type = transport.condition(patch.index).type();
        isDecided = isDecided
                    || (isOpening(patch, input) && type != "vacuum"
                        && type != "velocityInlet" && type != "massFlowInlet");

        // The budget knows neither a user's own type nor a given velocity
        overflows =
            overflows && meanings.count(type) && type != "velocityInlet";
    }
    if (overflows)
    {
        FatalErrorInFunction
            << "In " << input.cells().mesh().time().timePath() << " gas comes "
            << "in, but nothing takes it away, so there is no steady state."
            << nl
            << "Give an opening a fixedValue in p or a wall a sticking in T, "
               "or "
            << "set 'mode march;' in constant/boltzmannProperties."
            << exit(FatalError);
    }
    if (!isDecided)
    {
        FatalErrorInFunction
            << "No opening of " << input.cells().mesh().time().timePath() / "p"
            << " has a pressure above zero, and no wall gives off gas, so "
            << "nothing sets the amount of gas in a steady state." << nl
            << "Give p a fixedValue or U a massFlowRate on one, or use the "
               "mode march."
            << exit(FatalError);
    }
}

void Foam::checkOpenings(
    const kineticInput& input, const kineticTransport& transport,
    const momentRows& faces)
{
    std::vector<openingGas> openings;
    scalar lowest = GREAT;
    scalar highest = 0;
    surroundings around;
    for (const auto& patch : input.cells().patches())
    {
        if (isOpening(patch, input))
        {
            openingGas& gas =
                openings.emplace_back(gasOn(patch, input, transport, faces));
            gas.flowMiss = flowMissOn(patch, input, transport, faces);
            const openingGap gap(
                input.cells().mesh().boundaryMesh()[patch.index],
                input.walls());
            gas.delta = gas.givenP * min(gap.width, 2 * input.cells().width())
                        / (input.gas().k() * std::sqrt(gas.T));
            const scalar p = gas.data.givesP ? gas.givenP : gas.p;
            lowest = min(lowest, p);
            highest = max(highest, p);
            around.hasStream |= gas.type == "farField";
        }
        else if (patch.kind == patchKind::physical)
        {
            around.hasWalls = true;
        }
    }
    around.rarefaction = input.gas().k() / input.cells().width();

    // Between equal pressures, the temperature or a wall drives the flow
    around.drivingPressure = highest - lowest > 1e-9 * highest
                                 ? highest - lowest
                                 : highest * input.residualScale()
                                       * sqr(min(around.rarefaction, 1.0));
    const scalar pressure = input.gas().pressureScale().value();
    for (const openingGas& gas : openings)
    {
        Info << "    the gas on " << gas.data.name << " has p "
             << pressure * gas.p << ", T "
             << input.gas().temperatureScale().value() * gas.T
             << " and the outward Mach number " << gas.mach << nl;
    }
    for (const openingGas& gas : openings)
    {
        const std::string doubt = doubtAbout(gas, around);
        if (!doubt.empty())
        {
            WarningInFunction << "Patch " << gas.data.name << ' '
                              << doubt.c_str() << nl << endl;
        }
    }
}
