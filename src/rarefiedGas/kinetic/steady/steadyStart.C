// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyStart.H"
#include "relaxationCollision.H"
#include "sphereModels.H"

Foam::steadyStart::steadyStart(
    kineticGas& gas, steadyIteration& iteration, const steadyControls& controls)
    : gas_(gas), iteration_(iteration), ramp_(gas),
      stage_(4.0 / 3 * controls.maxChange)
{
}

void Foam::steadyStart::beginStandIn()
{
    const collisionModel& own = gas_.collisions();
    if (own.nPoints() > 0 || isSphereModel(own.type()))
    {
        standIn_.reset(new relaxationCollision(
            own.setting(), own.viscosityExponent(), own.prandtlNumber()));
        iteration_.noteNewCollisions(standIn_.get());
    }
}

void Foam::steadyStart::climbRamp()
{
    // A stage is left when its correction was taken almost whole
    constexpr scalar nearlyWhole = 0.7;
    constexpr label mostHeld = 3;

    if (iteration_.fraction() > nearlyWhole
        || (++nHeld_ >= mostHeld && !iteration_.wentWrong()))
    {
        nHeld_ = 0;
        ramp_.advance(stage_);
        iteration_.noteNewBoundaries();
    }
}

void Foam::steadyStart::handOver()
{
    // The two models' solutions differ by more than these. A cubature costs
    // far more than the stand-in, and is worth a nearer start.
    constexpr steadyResiduals forCubature{1e-2, 1e-2, 1e-3};
    constexpr steadyResiduals forGalerkin{0.1, 1e3, 0.03};
    constexpr label mostIterations = 40;

    const bool isDear = gas_.collisions().nPoints() > 0;
    if (nWithStandIn_ >= mostIterations
        || (!isDear && iteration_.isNearContinuum())
        || iteration_.changes().over(isDear ? forCubature : forGalerkin) < 1)
    {
        iteration_.noteNewCollisions();
        standIn_.clear();
    }
}

bool Foam::steadyStart::advance()
{
    const bool wasFinished = finished();
    if (!ramp_.finished())
    {
        climbRamp();
    }
    if (ramp_.finished() && hasStandIn())
    {
        handOver();
    }
    nWithStandIn_ += label(hasStandIn());
    return finished() && !wasFinished;
}
