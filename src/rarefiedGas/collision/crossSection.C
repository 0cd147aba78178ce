// SPDX-License-Identifier: GPL-3.0-or-later

#include "crossSection.H"

Foam::crossSection Foam::crossSection::fromViscosityExponent(scalar omega)
{
    // But for a constant, in the second Chapman-Enskog approximation
    const auto viscosity = [](const scalar exponent)
    {
        const scalar s = (exponent + 7) / 2;
        const scalar b12 = 7 - 2 * s;
        const scalar b22 = 301.0 / 12 - 7 * s + s * (s + 1);
        return (1 + sqr(b12) / (4 * b22 - sqr(b12)))
               / crossSection{1, exponent}.stressRate(1);
    };

    const scalar exponent = 2 * (1 - omega);
    const scalar hardSphere = std::sqrt(2 * M_PI) / 4;
    return {hardSphere * viscosity(exponent) / viscosity(1), exponent};
}

Foam::scalar Foam::crossSection::stressRate(const scalar T) const
{
    return factor * std::pow(2 * T, exponent / 2)
           * std::tgamma((exponent + 7) / 2) / (2 * std::tgamma(3.5));
}
