// SPDX-License-Identifier: GPL-3.0-or-later

#include "knudsenLayer.H"
#include "boundaryLoads.H"
#include "fvMesh.H"
#include "gatherAll.H"
#include "knudsenFits.H"

#include <numeric>

namespace Foam
{
namespace
{

//- Every function is below 1e-7 beyond this eta
constexpr scalar layerEdge = 50;

//- The Knudsen-layer functions at one eta
class layerFunctions
{
    knudsenFits::series decay_{};

public:
    explicit layerFunctions(const scalar eta)
    {
        for (std::size_t i = 0; i < decay_.size(); ++i)
        {
            const scalar exponent = knudsenFits::rates[i] * eta;
            decay_[i] = exponent < 30 ? exp(-exponent) : 0;
        }
    }

    scalar operator()(const knudsenFits::series& fit) const
    {
        return std::inner_product(fit.begin(), fit.end(), decay_.begin(), 0.0);
    }
};

//- A coefficient that is not that of hard spheres scales its layer with it
wallTerms scaled(wallTerms terms, const wallCoefficients& coefficients)
{
    const slipCoefficients hard;
    forAll(terms.d1, face)
    {
        const slipCoefficients& c = coefficients[face];
        terms.d1[face] *= c.d1 / hard.d1;
        terms.d3[face] *= c.d3 / hard.d3;
        terms.d5[face] *= c.d5 / hard.d5;
        terms.K1[face] *= c.K1 / hard.K1;
        terms.k0[face] *= c.k0 / hard.k0;
        terms.a4[face] *= c.a4 / hard.a4;
        terms.a5[face] *= c.a5 / hard.a5;
        terms.a6[face] *= c.a6 / hard.a6;
    }
    return terms;
}

//- Add the layer at one node; term(member) gives a member of wallTerms there
template<class Term>
void addLayer(
    knudsenLayer::correction& sum, const label node, const scalar eta,
    const scalar densityPerT, const Term& term)
{
    using namespace knudsenFits;
    const layerFunctions at(eta);

    const scalar first = term(&wallTerms::d1);
    const scalar third = term(&wallTerms::d3);
    const scalar fifth = term(&wallTerms::d5);
    sum.T[node] += at(Theta1) * first + at(Theta3) * third + at(Theta5) * fifth;
    sum.rho[node] +=
        densityPerT
        * (at(Omega1) * first + at(Omega3) * third + at(Omega5) * fifth);
    sum.u[node] +=
        at(halfY1) * term(&wallTerms::K1) + at(Y0) * term(&wallTerms::k0)
        + at(Ya4) * term(&wallTerms::a4) + at(Ya5) * term(&wallTerms::a5)
        + at(Ya6) * term(&wallTerms::a6);
}

} // namespace

knudsenLayer::knudsenLayer(const kgfProblem& problem, const scalar p0)
    : knudsenLayer(problem, p0, problem.boundaries.wallT)
{
}

knudsenLayer::knudsenLayer(
    const kgfProblem& problem, const scalar p0, const scalarField& wallT)
    : problem_(problem), reach_(layerEdge * problem.gas.k() / p0 * wallT)
{
    const cellLinks& links = problem.links;
    pointField points(links.mesh().cellCentres());
    for (const label patchi : problem.boundaries.openPatches)
    {
        points.append(links.mesh().boundaryMesh()[patchi].faceCentres());
    }
    feet_.resize(points.size());
    if (problem.gas.k() > 0)
    {
        feet_ = findFeet(problem.walls.surface(), points, gatherAll(reach_));
    }
}

bool knudsenLayer::suits(const kgfState& state) const
{
    const scalarField needed(
        layerEdge * problem_.gas.k() / state.p0 * state.wallT);
    return gMax(needed - 1.05 * reach_) <= 0;
}

scalar knudsenLayer::gapAt(const label cell) const
{
    // Walls that meet at more than 45 degrees make a corner
    constexpr scalar facingCosine = -0.7;

    scalar gap = GREAT;
    for (const wallFoot& a : feet_[cell])
    {
        for (const wallFoot& b : feet_[cell])
        {
            if ((a.normal & b.normal) < facingCosine
                && min(a.share, b.share) > 0.3)
            {
                gap = min(gap, a.distance + b.distance);
            }
        }
    }
    return gap;
}

knudsenLayer::correction knudsenLayer::operator()(
    const kgfState& state, const wallConditions& walls) const
{
    const cellLinks& links = problem_.links;
    const scalarField allWallT(gatherAll(state.wallT));
    const label n = links.nNodes();
    correction sum{scalarField(n, 0), scalarField(n, 0), vectorField(n, Zero)};

    const wallTerms local = scaled(walls.terms(state), problem_.onFaces);
    forAll(local.d1, face)
    {
        addLayer(
            sum, links.neighbour()[links.wallLink(face)], 0,
            state.p0 / sqr(state.wallT[face]),
            [&](const auto member) { return (local.*member)[face]; });
    }

    const wallTerms all{gatherAll(local.d1), gatherAll(local.d3),
                        gatherAll(local.d5), gatherAll(local.K1),
                        gatherAll(local.k0), gatherAll(local.a4),
                        gatherAll(local.a5), gatherAll(local.a6)};
    for (label i = 0; i < label(feet_.size()); ++i)
    {
        const label node = i < links.nCells() ? i : n - label(feet_.size()) + i;
        for (const wallFoot& at : feet_[i])
        {
            const auto atFoot = [&](const auto& field)
            {
                return field[at.face]
                       + (at.offset
                          & problem_.walls.gradientAt(at.face, field));
            };
            const scalar TB = max(atFoot(allWallT), 0.5 * allWallT[at.face]);
            addLayer(
                sum, node, at.distance * state.p0 / (problem_.gas.k() * TB),
                state.p0 / sqr(TB),
                [&](const auto member)
                { return at.share * transform(at.turn, atFoot(all.*member)); });
        }
    }

    // What an opening fixes is the whole value
    forAll(problem_.boundaries.fixesU, face)
    {
        const label node = links.neighbour()[links.openLink(face)];
        sum.u[node] *= !problem_.boundaries.fixesU[face];
        sum.T[node] *= !problem_.boundaries.fixesT[face];
        sum.rho[node] *= !problem_.boundaries.fixesT[face];
    }
    return sum;
}

scalarField layerMassFlux(
    const kgfProblem& problem, const kgfState& state,
    const knudsenLayer::correction& layer)
{
    const cellLinks& links = problem.links;
    scalarField flux(links.nNodes(), 0);
    for (label link = links.openLink(0); link < links.size(); ++link)
    {
        const label node = links.neighbour()[link];
        const vector& area = links.area()[link];
        flux[node] = (layer.u[node] & area) / (mag(area) * state.T[node]);
    }
    return balancedOverOpenings(links, flux);
}

} // namespace Foam
