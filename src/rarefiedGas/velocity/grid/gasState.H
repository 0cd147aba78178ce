// SPDX-License-Identifier: GPL-3.0-or-later
// The moments of a distribution and the macroscopic state that they give

#ifndef gasState_H
#define gasState_H

#include "vector.H"
#include "tensor.H"

#include <array>

namespace Foam
{

//- The monomials of zeta that moments are taken with; e is zeta^2. Those
//  from rot on have a diatomic molecule's rotational energy as a factor.
namespace monomial
{
enum : int
{
    unit,
    x,
    y,
    z,
    xx,
    yy,
    zz,
    xy,
    xz,
    yz,
    xe,
    ye,
    ze,
    ee,
    rot,
    rotX,
    rotY,
    rotZ,
    count
};

//- The monomial zeta_i zeta_j
constexpr int product(int i, int j)
{
    return i == j ? xx + i : xy + i + j - 1;
}
} // namespace monomial

//- A number for each monomial: moments, or the coefficients of a polynomial
using monomialList = std::array<scalar, monomial::count>;

//- Those of rotation are zero
monomialList monomials(const vector& zeta);

//- The polynomial p(zeta - U), for p of degree three at most
monomialList shifted(const monomialList& p, const vector& U);

//- Grad's moments of zeta as those of zeta - U
monomialList momentsAbout(const monomialList& m, const vector& U);

//- The polynomial zeta.A.zeta
monomialList quadraticForm(const symmTensor& A);

//- Of moments: integral(zeta zeta f)
symmTensor secondMoments(const monomialList& moments);

//- Of moments: integral((zeta^2 + rotational energy) f), and its flux
scalar totalEnergy(const monomialList& moments);
vector energyFlux(const monomialList& moments);

//- The moments of a distribution after a rotation or a reflection
monomialList turned(const monomialList& moments, const tensor& turn);

struct gasState
{
    scalar rho = 1;
    vector U = vector::zero;
    scalar T = 1;

    //- 2 integral(c c f), with c = zeta - U; a third of its trace is p
    symmTensor stress = symmTensor::zero;

    //- integral(c c^2 f)
    vector heatFlux = vector::zero;

    // Of a diatomic gas, whose T and heatFlux are those of translation. The
    // moments of a monatomic gas give zeros.
    scalar Trot = 1;
    vector rotationalHeatFlux = vector::zero;

    gasState() = default;

    //- A gas in equilibrium
    gasState(scalar density, const vector& velocity, scalar temperature);

    explicit gasState(const monomialList& moments);

    scalar p() const { return rho * T; }

    //- That of the equilibrium with the same energy
    scalar overallT() const { return Trot > 0 ? T + 0.4 * (Trot - T) : T; }

    vector wholeHeatFlux() const { return heatFlux + rotationalHeatFlux; }

    //- In units of the pressure
    symmTensor momentumFlux() const { return stress + 2 * rho * sqr(U); }

    //- The polynomial in zeta by which Grad's expansion multiplies the
    //  Maxwellian, less one, to carry this heat flux
    monomialList heatFluxPolynomial() const;

    //- The same for this stress
    monomialList stressPolynomial() const;
};

} // namespace Foam

#endif
