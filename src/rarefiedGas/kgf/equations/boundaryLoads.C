// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryLoads.H"
#include "molecularModel.H"
#include "momentumEquation.H"

namespace Foam
{

boundaryLoads::boundaryLoads(
    const kgfProblem& problem, const wallConditions& walls,
    const kgfState& state)
    : pDagger(
        2 * (state.pressure + state.stressWeight * state.stress / state.T)),
      heatFlux(pDagger.size(), 0), massFlux(heatFlux),
      traction(pDagger.size(), Zero)
{
    const cellLinks& links = problem.links;
    const slipCoefficients& c = problem.model.coefficients;
    const vectorField viscous(
        momentumEquation::boundaryViscousForce(problem, walls, state));
    const vectorField alongWall(
        problem.walls.gradient(problem.onWalls(state.T)));
    const scalarField Gamma7(
        c.gamma7 * problem.transport(&gasTransport::Gamma7, state.T));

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
                               + state.stressWeight[node] * state.stress[node]
                                     / state.T[node]);
        }

        vector gradT = state.gradTheta[node] / state.thetaPerT[node];
        if (isWall)
        {
            gradT = alongWall[face] + (sqr(n) & (gradT - alongWall[face]));
        }

        heatFlux[node] = 5.0 / 6 * c.gamma2 * (n & state.gradTheta[node]);
        massFlux[node] = state.flux[link] / area;
        if (isWall)
        {
            // A wall gives its own gas the enthalpy too
            heatFlux[node] += problem.gas.molecules().heatCapacity()
                              * massFlux[node] * state.faceT[link];
        }
        traction[node] =
            -pDagger[node] * n - 2 * viscous[face] / area
            + Gamma7[node] * ((n & gradT) * gradT - 0.5 * magSqr(gradT) * n)
            + 2 * massFlux[node] * state.u[node];
    }

    conduction = -5.0 / 6 * c.gamma2 * state.gradTheta;
    const vectorField gradT(state.gradT());
    stress = (pDagger + Gamma7 / 2 * magSqr(gradT)) * symmTensor::I
             - Gamma7 * sqr(gradT)
             - c.gamma1 * problem.transport(&gasTransport::viscosity, state.T)
                   * dev(twoSymm(state.gradU));
}

scalarField
pressureDrivenHeatFlux(const kgfProblem& problem, const kgfState& state)
{
    const cellLinks& links = problem.links;
    scalarField flux(links.nNodes(), 0);
    if (problem.model.order != "second")
    {
        return flux;
    }
    scalarField areas(links.nWalls());
    scalarField creep(links.nWalls());
    const wallCoefficients onFaces = problem.coefficientsAt(state.layerT);
    forAll(areas, face)
    {
        areas[face] = mag(links.area()[links.wallLink(face)]);
        creep[face] = onFaces[face].K1;
    }
    const scalar K1 = gSum(areas * creep) / gSum(areas);

    for (label link = links.openLink(0); link < links.size(); ++link)
    {
        // q = -K1 k b T grad(p)/p0, for the part that friction balances
        const label cell = links.owner()[link];
        const vector friction =
            state.netGradient[cell]
            + (state.u[cell] & state.gradU[cell]) / state.T[cell];
        flux[links.neighbour()[link]] =
            -K1 * problem.transport.viscosity(state.T[cell]) * state.T[cell] * 2
            * sqr(problem.gas.k() / state.p0) * (friction & links.area()[link])
            / mag(links.area()[link]);
    }
    return balancedOverOpenings(links, flux);
}

scalarField
balancedOverOpenings(const cellLinks& links, const scalarField& flux)
{
    scalarField areas(links.nNodes(), 0);
    for (label link = links.openLink(0); link < links.size(); ++link)
    {
        areas[links.neighbour()[link]] = mag(links.area()[link]);
    }
    const scalar excess =
        gSum(areas * flux) / (gSum(areas * mag(flux)) + VSMALL);
    return scalarField(flux - excess * mag(flux));
}

} // namespace Foam
