// SPDX-License-Identifier: GPL-3.0-or-later

#include "balances.H"

#include "IOstreams.H"
#include "sumOverRanks.H"

#include <array>

void Foam::balances::addMomentumOutflow(const vector& flow)
{
    for (direction d = 0; d < 3; ++d)
    {
        momentum[d].addOutflow(flow[d]);
    }
}

void Foam::balances::reduce()
{
    for (balance* one :
         {&mass, &momentum[0], &momentum[1], &momentum[2], &energy})
    {
        std::array<scalar, 2> flows{one->in, one->out};
        sumOverRanks(flows.data(), flows.size());
        one->in = flows[0];
        one->out = flows[1];
    }
}

Foam::direction Foam::balances::worstAxis() const
{
    return direction(
        std::max_element(
            momentum.begin(), momentum.end(),
            [](const balance& a, const balance& b) {
                return std::pair(a.error(), a.out)
                       < std::pair(b.error(), b.out);
            })
        - momentum.begin());
}

bool Foam::balances::hold(
    const scalar toleranceU, const scalar toleranceT) const
{
    // A flow is a derivative of the fields, and has more of their error
    const auto within = [](const balance& one, const scalar tolerance)
    { return one.error() <= min(10 * tolerance, 1e-2); };
    return within(mass, toleranceU) && within(momentum[worstAxis()], toleranceU)
           && within(energy, toleranceT);
}

void Foam::balances::print(
    const scalar massScale, const scalar forceScale,
    const scalar energyScale) const
{
    const auto line =
        [](const std::string& what, const balance& one, const scalar scale)
    {
        Info << "    " << what.c_str() << " balance: in "
             << word::printf("%.6g", scale * one.in) << ", out "
             << word::printf("%.6g", scale * one.out) << ", relative error "
             << word::printf("%.2g", one.error()) << nl;
    };
    line("mass", mass, massScale);
    line(
        vector::componentNames[worstAxis()] + std::string("-momentum"),
        momentum[worstAxis()], forceScale);
    line("energy", energy, energyScale);
}
