// SPDX-License-Identifier: GPL-3.0-or-later
// The viscosities, the conductivities and their parameters are those of
// E. W. Lemmon and R. T. Jacobsen, Int. J. Thermophys. 25 (2004) 21.

#include "diatomicGas.H"

namespace Foam
{
namespace
{

// clang-format off
constexpr std::array<diatomicGas, 3> diatomicGases{{
    {"N2", 28.01348, 98.94, 0.3656,
     126.192, {1.511, 2.117, -3.332}, {1.0, 0.7}, 0.73, 580},
    {"O2", 31.9988, 118.5, 0.3428,
     154.581, {1.036, 6.283, -4.262}, {0.9, 0.6}, 0.4, 390},
    {"air", 28.9586, 103.3, 0.360,
     132.6312, {1.308, 1.405, -1.036}, {1.1, 0.3}, 0.6, 510},
}};
// clang-format on

} // namespace

wordList diatomicGas::symbols()
{
    wordList result;
    for (const diatomicGas& gas : diatomicGases)
    {
        result.append(gas.symbol);
    }
    return result;
}

const diatomicGas* diatomicGas::find(const word& symbol)
{
    const label index = symbols().find(symbol);
    return index < 0 ? nullptr : &diatomicGases.at(index);
}

scalar diatomicGas::viscosity(const scalar T) const
{
    scalar logIntegral = 0;
    for (const scalar b : {-0.00331, 0.005341, 0.08406, -0.4623, 0.431})
    {
        logIntegral = logIntegral * std::log(T / wellDepth) + b;
    }
    return 0.0266958e-6 * std::sqrt(molarMass * T)
           / (sqr(diameter) * std::exp(logIntegral));
}

scalar diatomicGas::conductivity(const scalar T) const
{
    const scalar t = T / criticalTemperature;
    return 1e-3
           * (N[0] * 1e6 * viscosity(T) + N[1] * std::pow(t, e[0])
              + N[2] * std::pow(t, e[1]));
}

scalar diatomicGas::bulkViscosityRatio(const scalar T) const
{
    // Parker's law for the share of the collisions that exchange energy
    const auto share = [this](const scalar at)
    {
        const scalar x = std::sqrt(M_PI * wellDepth / at);
        return 1 + M_PI / 2 * x + (M_PI / 4 + 2 / M_PI) * x * x + pow3(x);
    };
    return bulkRatioAt300 * share(300) / share(T);
}

} // namespace Foam
