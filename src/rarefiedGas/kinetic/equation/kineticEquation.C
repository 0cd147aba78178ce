// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticEquation.H"
#include "momentBasis.H"
#include "nodeKernels.H"

namespace
{

Foam::momentRows partOf(const Foam::momentRows& rows, int first, int count)
{
    return {rows.begin() + first, rows.begin() + first + count};
}

//- Calls action(first, count) for each stretch of these rows that are not zero
template<class Action>
void forStretches(
    const Foam::momentRows& rows, const int first, const int count,
    const Action& action)
{
    for (int start = first, end = first; start < first + count; start = ++end)
    {
        while (end < first + count && rows[end] != Foam::monomialList{})
        {
            ++end;
        }
        if (end > start)
        {
            action(start, end - start);
        }
    }
}

} // namespace

Foam::kineticEquation::kineticEquation(kineticGas& gas)
    : gas_(gas), defect_(gas),
      rate_(gas.f().nBlocks, std::min(rowsPerRun, gas.f().nRows)),
      stiffness_(gas.f().nBlocks, rate_.all().nRows)
{
    components_.push_back({"molecules", gas.grid(), 0});
    if (gas.rotation())
    {
        components_.push_back({"rotation", gas.grid(), gas.grid().nBlocks()});
    }
}

void Foam::kineticEquation::setCollisions(collisionModel* standIn)
{
    standIn_ = standIn;
    isotropy_.reset();
    gas_.transport().noteNewCollisions();
}

void Foam::kineticEquation::collide(
    const int first, constNodeView f, const momentRows& moments, nodeView rate,
    nodeView stiffness)
{
    // In stress rates. A cubature's stencil takes from a node in proportion to
    // a small power of its f, and so can go on taking from an empty one. That
    // equation has no positive solution. True collisions take far less.
    constexpr scalar fastestLoss = 50;

    collisionModel& model = collisions();
    model.rate(f, moments, rate, stiffness);

    const component& molecules = components_.front();
    isotropy_->addRate(molecules.of(f), moments, molecules.of(rate));
    defect_.addTo(first, molecules.of(rate));
    if (model.nPoints() > 0)
    {
        kernels::boundLoss(
            molecules.of(rate), gas_.moments().translation(stiffness),
            molecules.of(f), model.stressRates(moments, fastestLoss).data());
        gas_.moments().restoreInvariants(
            molecules.of(rate), molecules.of(f), moments);
    }
    if (gas_.rotation())
    {
        gas_.rotation()->addRate(model, f, moments, rate, stiffness);
    }
}

void Foam::kineticEquation::subtractMoments(
    const momentRows& losses, constNodeView f, const momentRows& moments,
    nodeView rate) const
{
    const velocityMoments& space = gas_.moments();
    const momentRows targets = difference(space.integrate(rate), losses);

    // As Grad's modes, with f for the Maxwellian: an empty node loses nothing
    const std::vector<int> active = space.gradModes(components_.size() > 1);
    momentRows polynomials;
    for (int row = 0; row < f.nRows; ++row)
    {
        const momentBasis basis(active, gasState(moments[row]));
        polynomials.push_back(basis.polynomial(
            -basis.momentsToAmplitudes() * basis.pack(losses[row])));
    }
    space.addPolynomial(rate, f, polynomials);

    // That is not exact, as the invariants must be
    space.restoreInvariants(
        space.translation(rate), space.translation(f), moments, targets);
    if (components_.size() > 1)
    {
        const momentRows missing = difference(targets, space.integrate(rate));
        std::vector<scalar> factors(f.nRows);
        for (int row = 0; row < f.nRows; ++row)
        {
            factors[row] =
                missing[row][monomial::rot] / moments[row][monomial::rot];
        }
        kernels::addScaledRows(
            space.rotation(rate), factors.data(), space.rotation(f));
    }
}

void Foam::kineticEquation::evaluate(
    const momentRows& ofF, const bool withStiffness,
    const std::function<void(const localTerms&)>& take)
{
    const velocityMoments& space = gas_.moments();
    kineticTransport& transport = gas_.transport();
    if (!isotropy_)
    {
        isotropy_ = std::make_unique<gridIsotropy>(collisions(), gas_.cells());
    }
    gas_.adaptTransport(ofF);
    const momentRows limited = transport.limiterLosses();

    localGains_.clear();
    for (int first = 0; first < gas_.f().nRows; first += rowsPerRun)
    {
        const int count = std::min(rowsPerRun, gas_.f().nRows - first);
        const nodeView f = gas_.f().rows(first, count);
        const nodeView rate = rate_.rows(0, count);
        const nodeView stiffness =
            withStiffness ? stiffness_.rows(0, count) : nodeView();

        const momentRows moments = partOf(ofF, first, count);
        collide(first, f, moments, rate, stiffness);
        gas_.force().addRate(f, rate, stiffness);
        if (source_.nBlocks > 0)
        {
            kernels::combine(rate, 1, rate, 1, source_.rows(first, count));
        }
        if (gas_.force().active() || components_.size() > 1
            || source_.nBlocks > 0)
        {
            append(localGains_, space.integrate(rate));
        }

        // imbalance() takes these two with the transport
        if (!limited.empty())
        {
            forStretches(
                limited, first, count,
                [&](const int cell, const int n)
                {
                    subtractMoments(
                        partOf(limited, cell, n), gas_.f().rows(cell, n),
                        partOf(ofF, cell, n), rate.rows(cell - first, n));
                });
        }
        if (wedgeTurning* turning = transport.turning())
        {
            turning->addRate(first, f, moments, rate, stiffness);
        }
        take({first, moments, rate, stiffness});
    }
}

Foam::momentRows Foam::kineticEquation::imbalance(const momentRows& moments)
{
    momentRows gains;
    for (int cell = 0; cell < gas_.cells().nCells(); ++cell)
    {
        gains.push_back(gas_.cells().turningGains(cell, moments[cell]));
    }
    if (!localGains_.empty())
    {
        addTo(gains, localGains_, 1);
    }
    return difference(gains, gas_.transport().divergences());
}

void Foam::kineticEquation::residual(constNodeView f, nodeView result)
{
    // The transport works on the gas's rows, which have the ghosts
    const nodeView own = gas_.f();
    const bool isOwn = f.data == own.data;
    nodeField kept(isOwn ? 0 : own.nBlocks, own.nRows);
    kernels::copy(kept.all(), own);
    kernels::copy(own, f);

    evaluate(
        gas_.moments().integrate(own), false,
        [&](const localTerms& terms) {
            kernels::copy(
                result.rows(terms.first, terms.rate.nRows), terms.rate);
        });
    gas_.transport().subtractFrom(result);

    kernels::copy(own.blocks(0, kept.all().nBlocks), kept.all());
}

void Foam::kineticEquation::advect(const scalar time, const bool reversed)
{
    reversed ? gas_.transport().advectReversed(time)
             : gas_.transport().advect(time);
}

std::vector<Foam::scalar>
Foam::kineticEquation::relax(const scalar time, const label step)
{
    gas_.force().accelerate(gas_.f(), time / 2);
    std::vector<scalar> excluded =
        gas_.rotation()
            ? gas_.rotation()->relax(collisions(), gas_.f(), time, step)
            : collisions().relax(gas_.f(), time, step);
    gas_.force().accelerate(gas_.f(), time / 2);
    return excluded;
}
