// SPDX-License-Identifier: GPL-3.0-or-later
// The coefficients are from the transport data of NASA's CEA program
// (trans.inp), which fits the values of Bich et al. (1990). The wells are
// Svehla's (NASA TR R-132, 1962), and for argon that of GRI-Mech 3.0.

#include "nobleGas.H"

namespace Foam
{
namespace
{

constexpr std::array<nobleGas, 5> nobleGases{{
    {"He",
     4.0026,
     {{{0.75015944, 35.763243, -2212.1291, 0.92126352},
       {0.83394166, 220.82656, -52852.591, 0.20809361}}},
     10.22},
    {"Ne",
     20.1797,
     {{{0.68398511, 18.732366, -2366.3189, 1.8284755},
       {0.72333495, 104.20872, -25429.545, 1.4942434}}},
     32.8},
    {"Ar",
     39.948,
     {{{0.61205763, -67.714354, 190.40660, 2.1588272},
       {0.69357334, 70.953943, -28386.007, 1.4856447}}},
     136.5},
    {"Kr",
     83.798,
     {{{0.58597795, -129.24832, 4749.5759, 2.5793650},
       {0.68985845, 56.296306, -36082.600, 1.7170715}}},
     178.9},
    {"Xe",
     131.293,
     {{{0.57988418, -188.06666, 10508.723, 2.6502107},
       {0.68506945, 47.671749, -54767.718, 1.7531546}}},
     231.0},
}};

} // namespace

wordList nobleGas::symbols()
{
    wordList result;
    for (const nobleGas& gas : nobleGases)
    {
        result.append(gas.symbol);
    }
    return result;
}

const nobleGas* nobleGas::find(const word& symbol)
{
    const label index = symbols().find(symbol);
    return index < 0 ? nullptr : &nobleGases.at(index);
}

scalar nobleGas::viscosity(scalar T) const
{
    constexpr scalar micropoise = 1e-7;
    const auto [A, B, C, D] = fits[T < jointTemperature ? 0 : 1];
    return micropoise * std::exp(A * std::log(T) + B / T + C / (T * T) + D);
}

scalar nobleGas::viscosityExponent(scalar T) const
{
    const viscosityFit& fit = fits[T < jointTemperature ? 0 : 1];
    return fit.A - fit.B / T - 2 * fit.C / (T * T);
}

} // namespace Foam
