// SPDX-License-Identifier: GPL-3.0-or-later

#include "energyEquation.H"

namespace Foam
{

energyEquation::energyEquation(
    const kgfProblem& problem, const wallConditions& walls)
    : problem_(problem), walls_(walls), matrix_(problem.links, "T"),
      floating_(problem, walls)
{
}

scalarField energyEquation::imbalance(const kgfState& state) const
{
    const cellLinks& links = problem_.links;
    const scalar diffusivity = problem_.diffusivity();
    const convectionScheme scheme = problem_.controls.heatConvection;

    const auto inflow = [&](const label link)
    {
        const scalar flux = state.flux[link];
        scalar T = state.faceT[link];
        if (scheme != convectionScheme::linear)
        {
            T = problem_.transport.temperature(convectedValue(
                scheme, flux, links, link, state.theta, state.gradTheta));
        }
        return diffusivity
                   * (links.area()[link]
                      & faceGradient(links, link, state.theta, state.gradTheta))
               - flux * T;
    };

    // The second term vanishes on convergence, and keeps T bounded until then
    return scalarField(
        netOutflow(links, inflow)
        + netOutflow(links, [&](const label link) { return state.flux[link]; })
              * SubField<scalar>(state.T, links.nCells()));
}

equationResidual<scalar> energyEquation::solve(kgfState& state)
{
    const cellLinks& links = problem_.links;
    const scalar diffusivity = problem_.diffusivity();

    // dT/dtheta turns the flux of T into one of theta. For the matrix, the
    // viscosity may stand for the conductivity.
    const scalarField flux(
        state.flux * problem_.model.coefficients.gamma1
        / (3 * state.faceViscosity));
    matrix_.assemble(diffusivity * links.areaByDistance(), flux);

    scalarField residual(imbalance(state));
    scalarField diagonal(links.nCells(), 0);
    scalarField mismatch(walls_.thetaMismatch(state));
    forAll(mismatch, face)
    {
        const label cell = links.owner()[links.wallLink(face)];
        const scalar conductance =
            diffusivity * walls_.jump(face).conductance();
        diagonal[cell] += conductance;
        residual[cell] += conductance * mismatch[face];
    }
    floating_.eliminateFaces(state, mismatch, diagonal, residual);
    forAll(state.holdsT, face)
    {
        const label link = links.openLink(face);
        diagonal[links.owner()[link]] +=
            state.holdsT[face]
            * (diffusivity * robinLink(links, link, 0).conductance()
               + max(-flux[link], 0));
    }
    matrix_.setBoundaryDiagonal(diagonal);

    // The size of the terms, and at least a million times their rounding
    const SubField<scalar> theta(state.theta, links.nCells());
    const scalar size = gSumMag(matrix_ * state.theta)
                        + 1e-6 * gSum((matrix_.diagonal() + diagonal) * theta);

    scalarField correction(matrix_.solve(residual));
    const equationResidual<scalar> report{
        (gSumMag(residual) + floating_.imbalance()) / size,
        gSumMag(
            residual - matrix_ * correction
            - diagonal * SubField<scalar>(correction, links.nCells()))
            / size,
        matrix_.takeIterations()};
    floating_.release(matrix_, diagonal, residual, correction, mismatch);

    forAll(mismatch, face)
    {
        const label link = links.wallLink(face);
        correction[links.neighbour()[link]] = walls_.jump(face).wallCorrection(
            mismatch[face], correction[links.owner()[link]]);
    }
    state.theta += max(correction, -0.8 * state.theta);
    state.updateThermal();
    return report;
}

} // namespace Foam
