// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallConditions.H"

namespace Foam
{

wallConditions::wallConditions(const kgfProblem& problem)
    : problem_(problem),
      coefficients_(problem.coefficientsAt(problem.boundaries.wallT)),
      gradTB_(problem.walls.gradient(problem.boundaries.wallT)),
      freePath_(gradTB_.size(), 0), hessian_(gradTB_.size())
{
}

scalarField wallConditions::dTdn(const kgfState& state) const
{
    return scalarField(
        (problem_.onWalls(state.gradTheta) & problem_.walls.normals())
        / problem_.onWalls(state.thetaPerT));
}

gasAtWalls wallConditions::gasOf(const kgfState& state) const
{
    const scalarField T(problem_.onWalls(state.T));
    return {
        freePath_,
        problem_.transport(&gasTransport::viscosity, state.layerT),
        state.wallT,
        gradTB_,
        problem_.model.curvatureSlipUsesGas ? problem_.walls.gradient(T)
                                            : gradTB_,
        dTdn(state),
        shear(state)};
}

void wallConditions::setFreePath(const kgfState& state)
{
    freePath_ = problem_.gas.k() / state.p0
                * problem_.transport(&gasTransport::freePath, state.layerT);
}

void wallConditions::includeJumps(const kgfState& leadingOrder)
{
    hasJumps_ = true;
    setFreePath(leadingOrder);
    hessian_ = wallHessian(
        problem_.walls, gasOf(leadingOrder), problem_.onWalls(leadingOrder.u),
        problem_.transport.exponent(
            &gasTransport::conductivity, leadingOrder.wallT),
        3 * problem_.diffusivity());
}

void wallConditions::follow(kgfState& state)
{
    if (problem_.boundaries.hasHeatFluxWalls)
    {
        followHeatFluxes(state);
    }
    if (!hasJumps_ || !problem_.hasComputedSlip())
    {
        return;
    }
    const scalarField T(problem_.onWalls(state.T));
    forAll(T, face)
    {
        const scalar share =
            problem_.boundaries.scattering[problem_.slipOfFace[face]]
                .ofEnergy();
        state.layerT[face] = T[face] + share * (state.wallT[face] - T[face]);
    }
    coefficients_ = problem_.coefficientsAt(state.layerT);
    setFreePath(state);
    hessian_.follow(problem_.walls, dTdn(state), problem_.walls.gradient(T));
}

scalar
wallConditions::meanOver(const labelRange& body, const scalarField& faces) const
{
    scalarField weights(body.size());
    forAll(weights, i)
    {
        weights[i] = jump(body[i]).conductance();
    }
    return gSum(weights * SubField<scalar>(faces, body.size(), body.start()))
           / gSum(weights);
}

void wallConditions::followHeatFluxes(kgfState& state)
{
    const scalarField T(problem_.onWalls(state.T));
    const scalarField jumps(terms(state).jump(coefficients_));
    forAll(T, face)
    {
        if (problem_.boundaries.heatRule[face] != kgfBoundaries::givenT)
        {
            state.wallT[face] = max(T[face] - jumps[face], 0.01 * T[face]);
            state.layerT[face] = state.wallT[face];
        }
    }
    for (const labelRange& body : problem_.boundaries.bodies)
    {
        SubField<scalar> own(state.wallT, body.size(), body.start());
        own = meanOver(body, state.wallT);
        SubField<scalar>(state.layerT, body.size(), body.start()) = own;
    }

    // A wall that floats is colder at leading order, by its jump. With the free
    // path of that, its power would not give back the temperature that it has.
    for (label face = 0; hasJumps_ && face < T.size(); ++face)
    {
        if (problem_.boundaries.floats(face))
        {
            freePath_[face] = problem_.gas.k() / state.p0
                              * problem_.transport.freePath(state.layerT[face]);
        }
    }
    gradTB_ = problem_.walls.gradient(state.wallT);
    coefficients_ = problem_.coefficientsAt(state.layerT);
}

vectorField wallConditions::shear(const kgfState& state) const
{
    const wallGeometry& walls = problem_.walls;
    return wallShear(
        walls, problem_.onWalls(state.u),
        walls.normals() & problem_.onWalls(state.gradU));
}

wallTerms wallConditions::terms(const kgfState& state) const
{
    return wallTerms::of(problem_.walls, gasOf(state), hessian_);
}

scalarField wallConditions::thetaMismatch(const kgfState& state) const
{
    const scalarField& TB = state.wallT;
    const scalarField T(problem_.onWalls(state.T));
    scalarField mismatch(
        hasJumps_ ? problem_.onWalls(state.thetaPerT)
                        * (TB + terms(state).jump(coefficients_) - T)
                  : problem_.transport(&gasTransport::theta, TB)
                        - problem_.onWalls(state.theta));

    const cellLinks& links = problem_.links;
    forAll(mismatch, face)
    {
        if (problem_.boundaries.givesHeatFlux[face])
        {
            const label link = links.wallLink(face);
            mismatch[face] = state.excessGradient[face]
                             * mag(links.area()[link])
                             / robinLink(links, link, 0).conductance();
        }

        // A floating wall's temperature comes from the gas's. What is left is
        // the rounding of theta's table, which no correction would remove.
        if (problem_.boundaries.heatRule[face] == kgfBoundaries::faceBalance)
        {
            mismatch[face] = 0;
        }
    }
    for (const labelRange& body : problem_.boundaries.bodies)
    {
        const scalar mean = meanOver(body, mismatch);
        for (const label face : body)
        {
            mismatch[face] -= mean;
        }
    }
    return mismatch;
}

vectorField wallConditions::velocityMismatch(const kgfState& state) const
{
    vectorField uB(
        tangential(problem_.boundaries.wallU, problem_.walls.normals()));
    forAll(uB, face)
    {
        uB[face] = state.scaled(uB[face])
                   + state.blowing(face) * problem_.walls.normals()[face];
    }
    return vectorField(
        uB + terms(state).slip(coefficients_) - problem_.onWalls(state.u));
}

robinLink wallConditions::jump(const label face) const
{
    const label link = problem_.links.wallLink(face);
    return problem_.boundaries.givesHeatFlux[face]
               ? robinLink::ofGradient(problem_.links, link)
               : robinLink(
                   problem_.links, link,
                   coefficients_[face].d1 * freePath_[face]);
}

robinLink wallConditions::slip(const label face) const
{
    return {
        problem_.links, problem_.links.wallLink(face),
        -coefficients_[face].k0 * freePath_[face]};
}

} // namespace Foam
