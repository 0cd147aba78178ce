// SPDX-License-Identifier: GPL-3.0-or-later

#include "gridIsotropy.H"

Foam::gridIsotropy::gridIsotropy(
    collisionModel& collisions, const transportMesh& mesh)
    : collisions_(collisions)
{
    constexpr int nTemperatures = 48;
    constexpr scalar margin = 1.1;

    // Of the true stress
    constexpr scalar negligible = 1e-4;

    const velocityRange& range = collisions.setting().range;
    const velocityMoments& moments = collisions.setting().moments;
    coldest_ = range.Tmin / margin;
    logStep_ = std::log(margin * range.stagnationTemperature() / coldest_)
               / (nTemperatures - 1);
    stateRows states;
    for (int i = 0; i < nTemperatures; ++i)
    {
        states.emplace_back(1, vector::zero, coldest_ * std::exp(i * logStep_));
    }
    nodeField f(moments.grid().nBlocks(), nTemperatures);
    nodeField rate(moments.grid().nBlocks(), nTemperatures);
    moments.setMaxwellian(f.all(), states);
    const momentRows own = collisions.rate(f.all(), rate.all());
    const momentRows rates = moments.integrate(rate.all());

    // A wedge's hoop stress counts too
    const std::vector<direction> axes =
        mesh.wedge().exist() ? std::vector<direction>{0, 1, 2} : mesh.axes();

    scalar largest = 0;
    for (int i = 0; i < nTemperatures; ++i)
    {
        // What collisions would make of the Maxwellian in the end
        vector stress = vector::zero;
        for (const direction d : axes)
        {
            const int m = monomial::product(d, d);
            stress[d] =
                2 * (own[i][m] + rates[i][m] / collisions.stressRate(states[i]))
                / states[i].p();
        }
        const scalar mean = cmptSum(stress) / scalar(axes.size());
        for (const direction d : axes)
        {
            stress[d] -= mean;
        }
        stresses_.push_back(stress);
        largest = max(largest, mag(stress));
    }

    const scalar Kn =
        collisions.freePath({range.rhoMax, vector::zero, range.Tmin})
        / mesh.length();
    if (largest < max(negligible * sqr(min(Kn, 1.0)), 1e-13))
    {
        stresses_.clear();
    }
}

Foam::vector Foam::gridIsotropy::stressAt(const scalar T) const
{
    // Lagrange's cubic through the four nearest
    const int last = int(stresses_.size()) - 1;
    const scalar x =
        std::clamp(std::log(T / coldest_) / logStep_, 0.0, scalar(last));
    const int first = std::clamp(int(x) - 1, 0, last - 3);
    vector sum = vector::zero;
    for (int i = first; i < first + 4; ++i)
    {
        scalar weight = 1;
        for (int j = first; j < first + 4; ++j)
        {
            weight *= j == i ? 1 : (x - j) / (i - j);
        }
        sum += weight * stresses_[i];
    }
    return sum;
}

void Foam::gridIsotropy::addRate(
    constNodeView f, const momentRows& moments, nodeView rate) const
{
    if (stresses_.empty())
    {
        return;
    }
    momentRows polynomials;
    for (gasState state : velocityMoments::states(moments))
    {
        const vector change =
            -collisions_.stressRate(state) * state.p() * stressAt(state.T);
        state.stress = symmTensor(change.x(), 0, 0, change.y(), 0, change.z());
        polynomials.push_back(state.stressPolynomial());
    }
    const velocityMoments& space = collisions_.setting().moments;
    space.addPolynomial(rate, f, polynomials);
    space.restoreInvariants(rate, f, moments);
}
