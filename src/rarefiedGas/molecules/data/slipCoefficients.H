// SPDX-License-Identifier: GPL-3.0-or-later
// Transport, jump and slip coefficients of the asymptotic theory. The defaults
// are for hard spheres at a diffuse wall, in the notation of O. Rogozin, Slow
// nonisothermal flows: numerical and asymptotic analysis of the Boltzmann
// equation, after Sone, Ohwada, Aoki, Takata and Hattori.

#ifndef slipCoefficients_H
#define slipCoefficients_H

#include "scalar.H"
#include "word.H"

namespace Foam
{

class dictionary;

struct slipCoefficients
{
    scalar gamma1 = 1.270042427; // viscosity
    scalar gamma2 = 1.922284066; // thermal conductivity
    scalar gamma3 = 1.947906335; // thermal stress in the pressure
    scalar gamma7 = 1.758705;    // thermal-stress force: the paper's barred one

    scalar K1 = -0.64642; // thermal creep
    scalar k0 = -1.25395; // shear slip
    scalar a4 = 0.0331;   // thermal-stress slip
    scalar a5 = 0.23353;  // creep by mean curvature
    scalar a6 = -1.99878; // creep by the curvature along the gradient

    scalar d1 = 2.40014; // temperature jump
    scalar d3 = 0.4993;  // jump by the second normal derivative
    scalar d5 = 4.6180;  // jump by mean curvature

    //- Replace those that the dictionary names
    void read(const dictionary& dict);

    //- With zero for the terms that an order leaves out: heat, leading, first
    //  or second
    slipCoefficients upTo(const word& order) const;
};

} // namespace Foam

#endif
