// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyIteration.H"
#include "clockTime.H"
#include "fillHoles.H"
#include "nodeKernels.H"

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
scalar changeBy(const monomialList& amplitudes, const gasState& state)
{
    scalar largest = 0;
    for (int m = 0; m < monomial::count; ++m)
    {
        const scalar unit = m == momentBasis::temperatureMode ? state.T
                            : m == monomial::rot ? state.Trot + VSMALL
                            : m >= monomial::x && m <= monomial::z
                                ? std::sqrt(state.T)
                                : 1;
        largest = max(largest, mag(amplitudes[m]) / unit);
    }
    return largest;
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

momentRows scaled(const momentRows& moments, const scalar factor)
{
    momentRows result;
    addTo(result, moments, factor);
    return result;
}

} // namespace
} // namespace Foam

Foam::steadyIteration::steadyIteration(
    kineticGas& gas, const steadyControls& controls)
    : gas_(gas), controls_(controls), equation_(gas),
      preconditioner_(equation_), isNearContinuum_(gas.isNearContinuum()),
      mixing_(int(isEasy() ? controls.leastHistory : controls.history)),
      sketch_(gas.transport().weights()), errors_(gas),
      mostSweeps_(controls.mostSweeps)
{
    const transportMesh& cells = gas.cells();
    if (isEasy()
        && cells.mean([&](int i) { return scalar(cells.hasFewSides(i)); }) == 0)
    {
        mostSweeps_ = controls.leastSweeps;
    }

    // Memory is dear in three dimensions, where several sweeps an iteration
    // mostly leave the history little to remove
    mixing_.mixNodes(false);
    if (gas.paths().nDimensions() < 3 || isNearContinuum_
        || gas.collisions().nPoints() > 0 || controls.givesHistory)
    {
        rememberNodes();
    }
    else
    {
        gas.announceMemory(controls.copies());
    }
}

void Foam::steadyIteration::rememberNodes()
{
    const scalar copies =
        controls_.copies()
        + mixing_.depth() * scalar(sizeof(shortFloat)) / sizeof(double);
    hasTriedNodes_ = true;
    if (gas_.hasMemoryFor(copies))
    {
        mixing_.mixNodes(true);
        gas_.announceMemory(copies);
    }
    else
    {
        Info << "The memory holds no history of the nodes: the run may take "
             << "more iterations" << endl;
        gas_.announceMemory(controls_.copies());
    }
}

void Foam::steadyIteration::restart()
{
    mixing_.restart();
    errors_.restart();
    converged_ = false;
    age_ = 0;
    moments_.clear();
}

void Foam::steadyIteration::noteNewBoundaries()
{
    preconditioner_.dropSystem();
    restart();
}

void Foam::steadyIteration::noteNewCollisions(collisionModel* standIn)
{
    equation_.setCollisions(standIn);
    restart();
}

void Foam::steadyIteration::setCourant(const scalar courant)
{
    courant_ = courant;
    preconditioner_.dropSystem();
    mixing_.restart();
}

Foam::momentRows Foam::steadyIteration::freeze()
{
    // Single precision leaves a tenth of this in the residual
    constexpr scalar nearRounding = 3e-7;

    // Above this residual the far tails still move, and with them the
    // stiffness. So they do with a cubature, whose tails have holes at first.
    constexpr scalar rough = 1e-2;
    constexpr label mostFillings = 20;
    constexpr label stiffnessLife = 4;

    const bool hasCubature = equation_.collisions().nPoints() > 0;
    const bool isRough = changes().f > rough;
    if (hasCubature && isRough && !equation_.defect().exists()
        && age_ < mostFillings)
    {
        fillHoles(
            gas_.moments().translation(gas_.f()), gas_.grid(),
            velocityMoments::states(gas_.moments().integrate(gas_.f())));
        moments_.clear();
    }
    if (controls_.isTight() || changes().f < nearRounding)
    {
        preconditioner_.keepWholePrecision();
    }
    const bool isOld = age_++ % stiffnessLife == 0;
    momentRows moments = moments_.empty() ? gas_.moments().integrate(gas_.f())
                                          : std::exchange(moments_, {});
    preconditioner_.freeze(moments, isRough || hasCubature || isOld);
    return moments;
}

void Foam::steadyIteration::linearise(const stateRows& states)
{
    // Of the relative change of a state since it was built
    constexpr scalar farthest = 0.1;

    const momentSystem* system = preconditioner_.system();
    if (!system || !system->hasPresentDissipation()
        || distance(states, system->states()) > farthest)
    {
        preconditioner_.linearise();
    }
}

Foam::scalarField Foam::steadyIteration::safeShares(
    const Eigen::MatrixXd& amplitudes, const stateRows& states) const
{
    scalarField shares(label(states.size()));
    forAll(shares, cell)
    {
        const scalar change = changeBy(
            preconditioner_.system()->unpack(amplitudes, cell), states[cell]);
        shares[cell] = controls_.maxChange / max(change, controls_.maxChange);
    }
    return shares;
}

Foam::scalar Foam::steadyIteration::cutToSafeSize(
    Eigen::MatrixXd& amplitudes, const stateRows& states) const
{
    const scalarField shares = safeShares(amplitudes, states);

    // Sound ties the slow cells together, so they are cut alike. A moving shock
    // would hold them all back: a cell faster than sqrt(R T) is cut by itself.
    const auto isSlow = [&](const label cell)
    { return magSqr(states[cell].U) < states[cell].T / 2; };
    scalar common = 1;
    forAll(shares, cell)
    {
        common = isSlow(cell) ? min(common, shares[cell]) : common;
    }
    reduce(common, minOp<scalar>());
    forAll(shares, cell)
    {
        amplitudes.col(cell) *= isSlow(cell) ? common : shares[cell];
    }
    return gMin(shares);
}

Eigen::MatrixXd Foam::steadyIteration::mix(
    const Eigen::MatrixXd& amplitudes, const momentRows& changes,
    const stateRows& states)
{
    Eigen::MatrixXd step = preconditioner_.system()->amplitudes(changes);
    if (mixing_.mixesNodes())
    {
        step = sketch_(step, preconditioner_.moved(), gas_.f(), states);
    }
    const Eigen::MatrixXd added = mixing_.propose(amplitudes, step);
    const scalar share = gMin(safeShares(added, states));
    mixing_.accept(added, share, preconditioner_.moved(), gas_.f());
    return amplitudes + share * added;
}

Foam::momentRows Foam::steadyIteration::keepMass(const momentRows& moments)
{
    const scalar factor = gas_.massCorrection(moments);
    if (mag(factor - 1) > 1e-14)
    {
        kernels::combine(gas_.f(), factor, gas_.f(), 0, gas_.f());
    }
    return scaled(moments, factor);
}

Foam::steadyResiduals Foam::steadyIteration::iterate()
{
    const clockTime clock;
    const momentRows start = freeze();
    const stateRows startStates = velocityMoments::states(start);
    seconds_[0] += clock.timeIncrement();

    if (!preconditioner_.system())
    {
        preconditioner_.setShift(
            inertiaOf(gas_.cells(), startStates, courant_));
    }
    const kernels::sweepNorms norms =
        preconditioner_.sweep(min(controls_.sweeps, mostSweeps_), mostSweeps_);
    seconds_[1] += clock.timeIncrement();

    linearise(startStates);
    auto [amplitudes, nIterations, residual] = preconditioner_.slowError();
    momentIterations_ = nIterations;
    momentResidual_ = residual;
    const stateRows swept = velocityMoments::states(preconditioner_.swept());
    seconds_[2] += clock.timeIncrement();

    const bool isSound = kineticGas::isSound(swept);
    wentWrong_ = !isSound || !std::isfinite(norms.residual)
                 || !returnReduce(amplitudes.allFinite(), andOp<bool>());
    if (wentWrong_)
    {
        if (!isSound)
        {
            gas_.moments().setMaxwellian(gas_.f(), startStates);
        }
        noteNewBoundaries();
        return residuals();
    }

    fraction_ = cutToSafeSize(amplitudes, swept);

    // Where the step would end without mixing
    momentRows end = preconditioner_.swept();
    addTo(end, preconditioner_.system()->changes(amplitudes), 1);
    end = scaled(end, gas_.massCorrection(end));
    const scalar before = changes().f;
    errors_.measure(norms, startStates, velocityMoments::states(end));

    // Of the residual, in an iteration on an unchanged equation
    constexpr scalar mostKept = 0.5;
    if (!hasTriedNodes_ && age_ > 2 && changes().f > mostKept * before)
    {
        rememberNodes();
    }

    // A step that overshoots is cut again and again unless it is mixed
    constexpr scalar leastMixed = 0.5;
    if (fraction_ > leastMixed)
    {
        amplitudes = mix(amplitudes, difference(end, start), swept);
    }
    else
    {
        mixing_.restart();
    }
    moments_ = keepMass(preconditioner_.correct(amplitudes));
    converged_ =
        errors_.endsWithin(
            equation_.collisions().nPoints() > 0 && errors_.haveStalled()
                ? aboveRounding(controls_.tolerance)
                : controls_.tolerance,
            velocityMoments::states(moments_))
        && hasSolvedMoments();
    seconds_[3] += clock.timeIncrement();
    return residuals();
}
