// SPDX-License-Identifier: GPL-3.0-or-later
// The equations of wallTerms.H in the KGF theory's two stages. There b is the
// viscosity of gasTransport.H, and e is k b sqrt(T)/p0, or zero at leading
// order. The d1 and k0 terms are stiff, and the equations take them implicitly:
// see robinLink.
//
// The paper takes p0 and the Hessian from the leading order, and b and e at TB.
// A wall of a low accommodation has a jump so large that the gas is far from
// both. So with computed coefficients these follow the present solution, and
// the layer's temperature goes from TB to the gas's as the accommodation falls.
// In that limit the jump is then right however large it is.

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
    scalar mismatchShare_ = rigidity_;

public:
    //- On a fixed value the length is zero
    robinLink(const cellLinks& links, const label link, const scalar length)
        // 4/3 is the wall's weight in the parabola through two equal cells
        : conductance_(4.0 / 3 * links.areaByDistance()[link]),
          rigidity_(1 / (1 + length * conductance_ / mag(links.area()[link])))
    {
    }

    //- On a given gradient, which the flux has already
    static robinLink ofGradient(const cellLinks& links, const label link)
    {
        robinLink free(links, link, 0);
        free.rigidity_ = 0;
        return free;
    }

    //- The outflow grows by diffusivity*this*(cell's correction - mismatch),
    //  where the mismatch is what the condition asks for less the wall's value
    scalar conductance() const { return rigidity_ * conductance_; }

    template<class Type>
    Type wallCorrection(const Type& mismatch, const Type& cellCorrection) const
    {
        return mismatchShare_ * mismatch + (1 - rigidity_) * cellCorrection;
    }
};

class wallConditions
{
    const kgfProblem& problem_;

    bool hasJumps_ = false;

    wallCoefficients coefficients_;

    //- Along the wall
    vectorField gradTB_;

    //- e, or zero at leading order
    scalarField freePath_;

    //- From the leading-order solution
    wallHessian hessian_;

    scalarField dTdn(const kgfState& state) const;
    gasAtWalls gasOf(const kgfState& state) const;
    void setFreePath(const kgfState& state);

    //- Weighted so that differences from it move no heat in all
    scalar meanOver(const labelRange& body, const scalarField& faces) const;

    void followHeatFluxes(kgfState& state);

public:
    //- At leading order
    explicit wallConditions(const kgfProblem& problem);

    //- Go on to the order that the case asks for
    void includeJumps(const kgfState& leadingOrder);

    //- Sets what depends on the gas: the layer's temperature and, where the
    //  heat flux is given, the wall's
    void follow(kgfState& state);

    bool hasJumps() const { return hasJumps_; }
    const wallCoefficients& coefficients() const { return coefficients_; }

    //- The tangential part of S.n
    vectorField shear(const kgfState& state) const;

    wallTerms terms(const kgfState& state) const;

    //- Where the heat flux is given: by how much the wall's value must rise
    scalarField thetaMismatch(const kgfState& state) const;
    vectorField velocityMismatch(const kgfState& state) const;

    robinLink jump(label face) const;
    robinLink slip(label face) const;
};

} // namespace Foam

#endif
