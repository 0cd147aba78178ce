// SPDX-License-Identifier: GPL-3.0-or-later

#include "crossSection.H"

Foam::crossSection Foam::crossSection::fromViscosityExponent(scalar omega)
{
    // But for a constant. The second Chapman-Enskog approximation adds 3/202 to
    // the first for hard spheres, and all of them together 0.016034.
    const auto viscosity = [](const scalar exponent)
    {
        constexpr scalar higherTerms = 0.016034 * 202 / 3;
        const scalar s = (exponent + 7) / 2;
        const scalar b12 = 7 - 2 * s;
        const scalar b22 = 301.0 / 12 - 7 * s + s * (s + 1);
        return (1 + higherTerms * sqr(b12) / (4 * b22 - sqr(b12)))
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
