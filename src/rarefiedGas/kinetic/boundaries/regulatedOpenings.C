// SPDX-License-Identifier: GPL-3.0-or-later

#include "regulatedOpenings.H"

#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "kineticTransport.H"
#include "molecularModel.H"
#include "nodeKernels.H"

namespace Foam
{

defineTypeNameAndDebug(staticPressure, 0);
addToRunTimeSelectionTable(kineticBoundary, staticPressure, dictionary);
defineTypeNameAndDebug(totalPressure, 0);
addToRunTimeSelectionTable(kineticBoundary, totalPressure, dictionary);
defineTypeNameAndDebug(velocityInlet, 0);
addToRunTimeSelectionTable(kineticBoundary, velocityInlet, dictionary);
defineTypeNameAndDebug(massFlowInlet, 0);
addToRunTimeSelectionTable(kineticBoundary, massFlowInlet, dictionary);
defineTypeNameAndDebug(outflow, 0);
addToRunTimeSelectionTable(kineticBoundary, outflow, dictionary);

namespace
{

using half = regulatedOpening::half;

//- Each round takes the velocity grid's defect about a hundred times nearer.
//  What is left is a false heat flux, which a long channel's true one must
//  exceed.
constexpr int nFirstRounds = 6;
constexpr int nLaterRounds = 2;

//- Of an outward stream, in thermal speeds. A faster one sends back too few
//  molecules to hold a pressure with.
constexpr scalar fastestOutflow = 2.5;

// The most that enters, over p sqrt(T) and over p. Grad's expansion of more is
// negative at speeds that count.
constexpr scalar mostHeatFlux = 0.05;
constexpr scalar mostShear = 0.1;

//- Itself while it is small; it fades away where the gas is far from
//  equilibrium
vector faded(const vector& flux, const scalar most)
{
    return flux / (1 + magSqr(flux) / sqr(2 * most));
}

half sum(const half& a, const scalar factor, const half& b)
{
    return {
        a.mass + factor * b.mass, a.momentum + factor * b.momentum,
        a.energy + factor * b.energy};
}

half halfOf(const monomialList& m)
{
    using namespace monomial;
    return {m[unit], {m[x], m[y], m[z]}, m[xx] + m[yy] + m[zz]};
}

//- Of the molecules of a Maxwellian of unit density that move against n
half exactHalf(const gasState& s, const vector& n)
{
    const scalar speed = std::sqrt(s.T);
    const scalar out = (s.U & n) / speed;
    const scalar mass = std::erfc(out) / 2;
    const scalar edge = speed * std::exp(-out * out) / (2 * std::sqrt(M_PI));
    return {
        mass, mass * s.U - edge * n,
        mass * (magSqr(s.U) + 1.5 * s.T) - edge * (s.U & n)};
}

gasState stateOf(const half& whole)
{
    const vector U = whole.momentum / whole.mass;
    return {whole.mass, U, (whole.energy / whole.mass - magSqr(U)) / 1.5};
}

//- Solves (energy - 1.5 p) mass = momentum^2 for the face, or gives 0
scalar densityForPressure(const scalar p, const half& out, const half& in)
{
    const scalar excess = out.energy - 1.5 * p;
    const scalar a = in.energy * in.mass - magSqr(in.momentum);
    const scalar b = in.energy * out.mass + excess * in.mass
                     - 2 * (in.momentum & out.momentum);
    const scalar c = excess * out.mass - magSqr(out.momentum);
    if (c >= 0)
    {
        return 0;
    }
    const scalar root = std::sqrt(b * b - 4 * a * c);
    return b > 0 ? -2 * c / (b + root) : (root - b) / (2 * a);
}

} // namespace

regulatedOpening::regulatedOpening(
    const boundaryData& data, const kineticTransport& transport, int start)
    : kineticBoundary(data.states, transport, start), givesU_(data.givesU),
      givesT_(data.givesT), isInStream_(data.isInStream),
      entersStraight_(data.givesMassFlow),
      isTotalT_(data.isTotalT && !data.givesU),
      givesTOnInflow_(data.givesTOnInflow),
      holdsT_(states_.size(), data.givesT),
      departure_(transport.moments().grid().nBlocks(), int(states_.size())),
      heatCapacity_(data.heatCapacity)
{
    checkKeywords(data.dict, wordList(1, word("type")));
}

vector regulatedOpening::normal(const int face) const
{
    return normalised(transport_.mesh().boundaryArea(start_ + face));
}

void regulatedOpening::regulate(
    const int face, const half& out, const gridError& error, gasState& in) const
{
    const vector n = normal(face);
    scalar change = 1;
    for (int step = 0; step < 500 && change > 1e-15; ++step)
    {
        const half exact = exactHalf(in, n);
        const half unit = sum(exact, exact.mass, error.defect);
        gasState gas = stateOf(sum(out, density(face, out, unit, in.T), unit));
        gas.U -= error.U;
        gas.T /= 1 + error.T;

        const gasState before = in;
        const scalar cooling =
            isTotalT_ ? sqr(min(in.U & n, 0.0)) / heatCapacity_ : 0;
        in.T = holdsT_[face] ? states_[face].T - cooling : gas.T;
        const scalar speed = std::sqrt(in.T);
        if (!givesU_)
        {
            const scalar across = gas.U & n;
            const scalar least = -soundSpeed(in.T, heatCapacity_);
            in.U = (entersStraight_ ? vector::zero : gas.U - across * n)
                   + std::clamp(across, least, fastestOutflow * speed) * n;
        }
        if (isInStream_)
        {
            const gasState& far = states_[face];
            const scalar farShare = std::exp(-sqr(max(gas.U & n, 0.0)) / gas.T);
            in.U += farShare * (far.U - in.U);
            in.T += farShare * (far.T - in.T);
        }
        change = mag(in.U - before.U) / speed + mag(in.T / before.T - 1);
    }
}

void regulatedOpening::notice(constNodeView outgoing)
{
    if (!givesTOnInflow_)
    {
        return;
    }

    // By the flow at a free temperature, so that a face does not switch itself
    std::fill(holdsT_.begin(), holdsT_.end(), false);
    const momentRows leaving = transport_.halfMoments(start_, outgoing, 1);
    emission guess{states_, std::vector<gridError>(states_.size()), {}};
    improve(guess, nFirstRounds, leaving, departure_.all());
    const std::vector<scalar> out = transport_.massFlows(start_, outgoing, 1);
    const std::vector<scalar> in =
        transport_.massFlows(start_, departure_.all(), -1);
    std::transform(
        in.begin(), in.end(), out.begin(), holdsT_.begin(), std::greater<>());
}

regulatedOpening::transfer
regulatedOpening::transferAt(const int face, const monomialList& moments) const
{
    const gasState gas(moments);
    const vector n = normal(face);
    const vector traction = (gas.stress & n) / gas.p();
    return {
        (sqr(n) & gas.heatFlux) / (gas.p() * std::sqrt(gas.T)),
        traction - (sqr(n) & traction)};
}

void regulatedOpening::setEntering(const emission& guess)
{
    const nodeView f = maxwellian_.all();
    transport_.moments().setMaxwellian(f, guess.entering);
    if (guess.transfers.empty())
    {
        return;
    }

    momentRows ofHeat, ofShear;
    for (int face = 0; face < f.nRows; ++face)
    {
        const transfer& carried = guess.transfers[face];
        gasState gas = guess.entering[face];
        gas.heatFlux = gas.p() * std::sqrt(gas.T) * carried.heatFlux;
        gas.stress += gas.p() * twoSymm(normal(face) * carried.shear);
        ofHeat.push_back(gas.heatFluxPolynomial());
        ofShear.push_back(gas.stressPolynomial());
    }
    addTo(ofHeat, ofShear, 1);
    kernels::combine(departure_.all(), 0, f, 0, f);
    transport_.moments().addPolynomial(departure_.all(), f, ofHeat);
    kernels::addKeepingPositive(f, departure_.all(), keptFraction);
}

void regulatedOpening::emit(constNodeView outgoing, nodeView incoming)
{
    const momentRows leaving = transport_.halfMoments(start_, outgoing, 1);
    emission guess{states_, std::vector<gridError>(states_.size()), {}};
    improve(guess, nFirstRounds, leaving, incoming);
    if (!givesT_)
    {
        return;
    }

    // What the face has now is carried by the half that leaves. A whole
    // distribution with twice that makes the entering half carry as much.
    momentRows onFaces = transport_.halfMoments(start_, incoming, -1);
    addTo(onFaces, leaving, 1);
    const momentRows ofGrid = transport_.moments().integrate(maxwellian_.all());
    for (int face = 0; face < outgoing.nRows; ++face)
    {
        const transfer seen = transferAt(face, onFaces[face]);
        const transfer error = transferAt(face, ofGrid[face]);
        const scalar twice = holdsT_[face] ? 2 : 0;
        guess.transfers.push_back(
            {faded(twice * (seen.heatFlux - error.heatFlux), mostHeatFlux),
             faded(twice * (seen.shear - error.shear), mostShear)});
    }
    improve(guess, nLaterRounds, leaving, incoming);
}

void regulatedOpening::improve(
    emission& guess, const int nRounds, const momentRows& leaving,
    nodeView incoming)
{
    stateRows& entering = guess.entering;
    std::vector<gridError>& errors = guess.errors;
    const std::size_t nFaces = states_.size();
    std::vector<scalar> densities(nFaces);

    for (int round = 0; round < nRounds; ++round)
    {
        for (int face = 0; face < int(nFaces); ++face)
        {
            entering[face].rho = 1;
            regulate(face, halfOf(leaving[face]), errors[face], entering[face]);
        }
        setEntering(guess);
        const momentRows onGrid =
            transport_.halfMoments(start_, maxwellian_.all(), -1);
        const momentRows whole =
            transport_.moments().integrate(maxwellian_.all());
        for (int face = 0; face < int(nFaces); ++face)
        {
            const half unit = halfOf(onGrid[face]);
            const half exact = exactHalf(entering[face], normal(face));
            const gasState seen(whole[face]);
            errors[face] = {
                sum({0, vector::zero, 0}, 1 / exact.mass, sum(unit, -1, exact)),
                seen.U - entering[face].U, seen.T / entering[face].T - 1};
            densities[face] =
                density(face, halfOf(leaving[face]), unit, entering[face].T);
        }
    }
    kernels::scaleRows(incoming, densities.data(), maxwellian_.all());
}

staticPressure::staticPressure(
    const boundaryData& data, const kineticTransport& transport, int start)
    : regulatedOpening(data, transport, start)
{
    if (!data.givesP)
    {
        refuseType(data, "p");
    }
}

scalar staticPressure::density(
    const int face, const half& out, const half& in, scalar /*T*/) const
{
    return densityForPressure(states_[face].p(), out, in);
}

scalar totalPressure::density(
    const int face, const half& out, const half& in, scalar /*T*/) const
{
    // Gas that comes in has expanded isentropically from rest:
    // p (1 + U^2/(cp T))^cp = p0. Its speed grows with the density sought.
    const scalar p0 = states_[face].p();
    const auto excess = [&](const scalar rho)
    {
        const gasState gas = stateOf(sum(out, rho, in));
        const scalar inward = min(gas.U & normal(face), 0.0);
        const scalar heating = 1 + sqr(inward) / (heatCapacity_ * gas.T);
        return gas.p() * std::pow(heating, heatCapacity_) - p0;
    };

    // By the secant rule, down from the density for the static pressure
    scalar last = densityForPressure(p0, out, in);
    scalar lastExcess = excess(last);
    if (last == 0 || lastExcess <= 1e-15 * p0)
    {
        return last;
    }
    scalar rho = last * p0 / (p0 + lastExcess);
    for (int step = 0; step < 50 && mag(rho - last) > 1e-14 * rho; ++step)
    {
        const scalar now = excess(rho);
        const scalar next = now == lastExcess
                                ? rho
                                : rho - now * (rho - last) / (now - lastExcess);
        last = std::exchange(rho, max(next, rho / 2));
        lastExcess = now;
    }
    return rho;
}

velocityInlet::velocityInlet(
    const boundaryData& data, const kineticTransport& transport, int start)
    : regulatedOpening(data, transport, start)
{
    if (!data.givesU)
    {
        refuseType(data, "U");
    }
}

scalar velocityInlet::density(
    const int face, const half& out, const half& in, scalar /*T*/) const
{
    // No molecules cross a plane that moves with the given velocity
    const vector n = normal(face);
    const scalar speed = states_[face].U & n;
    return max(
        ((out.momentum & n) - speed * out.mass)
            / (speed * in.mass - (in.momentum & n)),
        0.0);
}

massFlowInlet::massFlowInlet(
    const boundaryData& data, const kineticTransport& transport, int start)
    : regulatedOpening(data, transport, start), given_(data.exchange)
{
    if (!data.givesMassFlow)
    {
        refuseType(data, "a massFlowRate");
    }
}

scalar massFlowInlet::density(
    const int face, const half& out, const half& in, scalar /*T*/) const
{
    const vector n = normal(face);
    return max(
        ((out.momentum & n) + given_[face].outgassing) / -(in.momentum & n),
        0.0);
}

outflow::outflow(
    const boundaryData& data, const kineticTransport& transport, int start)
    : regulatedOpening(data, transport, start)
{
    if (!data.isWall && (data.givesP || data.givesMassFlow))
    {
        refuseType(data, data.givesP ? "no p" : "no massFlowRate");
    }
}

scalar outflow::density(
    const int face, const half& /*out*/, const half& /*in*/,
    const scalar T) const
{
    return states_[face].p() / T;
}

} // namespace Foam
