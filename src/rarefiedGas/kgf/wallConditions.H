// SPDX-License-Identifier: GPL-3.0-or-later
// The temperature jump and the velocity slip. With n into the gas, TB and uB
// the wall's values, e = k TB/p0, and H the Hessian of the leading-order T0:
//
//     T = TB + e d1 dT/dn + e^2 (d3 n.H.n + d5 kappaMean dT0/dn)
//     u = uB - K1 sqrt(TB) grad(TB) - e k0 S.n
//       - e sqrt(TB) (a4 H.n + a5 kappaMean grad(TB) + a6 kappa.grad(TB))
//
// of which u takes the tangential part. At leading order e is zero. The d1 and
// k0 terms are stiff, and the equations take them implicitly: see robinLink.

#ifndef wallConditions_H
#define wallConditions_H

#include "kgfState.H"

namespace Foam
{

//- A condition  value = target + length*d(value)/dn  on a wall link, linearised
//  for the corrections to the cell's value and the wall's
class robinLink
{
    scalar conductance_;
    scalar rigidity_;

public:
    //- On a fixed value the length is zero
    robinLink(const cellLinks& links, const label link, const scalar length)
        // 4/3 is the wall's weight in the parabola through two equal cells
        : conductance_(4.0 / 3 * links.areaByDistance()[link]),
          rigidity_(1 / (1 + length * conductance_ / mag(links.area()[link])))
    {
    }

    //- The outflow grows by diffusivity*this*(cell's correction - mismatch),
    //  where the mismatch is what the condition asks for less the wall's value
    scalar conductance() const { return rigidity_ * conductance_; }

    template<class Type>
    Type wallCorrection(const Type& mismatch, const Type& cellCorrection) const
    {
        return rigidity_ * mismatch + (1 - rigidity_) * cellCorrection;
    }
};

//- The terms of the conditions on this rank's wall faces, each without its
//  coefficient. The Knudsen layer has the same terms.
struct wallTerms
{
    scalarField d1, d3, d5;
    vectorField K1, k0, a4, a5, a6;
};

class wallConditions
{
    const kgfProblem& problem_;

    bool hasJumps_ = false;

    //- Along the wall
    vectorField gradTB_;

    //- e, or zero at leading order
    scalarField freePath_;

    // From the leading-order solution
    scalarField normalGradient_;
    scalarField normalHessian_;
    vectorField shearHessian_;

    scalarField dTdn(const kgfState& state) const;

public:
    //- At leading order
    explicit wallConditions(const kgfProblem& problem);

    //- Go on to the order that the case asks for
    void includeJumps(const kgfState& leadingOrder);

    bool hasJumps() const { return hasJumps_; }

    //- The tangential part of S.n
    vectorField shear(const kgfState& state) const;

    wallTerms terms(const kgfState& state) const;

    scalarField thetaMismatch(const kgfState& state) const;
    vectorField velocityMismatch(const kgfState& state) const;

    robinLink jump(label face) const;
    robinLink slip(label face) const;
};

} // namespace Foam

#endif
