// SPDX-License-Identifier: GPL-3.0-or-later
// How fast collisions relax the rotation of a diatomic gas, in units of p/mu:
//
//     dTrot/dt = exchange (Ttrans - Trot)
//     dqTrans/dt = elastic collisions - (tt qTrans + tr qRot)
//     dqRot/dt = -(rt qTrans + rr qRot)
//
// The first gives the bulk viscosity. The others are Mason and Monchick's.

#ifndef rotationRates_H
#define rotationRates_H

#include "scalar.H"

namespace Foam
{

struct rotationRates
{
    scalar exchange;
    scalar tt = 5.0 / 9 * exchange;
    scalar tr = -5.0 / 6 * exchange;
    scalar rt = -exchange / 3;

    //- This one is that of rotational energy which diffuses at the rate 0
    scalar rr = exchange / 2;

    //- From the bulk viscosity over the viscosity
    explicit rotationRates(const scalar bulkViscosityRatio)
        : exchange(0.16 / bulkViscosityRatio)
    {
    }

    // Conductivities are in units of mu R. Elastic collisions alone relax
    // qTrans at the rate elasticPr.

    //- Chooses rr
    void setConductivity(const scalar whole, const scalar elasticPr)
    {
        const scalar translational = (2.5 - tr * whole) / (elasticPr + tt - tr);
        rr = (1 - rt * translational) / (whole - translational);
    }

    scalar translationalConductivity(const scalar elasticPr) const
    {
        return (2.5 * rr - tr) / ((elasticPr + tt) * rr - tr * rt);
    }

    scalar conductivity(const scalar elasticPr) const
    {
        const scalar translational = translationalConductivity(elasticPr);
        return translational + (1 - rt * translational) / rr;
    }
};

} // namespace Foam

#endif
