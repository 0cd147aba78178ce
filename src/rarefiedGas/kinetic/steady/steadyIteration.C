// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyIteration.H"
#include "clockTime.H"
#include "fillHoles.H"
#include "nodeKernels.H"
#include "sweepOrder.H"

namespace Foam
{
namespace
{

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

//- The largest of a cell's amplitudes, as a relative change
scalar sizeOf(const monomialList& amplitudes, const gasState& state)
{
    scalar largest = 0;
    for (int m = 0; m < monomial::count; ++m)
    {
        const scalar unit = m == momentBasis::temperatureMode ? state.T
                            : m >= monomial::x && m <= monomial::z
                                ? std::sqrt(state.T)
                                : 1;
        largest = max(largest, mag(amplitudes[m]) / unit);
    }
    return largest;
}

std::vector<scalar> stressRates(
    const collisionModel& collisions, const momentRows& moments,
    const scalar factor)
{
    std::vector<scalar> rates;
    for (const monomialList& row : moments)
    {
        rates.push_back(factor * collisions.stressRate(gasState(row)));
    }
    return rates;
}

std::vector<scalar> inertiaOf(
    const transportMesh& cells, const stateRows& states, const scalar courant)
{
    std::vector<scalar> inertia(states.size(), 0);
    for (int cell = 0; courant < GREAT && cell < cells.nCells(); ++cell)
    {
        inertia[cell] = (std::sqrt(states[cell].T) + mag(states[cell].U))
                        / (courant * cells.extent(cell));
    }
    return inertia;
}

//- A cubature is summed in single precision, whose noise can reach this
steadyResiduals aboveRounding(const steadyResiduals& tolerance)
{
    constexpr scalar rounding = 1e-6;
    return {
        max(tolerance.f, rounding), max(tolerance.U, rounding),
        max(tolerance.T, rounding)};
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
      change_(gas.grid().nBlocks(), std::min(rowsPerRun, gas.cells().nCells())),
      order_(sweepOrder(gas.cells(), gas.grid())),
      mixing_(
          int(controls.leastHistory),
          std::size_t(gas.grid().size()) * gas.cells().nCells()),
      errors_(gas), inertia_(gas.cells().nCells(), 0)
{
}

void Foam::steadyIteration::restart()
{
    mixing_.restart();
    errors_.restart();
    effort_.restart();
    converged_ = false;
    isRough_ = true;
    age_ = 0;
}

void Foam::steadyIteration::noteNewBoundaries()
{
    system_.reset();
    restart();
}

void Foam::steadyIteration::noteNewCollisions()
{
    isotropy_.reset();
    gas_.transport().noteNewCollisions();
}

void Foam::steadyIteration::setCourant(const scalar courant)
{
    courant_ = courant;
    system_.reset();
}

Foam::nodeView Foam::steadyIteration::makeDefect()
{
    if (defect_.all().nBlocks == 0)
    {
        defect_ = nodeField(gas_.grid().nBlocks(), gas_.cells().nCells());
    }
    return defect_.all();
}

void Foam::steadyIteration::clearDefect()
{
    defect_ = nodeField();
}

void Foam::steadyIteration::addToDefect(
    collisionModel& collisions, const scalar weight)
{
    const clockTime clock;
    makeDefect();
    collisions.rate(gas_.f(), rate_.all());
    kernels::combine(defect_.all(), 1, defect_.all(), weight, rate_.all());
    seconds_[0] += clock.timeIncrement();
}

void Foam::steadyIteration::boundDefect()
{
    const nodeView defect = defect_.all();
    gas_.collisions().rate(gas_.f(), rate_.all(), stiffness_.all());
    kernels::multiply(rate_.all(), stiffness_.all(), gas_.f());
    kernels::copy(start_.all(), rate_.all());
    kernels::addKeepingPositive(rate_.all(), defect, 0.8);
    kernels::combine(defect, 1, rate_.all(), -1, start_.all());
    gas_.moments().restoreInvariants(
        defect, gas_.f(), gas_.moments().integrate(gas_.f()));
}

void Foam::steadyIteration::boundLosses(
    const collisionModel& collisions, const momentRows& moments,
    nodeView stiffness)
{
    // A stencil takes from a node in proportion to a small power of its f, and
    // so can go on taking from an empty one. That equation has no positive
    // solution. True collisions take far less than this, in stress rates.
    constexpr scalar fastestLoss = 50;

    kernels::boundLoss(
        rate_.all(), stiffness, gas_.f(),
        stressRates(collisions, moments, fastestLoss).data());
    gas_.moments().restoreInvariants(rate_.all(), gas_.f(), moments);
}

Foam::momentRows
Foam::steadyIteration::evaluateRightSide(collisionModel& collisions)
{
    // The stiffness costs half as much again, and soon stops changing unless a
    // defect moves the far tails. One that is out of date slows them down.
    const bool hasDefect = defect_.all().nBlocks > 0;
    const bool refresh =
        changes().f > 0.05 || hasDefect || slowed_ || ++stiffnessAge_ >= 5;
    const nodeView stiffness = refresh ? stiffness_.all() : nodeView();
    stiffnessAge_ = refresh ? 0 : stiffnessAge_;

    momentRows moments = collisions.rate(gas_.f(), rate_.all(), stiffness);
    if (!isotropy_)
    {
        isotropy_ = std::make_unique<gridIsotropy>(collisions, gas_.cells());
    }
    isotropy_->addRate(gas_.f(), moments, rate_.all());
    if (hasDefect)
    {
        kernels::combine(rate_.all(), 1, rate_.all(), 1, defect_.all());
    }
    if (collisions.nPoints() > 0)
    {
        boundLosses(collisions, moments, stiffness);
    }
    gas_.force().addRate(gas_.f(), rate_.all(), stiffness);
    return moments;
}

Foam::kernels::sweepNorms Foam::steadyIteration::sweep(
    const collisionModel& collisions, const momentRows& moments)
{
    // Where the face values saturate, a whole correction is up to twice too
    // large, and two of them leave the error as it was
    constexpr scalar secondRelaxation = 0.6;

    // Beside a cubature the rest costs little
    const bool isFull = effort_.isFull() || gas_.collisions().nPoints() > 0;
    nSweeps_ = isFull ? controls_.sweeps : controls_.leastSweeps;
    mixing_.deepen(int(isFull ? controls_.history : 0));

    const std::vector<scalar> leastStiffness =
        stressRates(collisions, moments, 0.5);
    kernels::sweepSource source{start_.all(),     rate_.all(),
                                stiffness_.all(), leastStiffness.data(),
                                inertia_.data(),  gas_.moments().weights(),
                                order_.data(),    1};
    const kernels::sweepNorms norms = gas_.transport().sweep(source);
    for (label i = 1; i < nSweeps_; ++i)
    {
        source.relaxation = i % 2 ? secondRelaxation : 1;
        gas_.transport().sweep(source);
    }
    return norms;
}

void Foam::steadyIteration::linearise(
    const collisionModel& collisions, const momentRows& moments)
{
    // An iteration that swings would else never keep a history to damp it with
    const scalar farthest = slowed_ && fraction_ == 1 ? 0.25 : 0.03;
    if (!system_ || !system_->hasPresentDissipation()
        || distance(velocityMoments::states(moments), system_->states())
               > farthest)
    {
        system_.reset();
        system_ = std::make_unique<momentSystem>(
            gas_.transport(), collisions, gas_.force().force(), moments,
            inertia_);
        mixing_.restart();
    }
}

std::array<Foam::momentRows, 2> Foam::steadyIteration::sweptMoments()
{
    // In stress rates. A stiffer node lies in the tails, and passes its change
    // on within its stencil, where the moments would take it for a heat flux.
    constexpr scalar stiffestSource = 5;

    const velocityMoments& moments = gas_.moments();
    std::array<momentRows, 2> result;
    for (int first = 0; first < gas_.f().nRows; first += rowsPerRun)
    {
        const int count = std::min(rowsPerRun, gas_.f().nRows - first);
        const constNodeView f = gas_.f().rows(first, count);
        const momentRows swept = moments.integrate(f);
        const nodeView change = change_.rows(0, count);
        kernels::scaledDifference(
            change, f, start_.rows(first, count), stiffness_.rows(first, count),
            stressRates(gas_.collisions(), swept, stiffestSource).data());
        append(result[0], swept);
        append(result[1], moments.integrate(change));
    }
    return result;
}

Eigen::MatrixXd Foam::steadyIteration::slowError(
    const momentRows& changes, const momentRows& relaxed,
    const momentRows& divergences)
{
    // Collisions have no part in mass, momentum and energy
    momentRows residuals;
    if (gas_.force().force() != vector::zero)
    {
        residuals = gas_.moments().integrate(rate_.all());
    }
    addTo(residuals, divergences, -1);
    for (std::size_t cell = 0; cell < changes.size(); ++cell)
    {
        for (int m = 0; m < monomial::count; ++m)
        {
            residuals[cell][m] -= inertia_[cell] * changes[cell][m];
        }
    }

    const gmresResult error = system_->solve(changes, relaxed, residuals);
    momentIterations_ = error.nIterations;
    return error.solution;
}

Foam::momentRows Foam::steadyIteration::correctMoments(
    const Eigen::MatrixXd& error, const stateRows& states)
{
    const velocityMoments& moments = gas_.moments();
    const nodeView f = gas_.f();

    scalar largest = SMALL;
    for (int cell = 0; cell < f.nRows; ++cell)
    {
        largest =
            max(largest, sizeOf(system_->unpack(error, cell), states[cell]));
    }
    const scalar fraction = fraction_ =
        min(1.0, controls_.maxChange / returnReduce(largest, maxOp<scalar>()));

    // The Maxwellian moves as a whole, which holds far into its tails
    momentRows result;
    for (int first = 0; first < f.nRows; first += rowsPerRun)
    {
        const int count = std::min(rowsPerRun, f.nRows - first);
        stateRows from, to;
        momentRows polynomials;
        for (int cell = first; cell < first + count; ++cell)
        {
            from.push_back(states[cell]);
            to.push_back(corrected(
                states[cell], system_->unpack(error, cell), fraction));
            monomialList p = system_->nonEquilibrium(error, cell);
            for (scalar& coefficient : p)
            {
                coefficient *= fraction;
            }
            p[monomial::unit] -= 1;
            polynomials.push_back(p);
        }
        const nodeView batch = f.rows(first, count);
        moments.moveMaxwellian(batch, from, to, polynomials);
        append(result, moments.integrate(batch));
    }
    return result;
}

Foam::momentRows Foam::steadyIteration::keepMass(const momentRows& moments)
{
    const scalar factor = gas_.massCorrection(moments);
    if (mag(factor - 1) > 1e-14)
    {
        kernels::combine(gas_.f(), factor, gas_.f(), 0, gas_.f());
    }
    momentRows scaled;
    addTo(scaled, moments, factor);
    return scaled;
}

Foam::steadyResiduals Foam::steadyIteration::iterate(collisionModel& collisions)
{
    // Holes in the tails come from a start, or from another cubature
    constexpr scalar roughResidual = 1e-2;
    constexpr label mostFillings = 20;

    const velocityMoments& moments = gas_.moments();
    const nodeView f = gas_.f();
    const clockTime clock;
    const steadyResiduals before = changes();

    if (collisions.nPoints() > 0 && isRough_ && defect_.all().nBlocks == 0
        && ++age_ <= mostFillings)
    {
        fillHoles(
            f, gas_.grid(), velocityMoments::states(moments.integrate(f)));
    }
    kernels::copy(start_.all(), f);
    const momentRows startMoments = evaluateRightSide(collisions);
    const stateRows startStates = velocityMoments::states(startMoments);
    gas_.adaptTransport(startMoments);
    seconds_[0] += clock.timeIncrement();

    if (!system_)
    {
        inertia_ = inertiaOf(gas_.cells(), startStates, courant_);
    }
    const kernels::sweepNorms norms = sweep(collisions, startMoments);
    const auto [swept, relaxed] = sweptMoments();
    gas_.adaptTransport(swept);
    const momentRows divergences = gas_.transport().divergences();
    seconds_[1] += clock.timeIncrement();

    linearise(collisions, startMoments);
    const momentRows endMoments = keepMass(correctMoments(
        slowError(difference(swept, startMoments), relaxed, divergences),
        velocityMoments::states(swept)));
    const stateRows endStates = velocityMoments::states(endMoments);
    seconds_[2] += clock.timeIncrement();

    wentWrong_ = !kineticGas::isSound(endStates);
    if (wentWrong_)
    {
        effort_.note(before.f, true);
        kernels::copy(f, start_.all());
        noteNewBoundaries();
        return residuals();
    }

    errors_.measure(norms, startStates, endStates);
    isRough_ = changes().f > roughResidual;
    effort_.note(changes().f, fraction_ < 1 || courant_ < GREAT);
    slowed_ = changes().f > 0.7 * before.f;
    converged_ = errors_.within(
        collisions.nPoints() > 0 && errors_.haveStalled()
            ? aboveRounding(controls_.tolerance)
            : controls_.tolerance);

    // A leap of a tail's node would spoil the history for as long as it is
    // kept. One leap after another is a growing mode, which only that history
    // damps.
    const bool leaps =
        max(changes().U, changes().T) > 3 * max(before.U, before.T);
    const bool leapsAgain = std::exchange(leapt_, leaps);
    if (fraction_ < 1 || (leaps && !leapsAgain))
    {
        mixing_.restart();
    }
    else if (!converged_)
    {
        const Eigen::MatrixXd sketch =
            system_->amplitudes(difference(endMoments, startMoments));
        mixing_.mix(start_.all(), f, sketch.reshaped());
    }
    seconds_[3] += clock.timeIncrement();
    return residuals();
}
