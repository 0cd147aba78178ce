// SPDX-License-Identifier: GPL-3.0-or-later

#include "skewPressure.H"

namespace Foam
{

skewPressure::skewPressure(const kgfProblem& problem, const kgfState& state)
    : problem_(problem), damping_(problem.links.size()),
      ownPart_(problem.links.volume()), shortMatrix_(problem.links, "p")
{
    const cellLinks& links = problem.links;
    forAll(damping_, link)
    {
        damping_[link] = state.interpolationWeight(link) / state.faceT[link];
    }
    forAll(ownPart_, cell)
    {
        ownPart_[cell] /= state.pressurePerExpansion(cell);
    }
    forAll(problem.boundaries.fixesU, face)
    {
        const label link = links.openLink(face);
        ownPart_[links.owner()[link]] +=
            !problem.boundaries.fixesU[face] * damping_[link];
    }
    shortMatrix_.assemble(damping_);
    shortMatrix_.setBoundaryDiagonal(ownPart_);
}

template<class Outflow>
scalarField skewPressure::solve(
    correctionMatrix& matrix, const scalarField& diagonal,
    const Outflow& outflow, const scalarField& gain) const
{
    const cellLinks& links = problem_.links;
    const scalar size = gSumMag(gain) + VSMALL;
    scalarField x(links.nNodes(), 0);
    const auto correct = [&]
    {
        const vectorField gradient(problem_.pressureGradient.ofNodes(x));
        const scalarField residual(
            gain - diagonal * SubField<scalar>(x, gain.size())
            + netOutflow(
                links,
                [&](const label link) {
                    return link < links.nInterior() ? outflow(link, x, gradient)
                                                    : 0;
                }));
        x += matrix.solve(residual);
        return gSumMag(residual) / size;
    };
    problem_.skew(x, correct, [] {});
    return x;
}

scalarField skewPressure::longWaves(
    correctionMatrix& matrix, const scalarField& diagonal,
    const scalarField& gain) const
{
    const cellLinks& links = problem_.links;
    const auto outflow =
        [&](const label link, const scalarField& x, const vectorField& gradient)
    {
        return matrix.pulls().onOwner[link] / links.areaByDistance()[link]
               * (links.area()[link] & faceGradient(links, link, x, gradient));
    };
    return solve(matrix, diagonal, outflow, gain);
}

scalarField skewPressure::shortWaves(const scalarField& gain)
{
    const cellLinks& links = problem_.links;
    const auto outflow =
        [&](const label link, const scalarField& x, const vectorField& gradient)
    { return damping_[link] * missedDifference(links, link, x, gradient); };
    return solve(shortMatrix_, ownPart_, outflow, gain);
}

} // namespace Foam
