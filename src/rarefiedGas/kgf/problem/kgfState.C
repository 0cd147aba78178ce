// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfState.H"

namespace Foam
{
namespace
{

//- Give the open faces that are not fixed the value of their cell
template<class Type>
void copyToFreeFaces(
    const cellLinks& links, const boolList& isFixed, Field<Type>& nodes)
{
    forAll(isFixed, i)
    {
        const label link = links.openLink(i);
        if (!isFixed[i])
        {
            nodes[links.neighbour()[link]] = nodes[links.owner()[link]];
        }
    }
}

template<class Type>
void clearNormalGradient(
    const cellLinks& links, const boolList& isFixed, Field<Type>& gradient)
{
    forAll(isFixed, i)
    {
        const vector& area = links.area()[links.openLink(i)];
        Type& atFace = gradient[links.neighbour()[links.openLink(i)]];
        if (!isFixed[i])
        {
            atFace -= (area / magSqr(area)) * (area & atFace);
        }
    }
}

//- kgfState::forceWork, for many links
auto forceWorkOf(const kgfProblem& problem, const kgfState& s)
{
    const vector force = s.scaled(s.scaled(problem.gas.force()));
    const scalar perConvection =
        problem.model.coefficients.gamma7 / (9 * problem.diffusivity());
    return [&s, &links = problem.links, force, perConvection](const label link)
    {
        const label own = links.owner()[link];
        const label nei = links.neighbour()[link];
        const scalar ownDensity = 1 / s.T[own];
        const scalar neiDensity = 1 / s.T[nei];
        const scalar convection =
            s.stressWeight[own] * (s.u[own] & s.gradTheta[own])
            + s.stressWeight[nei] * (s.u[nei] & s.gradTheta[nei]);
        return (ownDensity + neiDensity) / 2 * (force & links.delta()[link])
               - (s.stressWeight[own] * ownDensity
                  + s.stressWeight[nei] * neiDensity)
                     / 2 * (s.stress[nei] - s.stress[own])
               - perConvection * convection * (neiDensity - ownDensity);
    };
}

} // namespace

kgfState::kgfState(const kgfProblem& problem)
    : problem_(problem),
      theta(
          problem.links.nNodes(),
          problem.transport.theta(problem.boundaries.lowestT)),
      u(theta.size(), Zero), pressure(theta.size(), 0),
      wallT(problem.boundaries.wallT), layerT(wallT),
      holdsT(problem.boundaries.fixesT), T(theta.size()), thetaPerT(T.size()),
      stressWeight(T.size()), faceT(problem.links.size()),
      faceViscosity(faceT.size()), excessGradient(wallT.size(), 0),
      flux(faceT.size(), 0)
{
    const cellLinks& links = problem.links;
    forAll(problem.boundaries.openT, i)
    {
        theta[links.neighbour()[links.openLink(i)]] =
            problem.transport.theta(problem.boundaries.openT[i]);
    }
    updateThermal();
    updateThermodynamicPressure();
}

void kgfState::imposeHeatFluxes()
{
    const kgfBoundaries& walls = problem_.boundaries;
    const scalar conductivity = 5.0 / 6 * problem_.model.coefficients.gamma2;
    forAll(walls.givesHeatFlux, face)
    {
        if (walls.givesHeatFlux[face])
        {
            const cellLinks& links = problem_.links;
            const vector& n = problem_.walls.normals()[face];
            vector& gradient =
                gradTheta[links.neighbour()[links.wallLink(face)]];
            excessGradient[face] =
                (n & gradient) + walls.wallHeatFlux[face] / conductivity;
            gradient -= excessGradient[face] * n;
        }
    }
}

void kgfState::updateThermal()
{
    const cellLinks& links = problem_.links;
    const slipCoefficients& c = problem_.model.coefficients;

    forAll(holdsT, i)
    {
        const label link = links.openLink(i);
        if (problem_.boundaries.onlyOnInflow[i])
        {
            holdsT[i] = flux[link] <= 0;
            theta[links.neighbour()[link]] =
                problem_.transport.theta(problem_.boundaries.openT[i]);
        }
    }
    copyToFreeFaces(links, holdsT, theta);
    links.updateImages(theta);
    gradTheta = problem_.gradient(theta);
    clearNormalGradient(links, holdsT, gradTheta);
    imposeHeatFluxes();
    stress = c.gamma7 / 9 * magSqr(gradTheta);

    const gasTransport& gas = problem_.transport;
    forAll(T, node)
    {
        T[node] = gas.temperature(theta[node]);
        const scalar conductivity = gas.conductivity(T[node]);
        thetaPerT[node] = 1.5 * conductivity;
        stressWeight[node] = gas.Gamma7(T[node]) * T[node] / sqr(conductivity);
    }
    forAll(links, link)
    {
        // The bound only acts where the mesh does not resolve theta
        faceT[link] = gas.temperature(
            max(faceValue(links, link, theta, gradTheta),
                0.5 * between(links, link, theta)));
        faceViscosity[link] = c.gamma1 / 2 * gas.viscosity(faceT[link]);
    }
}

void kgfState::updateThermodynamicPressure()
{
    const gasProperties& gas = problem_.gas;
    const cellLinks& links = problem_.links;
    if (gas.fixesPressure())
    {
        p0 = gas.pressure();
    }
    if (problem_.boundaries.openPressure > 0)
    {
        p0 = problem_.boundaries.openPressure;
    }
    else if (!gas.fixesPressure())
    {
        p0 = gas.meanDensity() * links.totalVolume()
             / gSum(links.volume() / SubField<scalar>(T, links.nCells()));
    }
}

vector kgfState::scaled(const vector& v) const
{
    const scalar k = problem_.gas.k();
    return k > 0 ? p0 / k * v : vector::zero;
}

scalar kgfState::blowing(const label face) const
{
    return problem_.boundaries.outgassing[face]
           * faceT[problem_.links.wallLink(face)];
}

scalar kgfState::forceWork(const label link) const
{
    return forceWorkOf(problem_, *this)(link);
}

scalar kgfState::interpolationWeight(const label link) const
{
    // The mobility is that of a slot as wide as the link is long, so it damps
    // thin cells as well as square
    const cellLinks& links = problem_.links;
    const scalar square = magSqr(links.delta()[link]);
    const scalar gapSquare = sqr(links.gap());
    return links.areaByDistance()[link] * square * gapSquare
           / (12 * faceViscosity[link] * (gapSquare + square));
}

scalar kgfState::pressurePerExpansion(const label cell) const
{
    return 2.0 / 3 * problem_.model.coefficients.gamma1 * T[cell]
           * problem_.transport.viscosity(T[cell]);
}

void kgfState::imposeFlows()
{
    const cellLinks& links = problem_.links;
    const kgfBoundaries& boundaries = problem_.boundaries;
    const scalar k = problem_.gas.k();

    forAll(boundaries.fixesU, i)
    {
        const label node = links.neighbour()[links.openLink(i)];
        const label cell = links.owner()[links.openLink(i)];
        u[node] = scaled(boundaries.openU[i]);
        pressure[node] =
            k > 0 ? p0 * (boundaries.openP[i] - p0) / (2 * k * k) : 0;

        // Gas that comes in has gained its speed from the total pressure
        const vector& area = links.area()[links.openLink(i)];
        pressure[node] -= boundaries.isTotalP[i]
                          * sqr(min(u[cell] & area, 0.0) / mag(area))
                          / (2 * T[node]);
    }
    forAll(boundaries.outgassing, face)
    {
        if (boundaries.outgassing[face] > 0)
        {
            const label link = links.wallLink(face);
            const vector& n = problem_.walls.normals()[face];
            vector& onWall = u[links.neighbour()[link]];
            onWall += (blowing(face) - (onWall & n)) * n;
            flux[link] = -boundaries.outgassing[face] * mag(links.area()[link]);
        }
    }
    copyToFreeFaces(links, boundaries.fixesU, u);
    links.updateImages(u);
    links.updateImages(pressure);
}

void kgfState::updateGradU()
{
    imposeFlows();
    gradU.clear(); // For the new one to take its memory
    gradU = problem_.gradient(u);
    clearNormalGradient(problem_.links, problem_.boundaries.fixesU, gradU);
}

void kgfState::updateForces()
{
    const cellLinks& links = problem_.links;
    imposeFlows();

    // Pressure and forces meet link by link, so that they can cancel exactly
    const auto work = forceWorkOf(problem_, *this);
    unbalanced_.resize(links.size());
    netGradient = problem_.pressureGradient.ofDifferences(
        [&](const label link)
        {
            return unbalanced_[link] = pressure[links.neighbour()[link]]
                                       - pressure[links.owner()[link]]
                                       - work(link);
        });
}

vectorField kgfState::netForce() const
{
    const cellLinks& links = problem_.links;
    vectorField force(links.nCells(), Zero);
    forAll(links, link)
    {
        const label own = links.owner()[link];
        const label nei = links.neighbour()[link];
        const vector& toFace = links.toFace()[link];

        // From the owner to the face
        scalar rise = toFace & netGradient[own];
        if (link < links.nInterior())
        {
            const scalar f = links.fraction()[link];
            rise =
                (1 - f) * rise
                + f
                      * (unbalanced_[link]
                         + ((toFace - links.delta()[link]) & netGradient[nei]));
        }
        force[own] += rise * links.area()[link];
        if (link < links.nInternal())
        {
            force[nei] -= (rise - unbalanced_[link]) * links.area()[link];
        }
    }
    return force;
}

void kgfState::updateFlow()
{
    updateGradU();
    updateForces();
    updateFlux();
}

void kgfState::updateFlux()
{
    const cellLinks& links = problem_.links;
    const kgfBoundaries& boundaries = problem_.boundaries;

    // Momentum interpolation (Rhie and Chow)
    const auto setFlux = [&](const label link, const vector& meanGradient)
    {
        flux[link] =
            (faceFlow(links, link, u, gradU)
             - interpolationWeight(link)
                   * (unbalanced_[link] - (links.delta()[link] & meanGradient)))
            / faceT[link];
    };
    for (label link = 0; link < links.nInterior(); ++link)
    {
        setFlux(
            link, 0.5
                      * (netGradient[links.owner()[link]]
                         + netGradient[links.neighbour()[link]]));
    }
    forAll(boundaries.fixesU, i)
    {
        const label link = links.openLink(i);
        if (boundaries.fixesU[i])
        {
            flux[link] =
                (u[links.neighbour()[link]] & links.area()[link]) / faceT[link];
        }
        else
        {
            setFlux(link, netGradient[links.owner()[link]]);
        }
    }
}

scalarField kgfState::packed() const
{
    const label n = theta.size();
    scalarField list(5 * n);
    forAll(theta, node)
    {
        list[node] = theta[node];
        list[n + node] = pressure[node];
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            list[(2 + i) * n + node] = u[node][i];
        }
    }
    return list;
}

void kgfState::unpack(const scalarField& list)
{
    const label n = theta.size();
    theta = SubList<scalar>(list, n);
    pressure = SubList<scalar>(list, n, n);
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        u.replace(i, SubList<scalar>(list, n, (2 + i) * n));
    }
}

} // namespace Foam
