// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallConditions.H"

namespace Foam
{

wallConditions::wallConditions(const kgfProblem& problem)
    : problem_(problem),
      gradTB_(problem.walls.gradient(problem.boundaries.wallT)),
      freePath_(gradTB_.size(), 0), hessian_(gradTB_.size())
{
}

gasAtWalls wallConditions::gasOf(const kgfState& state) const
{
    const scalarField T(problem_.onWalls(state.T));
    return {
        freePath_,
        scalarField(sqrt(state.wallT)),
        state.wallT,
        gradTB_,
        problem_.model.curvatureSlipUsesGas ? problem_.walls.gradient(T)
                                            : gradTB_,
        scalarField(
            (problem_.onWalls(state.gradTheta) & problem_.walls.normals())
            / (1.5 * sqrt(T))),
        shear(state)};
}

void wallConditions::includeJumps(const kgfState& leadingOrder)
{
    hasJumps_ = true;
    freePath_ = problem_.gas.k() / leadingOrder.p0 * leadingOrder.wallT;
    hessian_ = wallHessian(
        problem_.walls, gasOf(leadingOrder), problem_.onWalls(leadingOrder.u),
        scalarField(freePath_.size(), 0.5), problem_.model.coefficients.gamma2);
}

void wallConditions::follow(kgfState& state)
{
    if (!problem_.boundaries.hasHeatFluxWalls)
    {
        return;
    }
    const scalarField T(problem_.onWalls(state.T));
    const scalarField jumps(terms(state).jump(problem_.onFaces));
    forAll(T, face)
    {
        if (problem_.boundaries.givesHeatFlux[face])
        {
            state.wallT[face] = max(T[face] - jumps[face], 0.01 * T[face]);
        }
    }
    gradTB_ = problem_.walls.gradient(state.wallT);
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
        hasJumps_
            ? 1.5 * sqrt(T) * (TB + terms(state).jump(problem_.onFaces) - T)
            : TB * sqrt(TB) - problem_.onWalls(state.theta));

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
    }
    return mismatch;
}

vectorField wallConditions::velocityMismatch(const kgfState& state) const
{
    vectorField uB(
        tangential(problem_.boundaries.wallU, problem_.walls.normals()));
    for (vector& velocity : uB)
    {
        velocity = state.scaled(velocity);
    }
    return vectorField(
        uB + terms(state).slip(problem_.onFaces) - problem_.onWalls(state.u));
}

robinLink wallConditions::jump(const label face) const
{
    const label link = problem_.links.wallLink(face);
    return problem_.boundaries.givesHeatFlux[face]
               ? robinLink::ofGradient(problem_.links, link)
               : robinLink(
                   problem_.links, link,
                   problem_.onFaces[face].d1 * freePath_[face]);
}

robinLink wallConditions::slip(const label face) const
{
    return {
        problem_.links, problem_.links.wallLink(face),
        -problem_.onFaces[face].k0 * freePath_[face]};
}

} // namespace Foam
