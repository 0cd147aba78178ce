// SPDX-License-Identifier: GPL-3.0-or-later

#include "slipCoefficients.H"
#include "dictionaryChecks.H"

namespace Foam
{

void slipCoefficients::read(const dictionary& dict)
{
    const std::pair<word, scalar*> entries[] = {
        {"gamma1", &gamma1}, {"gamma2", &gamma2}, {"gamma3", &gamma3},
        {"gamma7", &gamma7}, {"K1", &K1},         {"k0", &k0},
        {"a4", &a4},         {"a5", &a5},         {"a6", &a6},
        {"d1", &d1},         {"d3", &d3},         {"d5", &d5}};

    wordList known;
    for (const auto& [name, value] : entries)
    {
        known.append(name);
        if (dict.found(name))
        {
            *value = readNumber(dict, name);
        }
    }
    checkKeywords(dict, known);

    gamma1 = readPositive(dict, "gamma1", gamma1);
    gamma2 = readPositive(dict, "gamma2", gamma2);
    if (d1 < 0 || k0 > 0)
    {
        FatalIOErrorInFunction(dict)
            << "d1 must not be negative and k0 must not be positive, or the"
            << " wall conditions have no stable solution. Here d1 is " << d1
            << " and k0 is " << k0 << '.' << exit(FatalIOError);
    }
}

slipCoefficients slipCoefficients::upTo(const word& order) const
{
    slipCoefficients c = *this;
    if (order != "second")
    {
        c.a4 = c.a5 = c.a6 = c.d3 = c.d5 = 0;
    }
    if (order != "second" && order != "first")
    {
        c.k0 = c.d1 = 0;
    }
    if (order == "heat")
    {
        c.K1 = c.gamma3 = c.gamma7 = 0;
    }
    return c;
}

} // namespace Foam
