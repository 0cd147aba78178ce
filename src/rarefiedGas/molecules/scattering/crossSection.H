// SPDX-License-Identifier: GPL-3.0-or-later
// The collision kernel B of the paper, integrated over directions, for
// isotropic scattering: sigma(g) = factor g^exponent at the relative speed g

#ifndef crossSection_H
#define crossSection_H

#include "scalar.H"

namespace Foam
{

struct crossSection
{
    scalar factor;
    scalar exponent;

    //- Variable hard spheres whose viscosity at T = 1 is that of hard spheres
    static crossSection fromViscosityExponent(scalar omega);

    scalar operator()(scalar g) const
    {
        return factor * (exponent == 1 ? g : std::pow(g, exponent));
    }

    //- The rate at which a small stress starts to decay, for rho = k = 1. That
    //  of a heat flux is two thirds of it.
    scalar stressRate(scalar T) const;
};

} // namespace Foam

#endif
