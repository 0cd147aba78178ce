// SPDX-License-Identifier: GPL-3.0-or-later
// The hard sphere that stands for a real gas.

#include "molecule.H"
#include "dictionaryChecks.H"
#include "mathematicalConstants.H"
#include "namedGas.H"

namespace Foam
{
namespace
{

using constant::mathematical::pi;

// Exact in the SI. OpenFOAM's own values differ between its releases.
constexpr scalar boltzmannConstant = 1.380649e-23;
constexpr scalar moleculesPerKmol = 6.02214076e26;

//- The viscosity of hard spheres is gamma1 p k / sqrt(2 R T)
constexpr scalar gamma1 = 1.270042427;

//- A value far outside the range of all gases is in the wrong unit
scalar readPlausible(
    const dictionary& dict, const word& key, scalar lowest, scalar highest,
    const char* unit)
{
    const scalar value = readPositive(dict, key);
    if (value < lowest || value > highest)
    {
        FatalIOErrorInFunction(dict)
            << "The entry '" << key << "' is " << value << ", which no gas has."
            << " Give it in " << unit << '.' << exit(FatalIOError);
    }
    return value;
}

bool isNoble(const scalar molarMass)
{
    const wordList symbols = nobleGas::symbols();
    return std::any_of(
        symbols.begin(), symbols.end(),
        [&](const word& symbol) {
            return mag(molarMass / nobleGas::find(symbol)->molarMass - 1)
                   < 0.01;
        });
}

} // namespace

molecule::molecule(const dictionary& dict, scalar referenceTemperature)
    : temperature_(referenceTemperature)
{
    const bool named = dict.found("gas");
    const int sizes = dict.found("viscosity") + dict.found("diameter");
    if (named == dict.found("molarMass") || sizes != (named ? 0 : 1))
    {
        FatalIOErrorInFunction(dict)
            << "Describe the gas in one of three ways: by 'gas' (He, Ne, Ar,"
            << " Kr, Xe, N2, O2 or air), by 'molarMass' and 'viscosity', or by"
            << " 'molarMass' and 'diameter'." << exit(FatalIOError);
    }
    if (named)
    {
        readNamedGas(dict);
        return;
    }

    mass_ = readPlausible(dict, "molarMass", 1, 1000, "kg/kmol (argon: 39.948)")
            / moleculesPerKmol;
    if (!isNoble(mass_ * moleculesPerKmol) && !dict.found("bulkViscosityRatio"))
    {
        IOWarningInFunction(dict)
            << "The entry 'molarMass' is " << mass_ * moleculesPerKmol
            << ", which is not that of a noble gas." << nl
            << "    The solvers treat it as monatomic. For a molecular gas, "
               "such"
            << " as N2 or air, heat flows come out a fifth or more too low."
            << nl << "    Name it with 'gas', or add its 'bulkViscosityRatio'."
            << nl << endl;
    }
    if (dict.found("diameter"))
    {
        diameter_ = readPlausible(dict, "diameter", 1e-11, 1e-8, "metres");
    }
    else
    {
        diameter_ = std::sqrt(
            viscosityTimesArea()
            / readPlausible(dict, "viscosity", 1e-8, 1e-3, "Pa s"));
    }
}

void molecule::readNamedGas(const dictionary& dict)
{
    const namedGas gas(dict, temperature_);
    mass_ = gas.molarMass() / moleculesPerKmol;
    diameter_ = std::sqrt(viscosityTimesArea() / gas.viscosity(temperature_));
    Info << "Gas: " << gas.symbol() << ", whose viscosity grows as T^"
         << std::round(100 * gas.viscosityExponent(temperature_)) / 100
         << " at " << temperature_ << " K (hard spheres: T^0.5)" << nl;
}

scalar molecule::viscosityTimesArea() const
{
    return 0.25 * gamma1
           * std::sqrt(mass_ * boltzmannConstant * temperature_ / pi);
}

scalar molecule::gasConstant() const
{
    return boltzmannConstant / mass_;
}

scalar molecule::meanFreePath(scalar pressure) const
{
    return boltzmannConstant * temperature_
           / (std::sqrt(2.0) * pi * sqr(diameter_) * pressure);
}

} // namespace Foam
