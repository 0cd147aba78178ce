// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfFlow.H"
#include "boundaryLoads.H"
#include "fvMesh.H"
#include "sumOverRanks.H"

namespace Foam
{
namespace
{

//- Of several corrections in turn
template<class Type>
equationResidual<Type> inAll(const std::vector<equationResidual<Type>>& found)
{
    equationResidual<Type> all{found.front().initial, found.back().final, 0};
    for (const equationResidual<Type>& one : found)
    {
        all.nIterations += one.nIterations;
    }
    return all;
}

} // namespace

kgfFlow::kgfFlow(const kgfProblem& problem, const vectorField& velocityGuess)
    : problem_(problem), state_(problem), walls_(problem),
      energy_(problem, walls_), momentum_(problem, walls_),
      pressure_(problem, walls_), mixing_(problem.controls.andersonDepth)
{
    conductHeat();
    walls_.follow(state_);
    state_.updateThermodynamicPressure();

    forAll(velocityGuess, cell)
    {
        state_.u[cell] = state_.scaled(velocityGuess[cell]);
    }
    state_.updateFlow();
    pressure_.assemble(state_);

    // Nor may the energy equation see a flux before the pressure has a say
    state_.flux = 0;
}

void kgfFlow::conductHeat()
{
    // The walls too start at the gas's uniform temperature. Their own then
    // enters implicitly, and no explicit term ever sees a jump.
    state_.updateFlow();
    state_.flux = 0;

    // Unmixed, the corrections diverge on a very non-orthogonal mesh
    for (label sweep = 0; sweep < 50; ++sweep)
    {
        const scalarField before(state_.theta);
        if (energy_.solve(state_).initial < 1e-2)
        {
            break;
        }
        scalarField mixed(state_.theta);
        mixing_.mix(mixed, state_.theta - before);
        state_.theta = max(mixed, 0.5 * state_.theta);
        state_.updateThermal();
        walls_.follow(state_);
    }
    mixing_.restart();
}

void kgfFlow::includeJumps()
{
    walls_.includeJumps(state_);
    walls_.follow(state_);
    momentum_.noteNewWalls();
    pressure_.assemble(state_);
    mixing_.restart();
    gain_.restart();
}

equationResidual<scalar> kgfFlow::correctTheta()
{
    if (!problem_.skew.isNeeded())
    {
        return energy_.solve(state_);
    }
    const scalarField least(0.2 * state_.theta);
    std::vector<equationResidual<scalar>> found;
    problem_.skew(
        state_.theta,
        [&] { return found.emplace_back(energy_.solve(state_)).initial; },
        [&]
        {
            state_.theta = max(state_.theta, least);
            state_.updateThermal();
            walls_.follow(state_);
        });
    return inAll(found);
}

equationResidual<vector> kgfFlow::correctU()
{
    std::vector<equationResidual<vector>> found;
    const auto correct = [&]
    { return cmptSum(found.emplace_back(momentum_.solve(state_)).initial); };
    if (problem_.skew.isNeeded())
    {
        UList<scalar> components(
            reinterpret_cast<scalar*>(state_.u.data()),
            vector::nComponents * state_.u.size());
        problem_.skew(components, correct, [&] { state_.updateGradU(); });
    }
    else
    {
        correct();
        state_.updateGradU();
    }
    return inAll(found);
}

kgfResiduals kgfFlow::iterate()
{
    const scalarField before(state_.packed());

    kgfResiduals residuals;
    residuals.T = correctTheta();
    walls_.follow(state_);
    if (!hasJumps() || problem_.hasComputedSlip())
    {
        state_.updateThermodynamicPressure();
    }
    state_.updateForces();
    residuals.U = correctU();
    state_.updateFlux();
    residuals.p = pressure_.solve(state_);

    estimateErrors(before, residuals);
    accelerate(before);
    state_.updateThermal();
    walls_.follow(state_);
    state_.updateFlow();
    return residuals;
}

void kgfFlow::estimateErrors(const scalarField& before, kgfResiduals& residuals)
{
    const cellLinks& links = problem_.links;
    const scalarField share(sqrt(links.volume() / links.totalVolume()));
    const scalar speed =
        sqrt(gSum(magSqr(share * SubField<vector>(state_.u, share.size()))))
        + problem_.smallSpeed();

    // smallSpeed is a hundredth of the range of theta over the gap
    const scalar range = 100 * problem_.smallSpeed() * links.gap();

    // The packed unknowns are theta, the pressure and u, each on all nodes
    const label n = links.nNodes();
    scalarField weights(before.size(), 0);
    forAll(share, cell)
    {
        weights[cell] = share[cell] / range;
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            weights[(2 + i) * n + cell] = share[cell] / speed;
        }
    }

    const scalarField step(state_.packed() - before);
    const scalar gain = gain_(before, step, weights);
    const auto errorOf = [&](const label first, const label end)
    {
        scalar squares = 0;
        for (label i = first; i < end; ++i)
        {
            squares += sqr(weights[i] * step[i]);
        }
        return gain * sqrt(sumOverRanks(squares));
    };
    residuals.errorT = errorOf(0, n);
    residuals.errorU = errorOf(2 * n, 5 * n);
}

scalar kgfFlow::excess(const kgfResiduals& residuals) const
{
    return awaitsJumps() ? problem_.controls.excessBeforeJumps(residuals)
                         : problem_.controls.excess(residuals);
}

bool kgfFlow::hasConverged(const kgfResiduals& residuals) const
{
    return excess(residuals) <= 1
           && (awaitsJumps() || problem_.controls.accepts(boundaryBalances()));
}

balances kgfFlow::boundaryBalances() const
{
    const cellLinks& links = problem_.links;
    const boundaryLoads loads(problem_, walls_, state_);
    const scalar heatCapacity = problem_.gas.molecules().heatCapacity();
    balances sums;
    scalar conductance = 0;
    for (label link = links.nInterior(); link < links.size(); ++link)
    {
        const scalar mass = state_.flux[link];
        sums.mass.addOutflow(mass);
        sums.energy.addOutflow(
            (link < links.openLink(0)
                 ? 0
                 : heatCapacity * mass * state_.faceT[link])
            + mag(links.area()[link])
                  * loads.heatFlux[links.neighbour()[link]]);
        conductance += links.areaByDistance()[link];
    }
    momentum_.addTo(sums, state_);
    sums.reduce();

    const scalar hottest = problem_.boundaries.highestT;
    const scalar slow =
        problem_.smallSpeed() * links.totalVolume() / links.gap();
    sums.mass.negligible = sums.energy.negligible = 0.01 * slow;
    sums.energy.rounding =
        1e-13 * problem_.transport.theta(hottest) * sumOverRanks(conductance);
    for (balance& component : sums.momentum)
    {
        component.negligible = slow / links.gap();
    }
    if (!problem_.boundaries.fixesPressureLevel)
    {
        // The given flows themselves may be a little out of balance
        sums.mass.rounding = mag(sums.mass.out - sums.mass.in);
        sums.energy.rounding += heatCapacity * hottest * sums.mass.rounding;
    }
    return sums;
}

void kgfFlow::findWeights()
{
    // In the momentum equation, changes in theta/gap, in u and in
    // pressure*gap/mu are alike
    const cellLinks& links = problem_.links;
    kgfState weights(state_);
    weights.theta = 0;
    weights.pressure = 0;
    weights.u = Zero;
    forAll(links.volume(), cell)
    {
        weights.theta[cell] = 1 / links.gap();
        weights.pressure[cell] = 0.1 * links.gap() / sqrt(state_.T[cell]);
        weights.u[cell] = vector::one;
    }
    weights_ = weights.packed();
}

void kgfFlow::accelerate(const scalarField& before)
{
    if (weights_.empty())
    {
        findWeights();
        return;
    }

    const scalarField unmixed(state_.packed());
    const scalarField theta(state_.theta);
    scalarField mixed(unmixed);
    mixing_.mix(mixed, weights_ * (unmixed - before));
    state_.unpack(mixed);

    if (gMin(state_.theta / theta) < 0.5)
    {
        state_.unpack(unmixed);
        mixing_.restart();
    }
}

bool kgfFlow::hasDiverged() const
{
    const kgfBoundaries& boundaries = problem_.boundaries;
    bool isSound = true;
    forAll(state_.T, node)
    {
        // Written so that a NaN fails
        isSound = isSound && state_.T[node] > 1e-3 * boundaries.lowestT
                  && state_.T[node] < 1e3 * boundaries.highestT
                  && mag(state_.u[node]) < 1e12 * problem_.smallSpeed();
    }
    return !returnReduce(isSound, andOp<bool>());
}

} // namespace Foam
