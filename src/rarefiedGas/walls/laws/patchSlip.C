// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchSlip.H"

namespace Foam
{

patchSlip::patchSlip(
    const wallLaw* ofT, const wallLaw* ofU, const kgfProperties& model,
    const wallScattering& scattering, const slipTheory& theory)
    : theory_(theory.isPublished(scattering) ? nullptr : &theory),
      scattering_(scattering),
      given_(jumpAndSlip(
          ofT ? ofT->coefficients(model) : model.allTerms.upTo("heat"),
          ofU ? ofU->coefficients(model) : model.allTerms.upTo("heat")))
{
    const auto computes =
        [&](const wallLaw* law, const word& name, const scalar value)
    {
        return theory_ && value != 0 && !law->gives(name)
               && !model.given.found(name);
    };
    k0_ = computes(ofU, "k0", given_.k0);
    K1_ = computes(ofU, "K1", given_.K1);
    a4_ = computes(ofU, "a4", given_.a4);
    d1_ = computes(ofT, "d1", given_.d1);
}

slipCoefficients patchSlip::at(const scalar T) const
{
    slipCoefficients c = given_;
    if (k0_ || K1_ || a4_ || d1_)
    {
        const slipTheory::result own = (*theory_)(scattering_, T);
        c.k0 = k0_ ? own.k0 : c.k0;
        c.K1 = K1_ ? own.K1 : c.K1;
        c.a4 = a4_ ? own.a4 : c.a4;
        c.d1 = d1_ ? own.d1 : c.d1;
    }
    return c;
}

layerSeries patchSlip::layersAt(const scalar T) const
{
    layerSeries layers;
    if (k0_ || K1_ || a4_ || d1_)
    {
        const layerSeries own = (*theory_)(scattering_, T).layers;
        layers.Y0 = k0_ ? own.Y0 : layers.Y0;
        layers.halfY1 = K1_ ? own.halfY1 : layers.halfY1;
        layers.Ya4 = a4_ ? own.Ya4 : layers.Ya4;
        layers.Theta1 = d1_ ? own.Theta1 : layers.Theta1;
        layers.Omega1 = d1_ ? own.Omega1 : layers.Omega1;
    }
    return layers;
}

slipCoefficients patchSlip::layerFactors() const
{
    // Where one is computed, given_ still has that of hard spheres
    using c = slipCoefficients;
    const slipCoefficients hard;
    slipCoefficients factors = given_;
    for (const auto term :
         {&c::K1, &c::k0, &c::a4, &c::a5, &c::a6, &c::d1, &c::d3, &c::d5})
    {
        factors.*term /= hard.*term;
    }
    return factors;
}

void patchSlip::describe(const word& patch, const scalar T) const
{
    if (!isComputed())
    {
        return;
    }
    const slipCoefficients c = at(T);
    const slipCoefficients hard;
    std::string computed, scaled;
    for (const auto& [name, isOwn, value] :
         {std::tuple("K1", K1_, c.K1), std::tuple("k0", k0_, c.k0),
          std::tuple("d1", d1_, c.d1), std::tuple("a4", a4_, c.a4)})
    {
        if (isOwn)
        {
            computed += (computed.empty() ? " " : ", ") + std::string(name)
                        + ' ' + word::printf("%.5g", value);
        }
    }
    for (const auto& [name, isKept] :
         {std::pair(" a5", c.a5 == hard.a5), std::pair(" a6", c.a6 == hard.a6),
          std::pair(" d3", c.d3 == hard.d3), std::pair(" d5", c.d5 == hard.d5)})
    {
        scaled += isKept ? name : "";
    }

    Info << "Slip and jump on " << patch << ", "
         << scattering_.description().c_str() << ':' << nl;
    if (!computed.empty())
    {
        Info << "    computed for this gas, and at the wall's mean temperature"
             << computed.c_str() << nl;
    }
    if (!scaled.empty())
    {
        Info << "    the second-order" << scaled.c_str() << " are only scaled,"
             << " by the mean free path, from hard spheres on a diffuse wall"
             << nl;
    }
}

} // namespace Foam
