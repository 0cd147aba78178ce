// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumEquation.H"
#include "fvMesh.H"
#include "sumOverRanks.H"

#include <utility>
#include <vector>

namespace Foam
{
namespace
{

// The coupled solve stops at this reduction, or after so many steps
constexpr scalar coupledReduction = 0.2;
constexpr std::size_t mostCoupledSteps = 12;

//- Under this the state changes too little to need new matrices
constexpr scalar settledResidual = 1e-2;

vector
viscousForce(const cellLinks& links, const label link, const kgfState& state)
{
    return state.faceViscosity[link]
           * (links.area()[link]
              & dev(twoSymm(faceGradient(links, link, state.u, state.gradU))));
}

} // namespace

momentumEquation::momentumEquation(
    const kgfProblem& problem, const wallConditions& walls)
    : problem_(problem), walls_(walls)
{
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (problem.links.mesh().solutionD()[i] > 0)
        {
            matrices_[i] =
                std::make_unique<correctionMatrix>(problem.links, "U");
        }
    }
}

vectorField momentumEquation::boundaryViscousForce(
    const kgfProblem& problem, const wallConditions& walls,
    const kgfState& state)
{
    const cellLinks& links = problem.links;
    const vectorField shear(walls.shear(state));
    vectorField force(links.size() - links.nInterior());
    forAll(force, face)
    {
        const label link = links.nInterior() + face;
        force[face] = viscousForce(links, link, state);
        if (face < links.nWalls())
        {
            force[face] = (sqr(problem.walls.normals()[face]) & force[face])
                          - state.faceViscosity[link] * mag(links.area()[link])
                                * shear[face];
        }
    }
    return force;
}

vectorField momentumEquation::imbalance(const kgfState& state) const
{
    const cellLinks& links = problem_.links;
    const convectionScheme scheme = problem_.controls.momentumConvection;
    const vectorField onBoundary(boundaryViscousForce(problem_, walls_, state));

    const auto inflow = [&](const label link) -> vector
    {
        const scalar flux = state.flux[link];
        return (link < links.nInterior() ? viscousForce(links, link, state)
                                         : onBoundary[link - links.nInterior()])
               - flux
                     * convectedValue(
                         scheme, flux, links, link, state.u, state.gradU);
    };

    vectorField net(netOutflow(links, inflow) - state.netForce());
    const scalarField lost(
        netOutflow(links, [&](const label link) { return state.flux[link]; }));
    forAll(net, cell)
    {
        net[cell] += lost[cell] * state.u[cell];
    }
    return net;
}

void momentumEquation::addTo(balances& sums, const kgfState& state) const
{
    const cellLinks& links = problem_.links;
    const Vector<label>& solved = links.mesh().solutionD();
    vector rest = sum(imbalance(state));
    const auto add = [&](vector force)
    {
        rest -= force;
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            force[i] *= solved[i] > 0;
        }
        sums.addMomentumOutflow(-2 * force);
    };

    const vectorField viscous(boundaryViscousForce(problem_, walls_, state));
    forAll(viscous, face)
    {
        const label link = links.nInterior() + face;
        add(viscous[face]
            - state.flux[link] * state.u[links.neighbour()[link]]);
    }
    for (const vector& force : state.netForce())
    {
        add(-force);
    }

    // Through mirrors and cyclic patches; what passes between ranks cancels
    rest = sumOverRanks(rest);
    add(rest * scalar(Pstream::master()));
}

void momentumEquation::assemble(const kgfState& state)
{
    const cellLinks& links = problem_.links;
    const scalarField& mu = state.faceViscosity;
    const scalarField conductance(mu * links.areaByDistance());

    // A wall holds the normal component fast, and lets the others slip
    boundaryDiagonal_ = symmTensorField(links.nCells(), Zero);
    for (label face = 0; face < links.nWalls(); ++face)
    {
        const label link = links.wallLink(face);
        const symmTensor normal = sqr(problem_.walls.normals()[face]);
        boundaryDiagonal_[links.owner()[link]] +=
            mu[link]
            * (robinLink(links, link, 0).conductance() * normal
               + walls_.slip(face).conductance() * (symmTensor::I - normal));
    }
    forAll(problem_.boundaries.fixesU, face)
    {
        const label link = links.openLink(face);
        boundaryDiagonal_[links.owner()[link]] +=
            problem_.boundaries.fixesU[face]
            * (mu[link] * robinLink(links, link, 0).conductance()
               + max(-state.flux[link], 0))
            * symmTensor::I;
    }

    // On its own, a component also feels its image in a mirror or a wedge
    tensorField alone(boundaryDiagonal_ & tensor::I);
    forAll(links.reflected(), i)
    {
        const label link = links.reflected()[i];
        alone[links.owner()[link]] +=
            conductance[link] * (tensor::I - links.reflections()[i]);
    }
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (matrices_[i])
        {
            matrices_[i]->assemble(conductance, state.flux);
            matrices_[i]->setBoundaryDiagonal(
                alone.component(i * (vector::nComponents + 1)));
        }
    }
}

const correctionMatrix& momentumEquation::anyMatrix() const
{
    return *matrices_[matrices_[0] ? 0 : matrices_[1] ? 1 : 2];
}

vectorField momentumEquation::product(const vectorField& nodes) const
{
    vectorField result(anyMatrix() * nodes);
    forAll(result, cell)
    {
        result[cell] += boundaryDiagonal_[cell] & nodes[cell];
    }
    return result;
}

vectorField momentumEquation::solveCoupled(vectorField& residual)
{
    // Slanted walls and mirrors couple the components. Generalised conjugate
    // residuals combine solves for each alone; one is enough without slant.
    const cellLinks& links = problem_.links;
    vectorField correction(links.nNodes(), Zero);
    std::vector<std::pair<vectorField, vectorField>> earlier;

    const scalar goal = coupledReduction * gSum(mag(residual));
    while (gSum(mag(residual)) > max(goal, ROOTVSMALL)
           && earlier.size() < mostCoupledSteps)
    {
        vectorField step(links.nNodes(), Zero);
        for (direction i = 0; i < vector::nComponents; ++i)
        {
            if (matrices_[i])
            {
                step.replace(i, matrices_[i]->solve(residual.component(i)));
            }
        }
        links.updateImages(step);
        vectorField effect(product(step));

        if (earlier.empty() && gSum(mag(residual - effect)) <= goal)
        {
            residual -= effect;
            return step;
        }
        for (const auto& [oldStep, oldEffect] : earlier)
        {
            const scalar overlap = gSum(effect & oldEffect);
            step -= overlap * oldStep;
            effect -= overlap * oldEffect;
        }
        const scalar length = sqrt(gSum(magSqr(effect))) + VSMALL;
        step /= length;
        effect /= length;
        const scalar amount = gSum(residual & effect);
        correction += amount * step;
        residual -= amount * effect;
        earlier.emplace_back(std::move(step), std::move(effect));
    }
    return correction;
}

equationResidual<vector> momentumEquation::solve(kgfState& state)
{
    const cellLinks& links = problem_.links;
    if (!std::exchange(isAssembled_, true))
    {
        assemble(state);
    }

    vectorField residual(imbalance(state));
    const vectorField mismatch(walls_.velocityMismatch(state));
    forAll(mismatch, face)
    {
        const label link = links.wallLink(face);
        residual[links.owner()[link]] += state.faceViscosity[link]
                                         * walls_.slip(face).conductance()
                                         * mismatch[face];
    }
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (!matrices_[i])
        {
            residual.replace(i, scalar(0));
        }
    }

    // The viscous and convective forces, and those of a very slow flow
    const scalar size = gSum(mag(anyMatrix() * state.u))
                        + problem_.model.coefficients.gamma1 / 2
                              * sqrt(problem_.boundaries.highestT)
                              * problem_.smallSpeed() * links.totalVolume()
                              / sqr(links.gap());

    equationResidual<vector> report;
    report.initial = gSum(cmptMag(residual)) / size;
    if (cmptMax(report.initial) > settledResidual)
    {
        assemble(state);
    }
    vectorField correction(solveCoupled(residual));
    report.final = gSum(cmptMag(residual)) / size;
    for (const auto& matrix : matrices_)
    {
        report.nIterations =
            max(report.nIterations, matrix ? matrix->takeIterations() : 0);
    }

    forAll(mismatch, face)
    {
        const label link = links.wallLink(face);
        const vector& inCell = correction[links.owner()[link]];
        correction[links.neighbour()[link]] = walls_.slip(face).wallCorrection(
            mismatch[face],
            vector(inCell - (sqr(problem_.walls.normals()[face]) & inCell)));
    }
    state.u += correction;
    return report;
}

} // namespace Foam
