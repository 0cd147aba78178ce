// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryLoads.H"
#include "momentumEquation.H"

namespace Foam
{

boundaryLoads::boundaryLoads(
    const kgfProblem& problem, const wallConditions& walls,
    const kgfState& state)
    : pDagger(2 * (state.pressure + state.stress / state.T)),
      heatFlux(pDagger.size(), 0), massFlux(heatFlux),
      traction(pDagger.size(), Zero)
{
    const cellLinks& links = problem.links;
    const slipCoefficients& c = problem.model.coefficients;
    const vectorField viscous(
        momentumEquation::boundaryViscousForce(problem, walls, state));
    const vectorField alongWall(
        problem.walls.gradient(problem.onWalls(state.T)));

    forAll(viscous, face)
    {
        const label link = links.nInterior() + face;
        const label cell = links.owner()[link];
        const label node = links.neighbour()[link];
        const scalar area = mag(links.area()[link]);
        const vector n = -links.area()[link] / area;

        const bool isWall = face < links.nWalls();
        if (isWall || problem.boundaries.fixesU[face - links.nWalls()])
        {
            pDagger[node] = 2
                            * (state.pressure[cell] + state.forceWork(link)
                               + (links.delta()[link] & state.netGradient[cell])
                               + state.stress[node] / state.T[node]);
        }

        vector gradT = state.gradTheta[node] / (1.5 * sqrt(state.T[node]));
        if (isWall)
        {
            gradT = alongWall[face] + (sqr(n) & (gradT - alongWall[face]));
        }

        heatFlux[node] = 5.0 / 6 * c.gamma2 * (n & state.gradTheta[node]);
        massFlux[node] = state.flux[link] / area;
        traction[node] =
            -pDagger[node] * n - 2 * viscous[face] / area
            + c.gamma7 * ((n & gradT) * gradT - 0.5 * magSqr(gradT) * n)
            + 2 * massFlux[node] * state.u[node];
    }

    conduction = -5.0 / 6 * c.gamma2 * state.gradTheta;
    const vectorField gradT(state.gradTheta / (1.5 * sqrt(state.T)));
    stress = (pDagger + c.gamma7 / 2 * magSqr(gradT)) * symmTensor::I
             - c.gamma7 * sqr(gradT)
             - c.gamma1 * sqrt(state.T) * dev(twoSymm(state.gradU));
}

} // namespace Foam
