// SPDX-License-Identifier: GPL-3.0-or-later
// The directions of an axisymmetric flow on the centre plane of its wedge

#ifndef wedgeAxes_H
#define wedgeAxes_H

#include "tensor.H"

namespace Foam
{

struct wedgeAxes
{
    direction radial = 0;
    direction azimuthal = 0;

    //- 1 if the radial coordinate grows away from the axis, -1 if towards it,
    //  and 0 if there is no wedge
    int outward = 0;

    bool exist() const { return outward != 0; }

    direction axial() const { return direction(3 - radial - azimuthal); }

    //- The rate at which the components of a free molecule's velocity change,
    //  at the distance 1 from the axis
    vector turning(const vector& zeta) const
    {
        vector rate = vector::zero;
        rate[radial] = outward * sqr(zeta[azimuthal]);
        rate[azimuthal] = -outward * zeta[radial] * zeta[azimuthal];
        return rate;
    }

    //- The same for the momentum of a gas, from integral(zeta zeta f)
    vector turning(const symmTensor& second) const
    {
        const tensor whole(second);
        vector rate = vector::zero;
        rate[radial] = outward * whole(azimuthal, azimuthal);
        rate[azimuthal] = -outward * whole(radial, azimuthal);
        return rate;
    }
};

} // namespace Foam

#endif
