// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyIteration.H"
#include "clockTime.H"
#include "nodeKernels.H"
#include "sweepOrder.H"

namespace Foam
{
namespace
{

constexpr int batchSize = collisionModel::batchSize;

momentRows difference(momentRows a, const momentRows& b)
{
    for (std::size_t row = 0; row < a.size(); ++row)
    {
        std::transform(
            a[row].begin(), a[row].end(), b[row].begin(), a[row].begin(),
            std::minus<>());
    }
    return a;
}

//- The largest relative difference in p, T or velocity, over all ranks
scalar distance(const stateRows& a, const stateRows& b)
{
    scalar largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
    {
        largest = std::max(
            {largest, mag(a[i].p() / b[i].p() - 1), mag(a[i].T / b[i].T - 1),
             mag(a[i].U - b[i].U) / std::sqrt(b[i].T)});
    }
    return returnReduce(largest, maxOp<scalar>());
}

//- The equilibrium that a fraction of a cell's amplitudes leads to
gasState
corrected(const gasState& s, const monomialList& amplitudes, scalar fraction)
{
    using namespace monomial;
    const scalar heating =
        fraction * amplitudes[momentBasis::temperatureMode] / s.T;
    return {
        s.rho * std::exp(fraction * amplitudes[unit] - heating),
        s.U + fraction * vector(amplitudes[x], amplitudes[y], amplitudes[z]),
        s.T * std::exp(heating)};
}

} // namespace
} // namespace Foam

Foam::steadyIteration::steadyIteration(
    kineticGas& gas, const steadyControls& controls)
    : gas_(gas), controls_(controls),
      start_(gas.grid().nBlocks(), gas.cells().nCells()),
      rate_(gas.grid().nBlocks(), gas.cells().nCells()),
      stiffness_(gas.grid().nBlocks(), gas.cells().nCells()),
      before_(gas.grid().nBlocks(), batchSize),
      change_(gas.grid().nBlocks(), batchSize),
      order_(sweepOrder(gas.cells(), gas.grid())),
      mixing_(
          int(controls.history),
          std::size_t(gas.grid().size()) * gas.cells().nCells()),
      drive_(gas.input().drive())
{
    // With nothing to drive the gas the residuals are absolute
    drive_ = drive_ < 1e-10 ? 1 : min(drive_, 1.0);
}

void Foam::steadyIteration::restart()
{
    mixing_.restart();
    last_ = steadyResiduals();
}

void Foam::steadyIteration::clearDefect()
{
    defect_ = nodeField();
}

void Foam::steadyIteration::addToDefect(
    collisionModel& collisions, const scalar weight)
{
    const clockTime clock;
    if (defect_.all().nRows == 0)
    {
        defect_ = nodeField(gas_.grid().nBlocks(), gas_.cells().nCells());
    }
    collisions.rate(gas_.f(), rate_.all());
    kernels::combine(defect_.all(), 1, defect_.all(), weight, rate_.all());
    seconds_[0] += clock.timeIncrement();
}

void Foam::steadyIteration::boundDefect()
{
    const nodeView defect = defect_.all();
    kernels::multiply(rate_.all(), stiffness_.all(), gas_.f());
    kernels::copy(start_.all(), rate_.all());
    kernels::addKeepingPositive(rate_.all(), defect, 0.8);
    kernels::combine(defect, 1, rate_.all(), -1, start_.all());
    gas_.moments().restoreInvariants(
        defect, gas_.f(), gas_.moments().integrate(gas_.f()));
}

void Foam::steadyIteration::evaluateRightSide(collisionModel& collisions)
{
    // The stiffness costs half as much again, and soon stops changing unless a
    // defect moves the far tails
    const bool hasDefect = defect_.all().nRows > 0;
    const bool refresh = last_.f > 0.05 || hasDefect || ++stiffnessAge_ >= 5;
    const nodeView stiffness = refresh ? stiffness_.all() : nodeView();
    stiffnessAge_ = refresh ? 0 : stiffnessAge_;

    collisions.rate(gas_.f(), rate_.all(), stiffness);
    if (hasDefect)
    {
        kernels::combine(rate_.all(), 1, rate_.all(), 1, defect_.all());
    }
    gas_.force().addRate(gas_.f(), rate_.all(), stiffness);
}

Foam::scalar Foam::steadyIteration::sweep(
    const collisionModel& collisions, const stateRows& states)
{
    std::vector<scalar> leastStiffness;
    for (const gasState& state : states)
    {
        leastStiffness.push_back(0.5 * collisions.stressRate(state));
    }
    kernels::copy(start_.all(), gas_.f());
    const kernels::sweepSource source{
        start_.all(),
        rate_.all(),
        stiffness_.all(),
        leastStiffness.data(),
        gas_.moments().weights(),
        order_.data()};

    const kernels::sweepNorms norms = gas_.transport().sweep(source);
    for (label i = 1; i < controls_.sweeps; ++i)
    {
        gas_.transport().sweep(source);
    }

    // Against the transport term, or what the drive would make of it
    const transportMesh& cells = gas_.cells();
    const scalar typical = cells.mean(
        [&](int cell) { return states[cell].rho * std::sqrt(states[cell].T); });
    return returnReduce(norms.residual, sumOp<scalar>())
           / (returnReduce(norms.transport, sumOp<scalar>())
              + drive_ * typical * cells.totalVolume() / cells.width());
}

void Foam::steadyIteration::linearise(
    const collisionModel& collisions, const momentRows& moments)
{
    if (!system_
        || distance(velocityMoments::states(moments), system_->states()) > 0.03)
    {
        system_.reset();
        system_ = std::make_unique<momentSystem>(
            gas_.transport(), collisions, gas_.force().force(), moments);
        mixing_.restart();
    }
}

Foam::scalar
Foam::steadyIteration::correctMoments(const momentRows& startMoments)
{
    const velocityMoments& moments = gas_.moments();
    const nodeView f = gas_.f();

    const momentRows swept = moments.integrate(f);

    kernels::combine(rate_.all(), 1, f, -1, start_.all());
    kernels::multiply(rate_.all(), rate_.all(), stiffness_.all());
    const gmresResult correction = system_->solve(
        difference(swept, startMoments), moments.integrate(rate_.all()));
    momentIterations_ = correction.nIterations;

    const stateRows states = velocityMoments::states(swept);
    scalar largest = SMALL;
    for (int cell = 0; cell < f.nRows; ++cell)
    {
        monomialList a = system_->unpack(correction.solution, cell);
        a[momentBasis::temperatureMode] /= states[cell].T;
        for (int m = 0; m < monomial::count; ++m)
        {
            const bool isVelocity = m >= monomial::x && m <= monomial::z;
            largest =
                max(largest,
                    mag(a[m]) / (isVelocity ? std::sqrt(states[cell].T) : 1));
        }
    }
    const scalar fraction =
        min(1.0, controls_.maxChange / returnReduce(largest, maxOp<scalar>()));

    // The Maxwellian moves as a whole, which holds far into its tails
    for (int first = 0; first < f.nRows; first += batchSize)
    {
        const int count = std::min(batchSize, f.nRows - first);
        stateRows from, to;
        momentRows polynomials;
        for (int cell = first; cell < first + count; ++cell)
        {
            from.push_back(states[cell]);
            to.push_back(corrected(
                states[cell], system_->unpack(correction.solution, cell),
                fraction));
            monomialList p = system_->nonEquilibrium(correction.solution, cell);
            for (scalar& coefficient : p)
            {
                coefficient *= fraction;
            }
            p[monomial::unit] -= 1;
            polynomials.push_back(p);
        }
        const nodeView before = before_.rows(0, count);
        const nodeView change = change_.rows(0, count);
        moments.setMaxwellian(before, from);
        moments.setMaxwellian(change, to);
        moments.addPolynomial(change, before, polynomials);
        // Molecules that are missing from the Maxwellian do not follow it
        const nodeView batch = f.rows(first, count);
        kernels::fadeWhereEmpty(change, batch, before, 0.5);
        kernels::addKeepingPositive(batch, change, keptFraction);
    }
    return fraction;
}

void Foam::steadyIteration::measureChange(
    const stateRows& from, const stateRows& to)
{
    const transportMesh& cells = gas_.cells();
    const auto rms = [&](const auto value)
    { return std::sqrt(cells.mean([&](int i) { return magSqr(value(i)); })); };

    // A temperature difference drives speeds of the order of the mean free path
    const scalar creep =
        drive_ * min(1.0, gas_.input().gas().k() / cells.width());

    last_.T = rms([&](int i) { return to[i].T / from[i].T - 1; }) / drive_;
    last_.U = rms([&](int i) { return to[i].U - from[i].U; })
              / (rms([&](int i) { return to[i].U; }) + creep);
}

Foam::steadyResiduals Foam::steadyIteration::iterate(collisionModel& collisions)
{
    const velocityMoments& moments = gas_.moments();
    const nodeView f = gas_.f();
    const clockTime clock;

    const momentRows startMoments = moments.integrate(f);
    const stateRows startStates = velocityMoments::states(startMoments);
    gas_.checkStates(startStates);
    evaluateRightSide(collisions);
    seconds_[0] += clock.timeIncrement();

    last_.f = sweep(collisions, startStates);
    seconds_[1] += clock.timeIncrement();

    linearise(collisions, startMoments);
    const scalar fraction = correctMoments(startMoments);

    momentRows endMoments = moments.integrate(f);
    const scalar factor = gas_.massCorrection(endMoments);
    kernels::combine(f, factor, f, 0, f);
    for (monomialList& row : endMoments)
    {
        for (scalar& value : row)
        {
            value *= factor;
        }
    }
    const stateRows endStates = velocityMoments::states(endMoments);
    gas_.checkStates(endStates);
    const scalar changeBefore = max(last_.U, last_.T);
    measureChange(startStates, endStates);
    seconds_[2] += clock.timeIncrement();

    // A leap of a tail's node would spoil the history for as long as it is kept
    if (fraction < 1 || max(last_.U, last_.T) > 3 * changeBefore)
    {
        mixing_.restart();
    }
    else if (last_.over(controls_.tolerance) > 1)
    {
        const Eigen::MatrixXd sketch =
            system_->amplitudes(difference(endMoments, startMoments));
        mixing_.mix(start_.all(), f, sketch.reshaped());
    }
    seconds_[3] += clock.timeIncrement();
    return last_;
}
