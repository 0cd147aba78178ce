// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureCorrection.H"
#include "fvMesh.H"

namespace Foam
{

pressureCorrection::pressureCorrection(
    const kgfProblem& problem, const wallConditions& walls)
    : problem_(problem), walls_(walls), matrix_(problem.links, "p"),
      reach_(problem.links.nNodes(), 0)
{
    const cellLinks& links = problem.links;
    const scalar nFaces = 2.0 * links.mesh().nSolutionD();
    forAll(links, link)
    {
        const scalar volume = (link < links.nInterior() ? 1 : 2)
                              * links.areaByDistance()[link]
                              * magSqr(links.delta()[link]) / nFaces;
        reach_[links.owner()[link]] += volume;
        reach_[links.neighbour()[link]] += volume;
    }
}

void pressureCorrection::findMobility(const kgfState& state)
{
    const cellLinks& links = problem_.links;
    const scalarField& mu = state.faceViscosity;

    scalarField diagonal(links.nCells(), 0);
    for (label face = 0; face < links.nWalls(); ++face)
    {
        const label link = links.wallLink(face);
        diagonal[links.owner()[link]] +=
            mu[link] * walls_.slip(face).conductance();
    }
    matrix_.assemble(mu * links.areaByDistance());
    matrix_.setBoundaryDiagonal(diagonal);

    // Until it holds cell by cell: a narrow gap hardly counts in the sum that
    // the linear solver tests
    mobility_ = scalarField(links.nNodes(), 0);
    scalarField residual(links.volume());
    for (label pass = 0;
         pass < 20 && gMax(mag(residual) / links.volume()) > 0.2; ++pass)
    {
        mobility_ += matrix_.solve(residual);
        residual = links.volume() - matrix_ * mobility_
                   - diagonal * SubField<scalar>(mobility_, links.nCells());
    }
    matrix_.takeIterations();

    forAll(diagonal, cell)
    {
        mobility_[cell] = max(
            mobility_[cell],
            links.volume()[cell] / (matrix_.diagonal()[cell] + diagonal[cell]));
    }
    links.updateImages(mobility_);
    for (label link = links.nInterior(); link < links.size(); ++link)
    {
        mobility_[links.neighbour()[link]] = mobility_[links.owner()[link]];
    }
}

void pressureCorrection::assemble(const kgfState& state)
{
    const cellLinks& links = problem_.links;
    findMobility(state);

    scalarField conductance(links.areaByDistance() / state.faceT);
    forAll(links, link)
    {
        conductance[link] *= between(links, link, mobility_);
    }
    matrix_.assemble(conductance);

    boundaryDiagonal_ = scalarField(links.nCells(), 0);
    forAll(problem_.boundaries.fixesU, face)
    {
        const label link = links.openLink(face);
        boundaryDiagonal_[links.owner()[link]] +=
            !problem_.boundaries.fixesU[face] * conductance[link];
    }
    if (!problem_.boundaries.fixesPressureLevel && Pstream::master())
    {
        boundaryDiagonal_[0] = matrix_.diagonal()[0];
    }
    matrix_.setBoundaryDiagonal(boundaryDiagonal_);
    if (problem_.skew.isNeeded())
    {
        skew_ = std::make_unique<skewPressure>(problem_, state);
    }
}

equationResidual<scalar> pressureCorrection::solve(kgfState& state)
{
    const cellLinks& links = problem_.links;
    const scalarField& V = links.volume();
    const bool isLevelFree = !problem_.boundaries.fixesPressureLevel;

    scalarField gain(
        netOutflow(links, [&](const label link) { return -state.flux[link]; }));
    if (isLevelFree)
    {
        gain -= gSum(gain) / links.totalVolume() * V;
    }

    // The flow through the whole domain
    const scalar size =
        gSum(
            V
            * (mag(SubField<vector>(state.u, V.size())) + problem_.smallSpeed())
            / SubField<scalar>(state.T, V.size()))
        / links.gap();

    scalarField correction(
        skew_ ? skew_->longWaves(matrix_, boundaryDiagonal_, gain)
              : matrix_.solve(gain));
    const equationResidual<scalar> report{
        gSumMag(gain) / size,
        gSumMag(
            gain - matrix_ * correction
            - boundaryDiagonal_ * SubField<scalar>(correction, V.size()))
            / size,
        matrix_.takeIterations()};

    const vectorField gradient(problem_.pressureGradient.ofNodes(correction));
    const scalarField shortWaves(
        skew_ ? skew_->shortWaves(gain) : scalarField());
    correction.resize(V.size());
    forAll(V, cell)
    {
        state.u[cell] -= mobility_[cell] * gradient[cell];
        correction[cell] += skew_ ? shortWaves[cell]
                                  : state.pressurePerExpansion(cell)
                                        * gain[cell] / reach_[cell];
    }

    const scalar level =
        isLevelFree ? gSum(V * correction) / links.totalVolume() : 0;
    forAll(V, cell)
    {
        state.pressure[cell] += correction[cell] - level;
    }
    return report;
}

} // namespace Foam
