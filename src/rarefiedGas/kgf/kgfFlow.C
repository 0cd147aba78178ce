// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfFlow.H"

namespace Foam
{

kgfFlow::kgfFlow(const kgfProblem& problem, const vectorField& velocityGuess)
    : problem_(problem), state_(problem), walls_(problem),
      energy_(problem, walls_), momentum_(problem, walls_),
      pressure_(problem, walls_), mixing_(problem.controls.andersonDepth)
{
    conductHeat();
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
    }
    mixing_.restart();
}

void kgfFlow::includeJumps()
{

    walls_.includeJumps(state_);
    pressure_.assemble(state_);
    mixing_.restart();
}

kgfResiduals kgfFlow::iterate()
{
    const scalarField before(state_.packed());

    kgfResiduals residuals;
    residuals.T = energy_.solve(state_);
    if (!hasJumps())
    {
        state_.updateThermodynamicPressure();
    }
    state_.updateFlow();
    residuals.U = momentum_.solve(state_);
    state_.updateFlow();
    residuals.p = pressure_.solve(state_);

    accelerate(before);
    state_.updateThermal();
    state_.updateFlow();
    return residuals;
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
