// SPDX-License-Identifier: GPL-3.0-or-later
// The transport coefficients of the KGF equations as functions of T, over their
// values at the reference temperature. For hard spheres they are sqrt(T),
// sqrt(T), T and 1.

#ifndef gasTransport_H
#define gasTransport_H

#include "molecularModel.H"
#include "scalarField.H"
#include "slipCoefficients.H"

namespace Foam
{

class gasTransport
{
    const molecularModel& gas_;
    const bool isHardSphere_;
    slipCoefficients atReference_;

    //- The conductivity over the viscosity
    temperatureTable<1> conductivities_;

    //- Gamma3 and T Gamma7, over the square of the viscosity
    temperatureTable<2> stresses_;

    // theta(T) in logarithms, with the slope and its inverse
    std::vector<scalar> logT_;
    std::vector<scalar> logTheta_;
    std::vector<scalar> slopes_;
    std::vector<scalar> perSlopes_;

    void tabulateTheta();
    scalar stress(std::size_t which, scalar T) const;

public:
    explicit gasTransport(const molecularModel& gas);

    gasTransport(const gasTransport&) = delete;

    //- The gas's four gammas, and the other coefficients of hard spheres
    const slipCoefficients& atReference() const { return atReference_; }

    scalar viscosity(const scalar T) const
    {
        return isHardSphere_ ? std::sqrt(T) : gas_.viscosity(T);
    }

    scalar conductivity(scalar T) const;

    scalar Gamma3(const scalar T) const
    {
        return isHardSphere_ ? T : stress(0, T) / atReference_.gamma3;
    }

    scalar Gamma7(const scalar T) const
    {
        return isHardSphere_ ? 1 : stress(1, T) / (T * atReference_.gamma7);
    }

    //- The mean free path at the pressure 1, over that at the reference
    scalar freePath(const scalar T) const
    {
        return isHardSphere_ ? T : viscosity(T) * std::sqrt(T);
    }

    //- Kirchhoff's, in which conduction is linear: the integral of 1.5 times
    //  the conductivity. For hard spheres it is T^1.5.
    scalar theta(scalar T) const;

    //- The reverse
    scalar temperature(scalar theta) const;

    using function = scalar (gasTransport::*)(scalar) const;

    //- One of these, of each value of a field
    scalarField operator()(function of, const scalarField& T) const;

    //- The power of T that one of them goes as
    scalarField exponent(function of, const scalarField& T) const;
};

} // namespace Foam

#endif
