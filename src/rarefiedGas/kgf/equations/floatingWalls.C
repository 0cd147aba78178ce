// SPDX-License-Identifier: GPL-3.0-or-later

#include "floatingWalls.H"
#include "scalarMatrices.H"

namespace Foam
{

floatingWalls::floatingWalls(
    const kgfProblem& problem, const wallConditions& walls)
    : problem_(problem), walls_(walls),
      answers_(
          problem.boundaries.bodies.size(),
          scalarField(problem.links.nNodes(), 0)),
      toGas_(problem.links.nWalls(), 0), toSurroundings_(toGas_),
      surplus_(toGas_)
{
}

label floatingWalls::cellOf(const label face) const
{
    return problem_.links.owner()[problem_.links.wallLink(face)];
}

scalarField floatingWalls::pullOf(const labelRange& body) const
{
    scalarField pull(problem_.links.nCells(), 0);
    for (const label face : body)
    {
        pull[cellOf(face)] += toGas_[face];
    }
    return pull;
}

void floatingWalls::eliminateFaces(
    const kgfState& state, const scalarField& mismatch, scalarField& diagonal,
    scalarField& residual)
{
    const cellLinks& links = problem_.links;
    const kgfBoundaries& given = problem_.boundaries;
    const scalar conductivity = 5.0 / 6 * problem_.model.coefficients.gamma2;
    forAll(given.heatRule, face)
    {
        if (!given.floats(face))
        {
            continue;
        }
        const label link = links.wallLink(face);
        const label node = links.neighbour()[link];
        const heatLoss& loss = given.wallLosses[face];
        const scalar perFlux =
            problem_.diffusivity() * mag(links.area()[link]) / conductivity;
        toGas_[face] = problem_.diffusivity() * walls_.jump(face).conductance();
        toSurroundings_[face] =
            perFlux * loss.slope(state.wallT[face]) / state.thetaPerT[node];
        surplus_[face] =
            perFlux * (given.wallHeatFlux[face] - loss.at(state.wallT[face]))
            - problem_.diffusivity()
                  * (links.area()[link] & state.gradTheta[node])
            - toGas_[face] * mismatch[face];
        if (given.heatRule[face] == kgfBoundaries::faceBalance)
        {
            const scalar share =
                toGas_[face] / (toGas_[face] + toSurroundings_[face]);
            diagonal[cellOf(face)] -= share * toGas_[face];
            residual[cellOf(face)] += share * surplus_[face];
        }
    }
}

void floatingWalls::release(
    correctionMatrix& matrix, const scalarField& diagonal,
    const scalarField& residual, scalarField& correction, scalarField& mismatch)
{
    constexpr label mostPasses = 20;
    constexpr scalar tolerance = 0.03;

    const auto inCells = [&](const scalarField& nodes)
    { return SubField<scalar>(nodes, diagonal.size()); };
    const auto product = [&](const scalarField& nodes)
    { return scalarField(matrix * nodes + diagonal * inCells(nodes)); };
    const auto over = [](const labelRange& body, const scalarField& faces)
    { return gSum(SubList<scalar>(faces, body.size(), body.start())); };

    // In this form the errors of the answers count only by their squares. The
    // plain conductance is a small difference, which they would swamp.
    const std::vector<labelRange>& bodies = problem_.boundaries.bodies;
    const auto conductance = [&](const label a, const label b)
    {
        return (a == b ? over(bodies[a], toGas_ + toSurroundings_) : 0)
               + gSum(
                   inCells(answers_[a])
                       * (product(answers_[b]) - pullOf(bodies[b]))
                   - pullOf(bodies[a]) * inCells(answers_[b]));
    };

    const auto n = label(bodies.size());
    scalarSquareMatrix conductances(n);
    scalarField rises(n);
    for (label a = 0; a < n; ++a)
    {
        const scalarField pull(pullOf(bodies[a]));
        for (label pass = 0; pass < mostPasses; ++pass)
        {
            const scalarField left(pull - product(answers_[a]));
            if (gSumMag(left) < tolerance * conductance(a, a))
            {
                break;
            }
            answers_[a] += matrix.solve(left);
        }
        rises[a] =
            over(bodies[a], surplus_)
            + gSum(
                pull * inCells(correction)
                + inCells(answers_[a]) * (residual - product(correction)));
        for (label b = 0; b <= a; ++b)
        {
            conductances(a, b) = conductance(a, b);
            conductances(b, a) = conductance(b, a);
        }
    }
    if (n > 0)
    {
        LUsolve(conductances, rises);
    }
    for (label a = 0; a < n; ++a)
    {
        correction += rises[a] * answers_[a];
        for (const label face : bodies[a])
        {
            mismatch[face] += rises[a];
        }
    }

    forAll(mismatch, face)
    {
        if (problem_.boundaries.heatRule[face] == kgfBoundaries::faceBalance)
        {
            mismatch[face] +=
                (surplus_[face] + toGas_[face] * correction[cellOf(face)])
                / (toGas_[face] + toSurroundings_[face]);
        }
    }
}

scalar floatingWalls::imbalance() const
{
    scalar size = 0;
    for (const labelRange& body : problem_.boundaries.bodies)
    {
        size += mag(gSum(SubList<scalar>(surplus_, body.size(), body.start())));
    }
    return size;
}

} // namespace Foam
