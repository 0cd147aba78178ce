// SPDX-License-Identifier: GPL-3.0-or-later

#include "namedGas.H"
#include "dictionaryChecks.H"
#include "stringOps.H"

#include <map>

namespace Foam
{
namespace
{

//- Other gases are no misspellings
std::string guess(const std::string& name)
{
    const std::map<std::string, std::string> symbols{
        {"helium", "He"},  {"neon", "Ne"},  {"argon", "Ar"},
        {"krypton", "Kr"}, {"xenon", "Xe"}, {"nitrogen", "N2"},
        {"oxygen", "O2"},  {"air", "air"}};
    for (const auto& [full, symbol] : symbols)
    {
        if (stringOps::lower(name) == full
            || stringOps::lower(name) == stringOps::lower(symbol))
        {
            return " Did you mean '" + symbol + "'?";
        }
    }
    return "";
}

//- Whatever the entry holds, which for a mixture may be a list or a dictionary
word textOfGas(const dictionary& dict)
{
    const entry& given = dict.lookupEntry("gas", keyType::LITERAL);
    if (given.isDict() || given.stream().size() != 1)
    {
        return word("a mixture", false);
    }
    const token& name = given.stream()[0];
    OStringStream text;
    text << name;
    return word(name.isString() ? name.stringToken() : text.str(), false);
}

} // namespace

namedGas::namedGas(const dictionary& dict, const scalar referenceTemperature)
    : symbol_(textOfGas(dict)), noble_(nobleGas::find(symbol_)),
      diatomic_(diatomicGas::find(symbol_))
{
    if (!noble_ && !diatomic_)
    {
        FatalIOErrorInFunction(dict)
            << "Unknown gas '" << symbol_.c_str() << "'."
            << guess(symbol_).c_str() << nl
            << "The choices are He, Ne, Ar, Kr, Xe, N2, O2 and air. Mixtures"
            << " are not supported; air counts as one species." << nl
            << "Give another monatomic gas by 'molarMass' and 'viscosity', and"
            << " a diatomic one with 'bulkViscosityRatio' too."
            << exit(FatalIOError);
    }
    const scalar lowest = nobleGas::lowestTemperature;
    const scalar highest =
        noble_ ? nobleGas::highestTemperature : diatomicGas::highestTemperature;
    if (referenceTemperature < lowest || referenceTemperature > highest)
    {
        FatalIOErrorInFunction(dict)
            << "The entry 'referenceTemperature' is " << referenceTemperature
            << " K, but the viscosity of " << symbol_ << " is known here from "
            << lowest << " to " << highest << " K." << nl
            << "If it is in Celsius, add 273.15. If not, give 'molarMass' and"
            << " 'viscosity' in place of 'gas'." << exit(FatalIOError);
    }
}

scalar namedGas::viscosityExponent(const scalar T) const
{
    constexpr scalar ratio = 1.001;
    return noble_ ? noble_->viscosityExponent(T)
                  : std::log(viscosity(T * ratio) / viscosity(T / ratio))
                        / (2 * std::log(ratio));
}

} // namespace Foam
