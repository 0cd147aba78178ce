// SPDX-License-Identifier: GPL-3.0-or-later

#include "knudsenLayer.H"
#include "boundaryLoads.H"
#include "fvMesh.H"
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

//- See patchSlip::layerFactors
wallTerms scaled(wallTerms terms, const kgfProblem& problem)
{
    forAll(terms.d1, face)
    {
        const slipCoefficients factors =
            problem.slips[problem.slipOfFace[face]].layerFactors();
        terms.d1[face] *= factors.d1;
        terms.d3[face] *= factors.d3;
        terms.d5[face] *= factors.d5;
        terms.K1[face] *= factors.K1;
        terms.k0[face] *= factors.k0;
        terms.a4[face] *= factors.a4;
        terms.a5[face] *= factors.a5;
        terms.a6[face] *= factors.a6;
    }
    return terms;
}

scalarField
reachOf(const kgfProblem& problem, const scalar p0, const scalarField& wallT)
{
    return scalarField(
        layerEdge * problem.gas.k() / p0
        * problem.transport(&gasTransport::freePath, wallT));
}

//- A field of the walls, on the faces that have feet
template<class Type>
struct carriedField
{
    List<Type> values;
    List<typename outerProduct<vector, Type>::type> gradients;

    carriedField(
        const Field<Type>& own, const wallGeometry& walls,
        const rankHalo& faces)
        : values(faces(own)), gradients(faces(walls.gradientOf(own)))
    {
    }

    Type operator()(const wallFoot& at) const
    {
        return values[at.face] + (at.offset & gradients[at.face]);
    }
};

//- As wallTerms
struct carriedTerms
{
    carriedField<scalar> d1, d3, d5;
    carriedField<vector> K1, k0, a4, a5, a6;
};

//- Add the layer at one node; term(field) gives one of the terms there
template<class Terms, class Term>
void addLayer(
    knudsenLayer::correction& sum, const label node, const scalar eta,
    const layerSeries& own, const scalar densityPerT, const Terms& terms,
    const Term& term)
{
    using namespace knudsenFits;
    const layerFunctions at(eta);

    const scalar first = term(terms.d1);
    const scalar third = term(terms.d3);
    const scalar fifth = term(terms.d5);
    sum.T[node] +=
        at(own.Theta1) * first + at(Theta3) * third + at(Theta5) * fifth;
    sum.rho[node] +=
        densityPerT
        * (at(own.Omega1) * first + at(Omega3) * third + at(Omega5) * fifth);
    sum.u[node] += at(own.halfY1) * term(terms.K1) + at(own.Y0) * term(terms.k0)
                   + at(own.Ya4) * term(terms.a4) + at(Ya5) * term(terms.a5)
                   + at(Ya6) * term(terms.a6);
}

} // namespace

knudsenLayer::knudsenLayer(const kgfProblem& problem, const scalar p0)
    : knudsenLayer(problem, p0, problem.boundaries.wallT)
{
}

knudsenLayer::knudsenLayer(
    const kgfProblem& problem, const scalar p0, const scalarField& wallT)
    : problem_(problem), reach_(reachOf(problem, p0, wallT))
{
    const cellLinks& links = problem.links;
    pointField points(links.mesh().cellCentres());
    for (const label patchi : problem.boundaries.openPatches)
    {
        points.append(links.mesh().boundaryMesh()[patchi].faceCentres());
    }
    feet_.resize(points.size());
    const auto forFeet = [this](const auto& action)
    {
        for (std::vector<wallFoot>& feet : feet_)
        {
            std::for_each(feet.begin(), feet.end(), action);
        }
    };

    DynamicList<label> numbers;
    if (problem.gas.k() > 0)
    {
        const wallSurface near(
            links.mesh(), problem.boundaries.wallPatches,
            searchedPerReach * max(gMax(reach_), 0));
        feet_ = findFeet(near, points, scalarField(near.halo()(reach_)));
        forFeet(
            [&](wallFoot& foot)
            {
                foot.face = near.halo().numbers()[foot.face];
                numbers.append(foot.face);
            });
    }
    underFeet_ = rankHalo(problem.walls.surface().numbering(), numbers);
    forFeet([&](wallFoot& foot) { foot.face = underFeet_.find(foot.face); });
}

bool knudsenLayer::suits(const kgfState& state) const
{
    return gMax(reachOf(problem_, state.p0, state.layerT) - 1.05 * reach_) <= 0;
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
    const label n = links.nNodes();
    correction sum{scalarField(n, 0), scalarField(n, 0), vectorField(n, Zero)};

    const wallTerms local = scaled(walls.terms(state), problem_);
    forAll(local.d1, face)
    {
        addLayer(
            sum, links.neighbour()[links.wallLink(face)], 0,
            problem_.slips[problem_.slipOfFace[face]].layersAt(
                state.layerT[face]),
            state.p0 / sqr(state.layerT[face]), local,
            [&](const auto& field) { return field[face]; });
    }

    const auto carried = [this](const auto& field)
    { return carriedField(field, problem_.walls, underFeet_); };
    const auto layerT = carried(state.layerT);
    const labelList slipOfFace(underFeet_(problem_.slipOfFace));
    const carriedTerms terms{carried(local.d1), carried(local.d3),
                             carried(local.d5), carried(local.K1),
                             carried(local.k0), carried(local.a4),
                             carried(local.a5), carried(local.a6)};
    for (label i = 0; i < label(feet_.size()); ++i)
    {
        const label node = i < links.nCells() ? i : n - label(feet_.size()) + i;
        for (const wallFoot& at : feet_[i])
        {
            const scalar T = max(layerT(at), 0.5 * layerT.values[at.face]);
            addLayer(
                sum, node,
                at.distance * state.p0
                    / (problem_.gas.k() * problem_.transport.freePath(T)),
                problem_.slips[slipOfFace[at.face]].layersAt(T),
                state.p0 / sqr(T), terms,
                [&](const auto& field)
                { return at.share * transform(at.turn, field(at)); });
        }
    }

    // What an opening fixes is the whole value
    forAll(problem_.boundaries.fixesU, face)
    {
        const label node = links.neighbour()[links.openLink(face)];
        sum.u[node] *= !problem_.boundaries.fixesU[face];
        sum.T[node] *= !state.holdsT[face];
        sum.rho[node] *= !state.holdsT[face];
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
