// SPDX-License-Identifier: GPL-3.0-or-later

#include "heatFluxChecks.H"
#include "slipCoefficients.H"

namespace Foam
{
namespace
{

//- Over all ranks
struct heatBudget
{
    //- Where the temperature is given, and where heat is
    scalar fixedArea = 0;
    scalar heatedArea = 0;

    // Into the gas and out of it, each at the time that it is largest
    scalar gain = 0;
    scalar loss = 0;

    //- Of the heated walls: their least accommodation
    scalar accommodation = 1;

    // What the walls that lose heat would come to without the gas. No wall ends
    // beyond both these and the given temperatures, unless it has no loss.
    scalar coldest = GREAT;
    scalar hottest = 0;
    bool allLose = true;

    void addLosses(const boundaryData& data)
    {
        const std::vector<scalar>& flux = data.heatFluxes;
        for (std::size_t i = 0; i < flux.size(); ++i)
        {
            const heatLoss loss = data.losesHeat ? data.losses[i] : heatLoss();
            allLose = allLose && (loss.exists() || flux[i] == 0);
            if (loss.exists())
            {
                coldest = min(coldest, loss.balance(flux[i]));
                hottest = max(hottest, loss.balance(flux[i]));
            }
        }
    }

    heatBudget(const kineticInput& input, const scalar span)
    {
        constexpr int nSamples = 37;

        const Time& time = input.cells().mesh().time();
        const scalar seconds = span * input.gas().timeScale().value();
        for (const auto& patch : input.cells().patches())
        {
            if (patch.kind != patchKind::physical)
            {
                continue;
            }
            const boundaryData& data = input.boundaries()[patch.index];
            const scalarField& areas =
                input.cells().mesh().boundary()[patch.index].magSf();
            fixedArea += data.givesT ? gSum(areas) : 0;
            if (!data.givesHeatFlux())
            {
                continue;
            }

            scalarField most(patch.size, 0), least(patch.size, 0);
            for (int n = 0; n <= nSamples * (span > 0); ++n)
            {
                const boundaryData now =
                    input.source(patch.index)
                        .dataAt(time.value() + seconds * n / nSamples);
                addLosses(now);
                forAll(most, i)
                {
                    const scalar flux =
                        now.heatFluxes[i]
                        - (now.losesHeat ? now.losses[i].at(now.states[i].T)
                                         : 0);
                    most[i] = max(most[i], flux);
                    least[i] = min(least[i], flux);
                }
            }
            gain += gSum(areas * most);
            loss -= gSum(areas * least);
            if (gMax(most - least) > 0)
            {
                heatedArea += gSum(areas);
                accommodation =
                    min(accommodation,
                        data.dict.getOrDefault<scalar>("accommodation", 1));
            }
        }
        reduce(coldest, minOp<scalar>());
        reduce(hottest, maxOp<scalar>());
        reduce(allLose, andOp<bool>());
    }
};

} // namespace
} // namespace Foam

void Foam::widenForHeatFluxes(
    velocityRange& range, const kineticInput& input, const scalar span)
{
    // The estimate can be far too wide, as around a thin wire. If it is too
    // narrow, the run warns and names expectedRange.
    constexpr scalar mostRatio = 4;

    const heatBudget budget(input, span);
    if (budget.heatedArea == 0)
    {
        return;
    }
    if (budget.fixedArea == 0)
    {
        for (const gasState& state : input.initial())
        {
            range.include(state);
        }
        range.reduce();
    }

    // Conduction across a gap in T^1.5, the jumps at its two sides, and what
    // the gas stores if nothing takes the heat away
    const scalar volume = input.cells().totalVolume();
    const scalar p = input.budget().exists() ? input.budget().level()
                                             : input.ambientPressure();
    const bool isClosedIn = budget.fixedArea == 0;
    const scalar gap =
        volume / (isClosedIn ? 3 * budget.heatedArea : budget.fixedArea);
    const scalar area = isClosedIn ? budget.heatedArea
                                   : min(budget.heatedArea, budget.fixedArea);
    const scalar conductivity =
        5.0 / 6 * slipCoefficients().gamma2 * max(input.gas().k(), SMALL);
    const auto reached = [&](const scalar T, const scalar heat)
    {
        const scalar theta = pow(T, 1.5) + heat / area * gap / conductivity;
        const scalar jump = heat / area * sqrt(M_PI * T)
                            / (p * max(budget.accommodation, SMALL));
        const scalar stored = isClosedIn * heat * span * T / (1.5 * p * volume);
        return std::clamp(
            pow(max(theta, 0.0), 2.0 / 3) + jump + stored, T / mostRatio,
            T * mostRatio);
    };
    scalar Tmax = reached(range.Tmax, budget.gain);
    scalar Tmin = reached(range.Tmin, -budget.loss);
    if (budget.allLose && budget.hottest > 0)
    {
        // Where nothing else sets a steady temperature, the losses alone do
        const bool decide = isClosedIn && span == 0;
        Tmax = decide ? budget.hottest : min(Tmax, budget.hottest);
        Tmin = max(decide ? Tmin / mostRatio : Tmin, budget.coldest);
    }
    range.Tmax = max(range.Tmax, Tmax);
    range.Tmin = min(range.Tmin, Tmin);
}

void Foam::checkHeatFluxes(
    const kineticInput& input, const kineticTransport& transport,
    const bool steady)
{
    bool hasFlux = false;
    bool hasT = false;
    for (const auto& patch : input.cells().patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        const boundaryData& data = input.boundaries()[patch.index];
        const bool isMirror =
            data.isWall && !data.losesHeat && !data.exchangesMass
            && transport.condition(patch.index).diffuseFraction() == 0;
        const bool heats = std::any_of(
            data.heatFluxes.begin(), data.heatFluxes.end(),
            [](const scalar flux) { return flux != 0; });
        if (isMirror && returnReduce(heats, orOp<bool>()))
        {
            FatalErrorInFunction
                << "Patch " << data.name << " has a heatFlux in T, but with the"
                << " accommodation 0 it exchanges no heat." << nl
                << "Raise that, in T, U or constant/boltzmannProperties."
                << exit(FatalError);
        }
        hasFlux = hasFlux || data.givesHeatFlux();
        hasT = hasT || (data.givesT && !isMirror)
               || std::any_of(
                   data.losses.begin(), data.losses.end(),
                   std::mem_fn(&heatLoss::exists));
    }
    if (steady && hasFlux && !returnReduce(hasT, orOp<bool>()))
    {
        FatalErrorInFunction
            << "No wall or opening has a given temperature in T, so nothing "
               "sets"
            << " that of a steady state." << nl
            << "Give one wall a Twall or a loss to Ta, or"
            << " set 'mode march;' in constant/boltzmannProperties."
            << exit(FatalError);
    }
}

void Foam::checkHeatFluxesAreMet(
    const kineticInput& input, const kineticTransport& transport,
    const bool failed)
{
    for (const auto& patch : input.cells().patches())
    {
        const heatFluxWall* wall = transport.heatFluxWallAt(patch.index);
        if (!wall || !returnReduce(wall->isOutOfReach(), orOp<bool>()))
        {
            if (wall && returnReduce(wall->exceedsGrid(), orOp<bool>()))
            {
                WarningInFunction
                    << "Patch " << input.boundaries()[patch.index].name
                    << " has become far hotter than the velocity grid was "
                       "chosen"
                    << " for." << nl << "    Give its temperature as Tmax in "
                    << "expectedRange of constant/boltzmannProperties." << nl
                    << endl;
            }
            continue;
        }
        const std::string fault =
            "No temperature within reach of the velocity grid gives patch "
            + input.boundaries()[patch.index].name
            + " its heatFlux or power.\n    If that is negative, it may be "
              "more than "
              "the gas can bring. Otherwise give Tmin and Tmax in "
              "expectedRange of constant/boltzmannProperties.";
        if (!failed)
        {
            FatalErrorInFunction << fault.c_str() << exit(FatalError);
        }
        WarningInFunction << fault.c_str() << nl << endl;
    }
}
