// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticPreconditioner.H"
#include "sweepOrder.H"

namespace Foam
{
namespace
{

//- The equilibrium that a cell's amplitudes lead to
gasState corrected(const gasState& s, const monomialList& amplitudes)
{
    using namespace monomial;
    const scalar heating = amplitudes[momentBasis::temperatureMode] / s.T;
    gasState result(
        s.rho * std::exp(amplitudes[unit] - heating),
        s.U + vector(amplitudes[x], amplitudes[y], amplitudes[z]),
        s.T * std::exp(heating));
    result.Trot =
        s.Trot
        * std::exp(
            heating * s.Trot / s.T + amplitudes[rot] / (s.Trot + VSMALL));
    return result;
}

} // namespace
} // namespace Foam

Foam::kineticPreconditioner::kineticPreconditioner(kineticEquation& equation)
    : equation_(equation), gas_(equation.gas()), shift_(gas_.f().nRows, 0),
      frozen_(gas_.f().nBlocks, gas_.f().nRows),
      change_(gas_.f().nBlocks, std::min(rowsPerRun, gas_.f().nRows))
{
    for (const kineticEquation::component& part : equation.components())
    {
        const std::vector<int> order = sweepOrder(gas_.cells(), part.grid);
        order_.insert(order_.end(), order.begin(), order.end());
    }
}

void Foam::kineticPreconditioner::setShift(std::vector<scalar> shift)
{
    shift_ = std::move(shift);
    dropSystem();
}

void Foam::kineticPreconditioner::freeze(
    const momentRows& moments, const bool withNewStiffness)
{
    // In stress rates
    constexpr scalar leastStiffness = 0.5;

    start_ = moments;
    equation_.collisions().allowRounding(!frozen_.hasWholePrecision());
    equation_.evaluate(
        moments, withNewStiffness,
        [&](const kineticEquation::localTerms& terms)
        {
            frozen_.setRate(terms.first, terms.rate);
            if (withNewStiffness)
            {
                frozen_.setStiffness(
                    terms.first, terms.stiffness,
                    equation_.collisions().stressRates(
                        terms.moments, leastStiffness));
            }
        });
    equation_.collisions().allowRounding(false);
}

void Foam::kineticPreconditioner::renew(wedgeTurning& turning)
{
    for (int first = 0; first < gas_.f().nRows; first += rowsPerRun)
    {
        const int count = std::min(rowsPerRun, gas_.f().nRows - first);
        turning.renewRate(
            first, gas_.f().rows(first, count), change_.rows(0, count));
        frozen_.addToRate(first, change_.rows(0, count));
    }
}

Foam::kernels::sweepNorms
Foam::kineticPreconditioner::sweep(const label least, const label most)
{
    // Where the face values saturate, a whole correction is up to twice too
    // large, and two of them leave the error as it was
    constexpr scalar secondRelaxation = 0.6;

    // A sweep is of the first order, and gains less on a finer mesh. So that is
    // paid for in sweeps, and not in evaluations of the collisions.
    constexpr scalar mostLeft = 0.15;

    kineticTransport& transport = gas_.transport();
    kernels::frozenSweep source{frozen_.view(), true,
                                shift_.data(),  transport.weights(),
                                order_.data(),  1};
    const kernels::sweepNorms norms = transport.sweep(source);
    source.isFirst = false;
    scalar left = norms.residual;
    for (nSweeps_ = 1; nSweeps_ < least
                       || (nSweeps_ < most && left > mostLeft * norms.residual);
         ++nSweeps_)
    {
        // On a wedge, whole corrections after the first make rays oscillate
        wedgeTurning* const turning = transport.turning();
        source.relaxation = nSweeps_ % 2 || turning ? secondRelaxation : 1;
        if (turning)
        {
            renew(*turning);
        }
        left = transport.sweep(source).residual;
    }
    return norms;
}

void Foam::kineticPreconditioner::linearise(const momentDamping damping)
{
    dropSystem();
    system_ = std::make_unique<momentSystem>(
        gas_.transport(), equation_.collisions(), gas_.force().force(), start_,
        shift_, damping);
}

Foam::gmresResult Foam::kineticPreconditioner::slowError()
{
    // In stress rates. A stiffer node lies in the tails, and passes its change
    // on within its stencil, where the moments would take it for a heat flux.
    constexpr scalar stiffestSource = 5;

    const velocityMoments& space = gas_.moments();
    momentRows relaxed;
    swept_.clear();
    for (int first = 0; first < gas_.f().nRows; first += rowsPerRun)
    {
        const int count = std::min(rowsPerRun, gas_.f().nRows - first);
        const momentRows moments = space.integrate(gas_.f().rows(first, count));
        frozen_.relaxation(
            first, equation_.collisions().stressRates(moments, stiffestSource),
            change_.rows(0, count));
        append(swept_, moments);
        append(relaxed, space.integrate(change_.rows(0, count)));
    }

    const momentRows changes = difference(swept_, start_);
    momentRows residuals = equation_.imbalance(swept_);
    for (std::size_t cell = 0; cell < changes.size(); ++cell)
    {
        for (int m = 0; m < monomial::count; ++m)
        {
            residuals[cell][m] -= shift_[cell] * changes[cell][m];
        }
    }
    return system_->solve(changes, relaxed, residuals);
}

Foam::momentRows
Foam::kineticPreconditioner::correct(const Eigen::MatrixXd& amplitudes)
{
    // The Maxwellian moves as a whole, which holds far into its tails
    momentRows result;
    for (int first = 0; first < gas_.f().nRows; first += rowsPerRun)
    {
        const nodeView f =
            gas_.f().rows(first, std::min(rowsPerRun, gas_.f().nRows - first));
        stateRows from, to;
        momentRows polynomials;
        for (int cell = first; cell < first + f.nRows; ++cell)
        {
            from.emplace_back(swept_[cell]);
            to.push_back(
                corrected(from.back(), system_->unpack(amplitudes, cell)));
            polynomials.push_back(system_->nonEquilibrium(amplitudes, cell));
            polynomials.back()[monomial::unit] -= 1;
        }
        gas_.moments().moveMaxwellian(f, from, to, polynomials);
        append(result, gas_.moments().integrate(f));
    }
    return result;
}
