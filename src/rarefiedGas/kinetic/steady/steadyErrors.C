// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyErrors.H"

Foam::steadyErrors::steadyErrors(kineticGas& gas)
    : gas_(gas), drive_(gas.input().residualScale()),
      slowSpeed_(slowSpeed(gas.input()))
{
}

void Foam::steadyErrors::restart()
{
    gain_.restart();
    changes_ = errors_ = steadyResiduals();
    lastHalved_ = GREAT;
    nForForces_ = 0;
}

void Foam::steadyErrors::measure(
    const kernels::sweepNorms& norms, const stateRows& from,
    const stateRows& to)
{
    // No change is measured below what rounding makes of a speed
    constexpr scalar leastSpeed = 1e-6;

    const transportMesh& cells = gas_.cells();
    const auto rms = [&](const auto value)
    { return std::sqrt(cells.mean([&](int i) { return magSqr(value(i)); })); };

    // Against the transport term, or what the drive would make of it
    const scalar typical = cells.mean(
        [&](int cell) { return from[cell].rho * std::sqrt(from[cell].T); });
    changes_.f = norms.residual
                 / (norms.transport
                    + drive_ * typical * cells.totalVolume() / cells.width());

    const scalar speed =
        rms([&](int i) { return to[i].U; }) + max(slowSpeed_, leastSpeed);
    changes_.U = rms([&](int i) { return to[i].U - from[i].U; }) / speed;

    // A slow inlet can build up a far larger difference than it is given
    const scalar meanP = cells.mean([&](int i) { return from[i].p(); });
    const scalar difference = std::clamp(
        rms([&](int i) { return from[i].p() / meanP - 1; }), drive_, 1.0);
    changes_.T = std::max(
                     {rms([&](int i) { return to[i].T / from[i].T - 1; }),
                      rms([&](int i)
                          { return (to[i].Trot - from[i].Trot) / from[i].T; }),
                      rms([&](int i) { return to[i].p() / from[i].p() - 1; })})
                 / difference;

    constexpr label width = 5;
    scalarField start(width * cells.nCells());
    scalarField step(start.size());
    scalarField weights(start.size());
    const auto unknowns = [](const gasState& s) -> std::array<scalar, width> {
        return {s.U.x(), s.U.y(), s.U.z(), std::log(s.T), std::log(s.p())};
    };
    for (int cell = 0; cell < cells.nCells(); ++cell)
    {
        const auto before = unknowns(from[cell]);
        const auto after = unknowns(to[cell]);
        for (label i = 0; i < width; ++i)
        {
            start[width * cell + i] = before[i];
            step[width * cell + i] = after[i] - before[i];
            weights[width * cell + i] =
                std::sqrt(cells.volume(cell)) / (i < 3 ? speed : difference);
        }
    }
    const scalar gain = gain_(start, step, weights);
    errors_ = {
        changes_.f, min(gain * changes_.U, 1.0), min(gain * changes_.T, 1.0)};

    const scalar largest = errors_.over({1, 1, 1});
    nIdle_ = largest < lastHalved_ / 2 ? 0 : nIdle_ + 1;
    lastHalved_ = nIdle_ == 0 ? largest : lastHalved_;
    lastGain_ = gain;
}

bool Foam::steadyErrors::endsWithin(
    const steadyResiduals& tolerance, const stateRows& states)
{
    // An iteration seldom cuts its changes by this much
    constexpr scalar far = 30;
    if (changes_.over(tolerance) > far)
    {
        flows_ = patchFlows();
        return false;
    }
    const patchFlows old = std::exchange(flows_, patchFlows(gas_, states));

    // A small flow, such as the heat to the wall of a channel, is the
    // difference of large ones, and has more of the error than the fields
    constexpr scalar forFlows = 50;
    const scalar loosest = max(tolerance.U, tolerance.T);
    const scalar unit = loosest / lastGain_;
    const bool isWithin = errors_.over(tolerance) <= 1
                          && flows_.changeFrom(old) <= forFlows * unit
                          && flows_.energyImbalance() <= forFlows * loosest
                          && flows_.sums().hold(tolerance.U, tolerance.T);

    // Net forces can be as small as a cubature's rounding, and never settle
    constexpr label mostForForces = 6;
    return isWithin
           && (flows_.netForceChangeFrom(old) <= 10 * unit
               || ++nForForces_ > mostForForces);
}
