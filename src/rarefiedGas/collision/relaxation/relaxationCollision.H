// SPDX-License-Identifier: GPL-3.0-or-later
// The models BGK and Shakhov: J/k = (p/mu) (f_S - f), where
// f_S = M [1 + (1 - Pr) (4/5) q.c (c^2/T - 5/2)/(p T)] and Pr = 1 for BGK.
// The viscosity at T = 1 is that of hard spheres.
//
//     keyword           | default
//     viscosityExponent | that of the gas
//     Pr                | 2/3; Shakhov only

#ifndef relaxationCollision_H
#define relaxationCollision_H

#include "collisionModel.H"

namespace Foam
{

class relaxationCollision : public collisionModel
{
    scalar Pr_;
    nodeField target_;

    //- result = rates (target - f), where the target is the Maxwellian with
    //  a fraction of the heat flux
    void approach(
        constNodeView f, const stateRows& states,
        const std::vector<scalar>& rates,
        const std::vector<scalar>& heatFluxFractions, nodeView result);

    void relaxBatch(
        constNodeView f, const stateRows& states, scalar time, nodeView change,
        scalar* excluded) override;

    void rateOfBatch(
        constNodeView f, const stateRows& states, nodeView rate,
        nodeView stiffness) override;

public:
    relaxationCollision(
        const collisionSetting& setting, scalar viscosityExponent, scalar Pr);

    scalar prandtlNumber() const override { return Pr_; }
};

class BGKCollision : public relaxationCollision
{
public:
    TypeName("BGK");

    BGKCollision(const dictionary& dict, const collisionSetting& setting);
};

class ShakhovCollision : public relaxationCollision
{
public:
    TypeName("Shakhov");

    ShakhovCollision(const dictionary& dict, const collisionSetting& setting);
};

} // namespace Foam

#endif
