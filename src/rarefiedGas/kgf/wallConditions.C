// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallConditions.H"

namespace Foam
{
namespace
{

vectorField tangential(const vectorField& field, const vectorField& normals)
{
    return vectorField(field - (field & normals) * normals);
}

} // namespace

wallConditions::wallConditions(const kgfProblem& problem)
    : problem_(problem),
      gradTB_(problem.walls.gradient(problem.boundaries.wallT)),
      freePath_(gradTB_.size(), 0), normalGradient_(freePath_),
      normalHessian_(freePath_), shearHessian_(gradTB_.size(), Zero)
{
}

scalarField wallConditions::dTdn(const kgfState& state) const
{
    return scalarField(
        (problem_.onWalls(state.gradTheta) & problem_.walls.normals())
        / (1.5 * sqrt(problem_.onWalls(state.T))));
}

void wallConditions::includeJumps(const kgfState& leadingOrder)
{
    const wallGeometry& walls = problem_.walls;
    const scalarField& TB = problem_.boundaries.wallT;

    hasJumps_ = true;
    freePath_ = problem_.gas.k() / leadingOrder.p0 * TB;
    normalGradient_ = dTdn(leadingOrder);
    shearHessian_ =
        walls.gradient(normalGradient_) - (walls.curvature() & gradTB_);

    // The energy equation on the wall gives the Laplacian of T0
    const scalarField laplacian(
        2 * (problem_.onWalls(leadingOrder.u) & gradTB_)
            / (problem_.model.coefficients.gamma2 * TB * sqrt(TB))
        - (sqr(normalGradient_) + magSqr(gradTB_)) / (2 * TB));
    normalHessian_ = laplacian - walls.laplacian(TB)
                     - 2 * walls.meanCurvature() * normalGradient_;
}

vectorField wallConditions::shear(const kgfState& state) const
{
    // As u.n = 0 all along the wall, grad(u).n is -kappa.u there
    const wallGeometry& walls = problem_.walls;
    return tangential(
        (walls.normals() & problem_.onWalls(state.gradU))
            - (walls.curvature() & problem_.onWalls(state.u)),
        walls.normals());
}

wallTerms wallConditions::terms(const kgfState& state) const
{
    const wallGeometry& walls = problem_.walls;
    const vectorField& n = walls.normals();
    const scalarField& e = freePath_;
    const scalarField root(sqrt(problem_.boundaries.wallT));
    const scalarField kappaMean(walls.meanCurvature());
    const vectorField gradT(
        problem_.model.curvatureSlipUsesGas
            ? walls.gradient(problem_.onWalls(state.T))
            : gradTB_);

    wallTerms terms;
    terms.d1 = e * dTdn(state);
    terms.d3 = sqr(e) * normalHessian_;
    terms.d5 = sqr(e) * kappaMean * normalGradient_;
    terms.K1 = -root * tangential(gradTB_, n);
    terms.k0 = -e * shear(state);
    terms.a4 = -e * root * tangential(shearHessian_, n);
    terms.a5 = -e * root * kappaMean * tangential(gradT, n);
    terms.a6 = -e * root * tangential(walls.curvature() & gradT, n);
    return terms;
}

scalarField wallConditions::thetaMismatch(const kgfState& state) const
{
    const scalarField& TB = problem_.boundaries.wallT;
    if (!hasJumps_)
    {
        return scalarField(TB * sqrt(TB) - problem_.onWalls(state.theta));
    }
    const slipCoefficients& c = problem_.model.coefficients;
    const wallTerms t = terms(state);
    const scalarField T(problem_.onWalls(state.T));
    return scalarField(
        1.5 * sqrt(T) * (TB + c.d1 * t.d1 + c.d3 * t.d3 + c.d5 * t.d5 - T));
}

vectorField wallConditions::velocityMismatch(const kgfState& state) const
{
    const slipCoefficients& c = problem_.model.coefficients;
    const wallTerms t = terms(state);
    vectorField uB(
        tangential(problem_.boundaries.wallU, problem_.walls.normals()));
    for (vector& velocity : uB)
    {
        velocity = state.scaled(velocity);
    }
    return vectorField(
        uB + c.K1 * t.K1 + c.k0 * t.k0 + c.a4 * t.a4 + c.a5 * t.a5 + c.a6 * t.a6
        - problem_.onWalls(state.u));
}

robinLink wallConditions::jump(const label face) const
{
    return {
        problem_.links, problem_.links.wallLink(face),
        problem_.model.coefficients.d1 * freePath_[face]};
}

robinLink wallConditions::slip(const label face) const
{
    return {
        problem_.links, problem_.links.wallLink(face),
        -problem_.model.coefficients.k0 * freePath_[face]};
}

} // namespace Foam
