// SPDX-License-Identifier: GPL-3.0-or-later
// The law of collision, as the Galerkin method reads it. In the paper's units,
// with k = 1.

#ifndef scatteringLaw_H
#define scatteringLaw_H

#include "crossSection.H"

namespace Foam
{

class scatteringLaw
{
public:
    virtual ~scatteringLaw() = default;

    //- g integral(P_order(cos chi) d sigma), for the relative speed g and the
    //  angle of deflection chi. Order 0 is the total rate, which must be
    //  finite: cut the smallest deflections off.
    virtual scalar legendreMoment(int order, scalar g) const = 0;

    //- The moments go as g to this power
    virtual scalar speedExponent() const = 0;
};

//- Hard and variable hard spheres
class isotropicScattering : public scatteringLaw
{
    crossSection total_;

public:
    explicit isotropicScattering(const crossSection& total) : total_(total) {}

    scalar legendreMoment(int order, scalar g) const override
    {
        return order == 0 ? total_(g) : 0;
    }

    scalar speedExponent() const override { return total_.exponent; }
};

} // namespace Foam

#endif
