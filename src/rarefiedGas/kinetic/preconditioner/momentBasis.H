// SPDX-License-Identifier: GPL-3.0-or-later
// Grad's thirteen moments about one Maxwellian M, less those that vanish by
// symmetry.
//
// A perturbation is M sum(a_i phi_i), with c = zeta - U and the modes
//
//     phi                              | a
//     1                                | relative change of pressure
//     2 c/T                            | change of velocity
//     (c^2/T - 5/2)/T                  | change of temperature
//     five traceless products c c/T    | stress
//     c (c^2/T - 5/2)/sqrt(T)          | heat flux
//
// A diatomic gas has four more, with the rotational energy less its mean, e:
//
//     e/Trot^2                         | change of Trot
//     c e/(Trot sqrt(T))               | rotational heat flux
//
// Its mode of temperature has e/T^2 too, and so is an invariant.
//
// "Moments" are those of the fixed monomials of zeta.
//
// Perturbations of cells at two temperatures add up to more than these modes
// hold. So a face has one more, the "spread": the second derivative of M by
// its temperatures, scaled to have the moment 1 with zeta^4.

#ifndef momentBasis_H
#define momentBasis_H

#include "gasState.H"
#include "rotationRates.H"
#include "wedgeAxes.H"

#include <Eigen/Core>
#include <vector>

namespace Foam
{

class momentBasis
{
public:
    static constexpr int mostModes = monomial::count - 1;
    using matrix = Eigen::Matrix<scalar, -1, -1, 0, mostModes, mostModes>;

    //- A column more than rows: that of the spread
    using flowMatrix =
        Eigen::Matrix<scalar, -1, -1, 0, mostModes, mostModes + 1>;

    using column = Eigen::Matrix<scalar, -1, 1, 0, mostModes, 1>;

    //- Modes are numbered like the monomials; this one is the temperature
    static constexpr int temperatureMode = monomial::xx;

private:
    //- The monomials, and so the modes, in use
    const std::vector<int>& active_;

    gasState state_;
    matrix modes_;

    //- The factors of zeta in the monomials
    column at(const vector& zeta) const;

    //- From integrals of two of those to the monomials' own
    matrix withRotation(matrix integrals) const;

    //- The place of a monomial
    int find(int which) const;

    //- integral(M phi phi)
    matrix gram() const;

    //- integral((zeta.area) M psi(zeta') psi(zeta)) where zeta.area > 0, for
    //  the monomials psi; zeta' is zeta or its mirror image in the face
    flowMatrix halfRangeFlux(const vector& area, bool mirrored) const;

public:
    momentBasis(const std::vector<int>& active, const gasState& state);

    int size() const { return int(active_.size()); }

    column pack(const monomialList& values) const;
    monomialList unpack(const column& values) const;

    //- Row i is mode i as a polynomial of zeta. It thus turns an equation for
    //  the moments into one for the modes.
    const matrix& modes() const { return modes_; }

    //- sum(amplitudes modes), for velocityMoments::addPolynomial
    monomialList polynomial(const column& amplitudes) const;

    matrix amplitudesToMoments() const;
    matrix momentsToAmplitudes() const;

    //- From the moments to that of zeta^4, without a spread
    column closure() const;

    //- From the moments and the spread to the moments' flow out through a face
    flowMatrix wholeOutflow(const vector& area) const;

    //- From the amplitudes to the modes' rates of loss by collisions
    matrix relaxation(scalar stressRate, scalar heatFluxRate) const;

    //- The same in a diatomic gas
    matrix relaxation(
        scalar stressRate, scalar elasticPr, const rotationRates& rates) const;

    //- From the moments to their rates of gain by a force
    matrix acceleration(const vector& force) const;

    //- From the amplitudes to the moments' rates of gain through the sides of a
    //  wedge, at the distance 1 from its axis
    matrix turning(const wedgeAxes& wedge) const;

    // Released forms

    //- From the moments to their flow out through a face
    matrix outflow(const vector& area) const;

    //- The same for the flow that a mirror there sends back
    matrix reflectedFlow(const vector& area) const;

    //- The moments that M carries through a face with a unit of mass
    column emission(const vector& area) const;
};

} // namespace Foam

#endif
