// SPDX-License-Identifier: GPL-3.0-or-later

#include "gasDoubts.H"
#include "dictionaryChecks.H"
#include "gridDoubts.H"
#include "schemeDiffusion.H"

namespace Foam
{
namespace
{

//- Of a load or a profile
constexpr scalar tolerated = 0.02;

//- Of the scheme over that of the gas
constexpr scalar mostDiffusion = 0.05;

std::string inPercent(const scalar share)
{
    return word::printf(share < 0.1 ? "%.1f%%" : "%.0f%%", 100 * share);
}

} // namespace
} // namespace Foam

Foam::gasDoubts::gasDoubts(kineticGas& gas, const dictionary& controls)
    : gas_(gas), gridDict_(subDictOrEmpty(controls, "velocityGrid"))
{
}

std::vector<Foam::scalar>
Foam::gasDoubts::collisionShares(const stateRows& states) const
{
    std::vector<scalar> shares;
    for (const gasState& state : states)
    {
        shares.push_back(
            1 / (1 + gas_.collisions().freePath(state) / gas_.cells().width()));
    }
    return shares;
}

bool Foam::gasDoubts::flowsAlongWalls(const stateRows& states) const
{
    // Of the drive. A closed channel has the pressure that stops such a flow.
    constexpr scalar least = 0.05;

    const kineticInput& input = gas_.input();
    const auto [low, high] = std::minmax_element(
        states.begin(), states.end(),
        [](const gasState& a, const gasState& b) { return a.p() < b.p(); });
    const scalar ratio =
        returnReduce(states.empty() ? 0 : high->p(), maxOp<scalar>())
        / returnReduce(states.empty() ? GREAT : low->p(), minOp<scalar>());
    return !gas_.transport().closed() || input.gas().force() != vector::zero
           || 1 - 1 / ratio > least * input.residualScale();
}

std::string Foam::gasDoubts::gridRemedy() const
{
    const word type = gridDict_.getOrDefault<word>("type", "normal");
    const word finer = finerGridType(type);
    const std::string& against = gas_.paths().againstSpheres;
    if (finer.empty() || gridDict_.found("shape"))
    {
        return "Remove velocityGrid from constant/boltzmannProperties: the "
               "default is fitted to the case.";
    }
    return (against.empty() || gas_.paths().nDimensions() < 2
                ? ""
                : "The directions are few, because " + against
                      + " needs a Cartesian grid.\n    ")
           + (finer == type ? "Run with -estimate for the error of each load."
                            : "Give 'velocityGrid { type " + finer
                                  + "; }' in constant/boltzmannProperties.");
}

bool Foam::gasDoubts::checkGrid(const stateRows& states) const
{
    const std::vector<scalar> shares = collisionShares(states);
    const scalar flying =
        gas_.cells().mean([&](const int cell) { return 1 - shares[cell]; });
    const scalar T = gas_.range().Tmin;
    const std::array<std::pair<scalar, const char*>, 3> doubts{
        {{flying * wallFlowError(gas_.transport()),
          "its nodes are too far apart for what a wall exchanges"},
         {flowsAlongWalls(states) * passageError(gas_.grid(), gas_.paths(), T),
          "it lacks the molecules that fly along a narrow gap"},
         {rayError(gas_.transport(), gas_.paths(), T),
          "its directions show as rays"}}};
    const auto& [size, cause] = *std::max_element(
        doubts.begin(), doubts.end(),
        [](const auto& a, const auto& b) { return a.first < b.first; });
    if (size > tolerated)
    {
        WarningInFunction << "The velocity grid may spoil loads or profiles on "
                          << "walls by about " << inPercent(size).c_str()
                          << ": " << cause << '.' << nl << "    "
                          << gridRemedy().c_str() << nl << endl;
    }
    return size > tolerated;
}

bool Foam::gasDoubts::checkRange(const stateRows& states) const
{
    // The moments of the gas that collides. Their error is about that of a
    // load.
    constexpr scalar least = 3e-3;

    const velocityMoments& space = gas_.moments();
    const std::vector<scalar> shares = collisionShares(states);
    nodeField f(gas_.grid().nBlocks(), rowsPerRun);
    std::vector<scalar> errors;
    for (auto first = states.begin(); first < states.end(); first += rowsPerRun)
    {
        const stateRows run(
            first, first + min(rowsPerRun, int(states.end() - first)));
        space.setMaxwellian(f.rows(0, int(run.size())), run);
        auto own = run.begin();
        for (const monomialList& moments :
             space.integrate(f.rows(0, int(run.size()))))
        {
            const gasState seen(moments);
            errors.push_back(std::max(
                {mag(seen.rho / own->rho - 1), mag(seen.T / own->T - 1),
                 mag(seen.U - own->U) / std::sqrt(own->T)}));
            ++own;
        }
    }
    const transportMesh& cells = gas_.cells();
    const scalar error =
        cells.mean([&](int i) { return states[i].rho * shares[i] * errors[i]; })
        / cells.mean([&](int i) { return states[i].rho; });
    if (!(error > max(least, 2 * gas_.range().momentError(gas_.grid()))))
    {
        return false;
    }

    velocityRange reached = gas_.range();
    for (const gasState& state : states)
    {
        reached.include(state);
    }
    reached.reduce();
    const gasProperties& gas = gas_.input().gas();
    const scalar unit = gas.temperatureScale().value();
    const bool isFitted =
        !finerGridType(gridDict_.getOrDefault<word>("type", "normal")).empty();
    WarningInFunction
        << "The gas has left the range of the velocity grid, which misses its "
        << "moments by " << inPercent(error).c_str() << " on average." << nl
        << "    In constant/boltzmannProperties, "
        << (isFitted ? "" : "remove velocityGrid, and ")
        << "give 'expectedRange { Tmin " << unit * reached.Tmin << "; Tmax "
        << unit * reached.Tmax << "; speed "
        << gas.velocityScale().value() * reached.speed << "; }'." << nl << endl;
    return true;
}

bool Foam::gasDoubts::checkMesh(const momentRows& moments) const
{
    const scalar size =
        schemeDiffusion(gas_.transport(), moments, gas_.collisions());
    if (size > mostDiffusion)
    {
        WarningInFunction
            << "The cells are too large for this Knudsen number: the scheme's "
            << "own diffusion is about " << inPercent(size).c_str()
            << " of the gas's." << nl
            << "    Refine the mesh where the gas changes fastest."
            << (gas_.paths().marches
                    ? " For a slow flow that settles, the "
                      "steady mode has no such error."
                    : " -estimate shows where, and what it does to each load.")
            << nl << endl;
    }
    return size > mostDiffusion;
}

void Foam::gasDoubts::check(const momentRows& moments)
{
    const stateRows states = velocityMoments::states(moments);
    doubtsRange_ = doubtsRange_ || checkRange(states);
    doubtsGrid_ = doubtsGrid_ || checkGrid(states);
    doubtsMesh_ = doubtsMesh_ || checkMesh(moments);
}
