// SPDX-License-Identifier: GPL-3.0-or-later
// The law of collision, as the Galerkin method reads it. In the paper's units,
// with k = 1.

#ifndef scatteringLaw_H
#define scatteringLaw_H

#include "crossSection.H"

#include <memory>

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

    //- The moments go as g to this power, at least near the reference
    //  temperature
    virtual scalar speedExponent() const = 0;

    //- How many times as many speeds it takes to integrate as a power does
    virtual int roughness() const { return 1; }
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

//- Koura and Matsumoto's variable soft spheres: cos(chi/2) = (b/d)^(1/alpha)
class softSphereScattering : public scatteringLaw
{
    crossSection total_;
    scalar alpha_;

public:
    softSphereScattering(const crossSection& total, const scalar alpha)
        : total_(total), alpha_(alpha)
    {
    }

    scalar legendreMoment(int order, scalar g) const override
    {
        scalar moment = total_(g);
        for (int l = 1; l <= order; ++l)
        {
            moment *= (alpha_ - l) / (alpha_ + l);
        }
        return moment;
    }

    scalar speedExponent() const override { return total_.exponent; }
};

//- Another law, in the thermal speeds of the temperature T, times a factor
class lawAtTemperature : public scatteringLaw
{
    std::shared_ptr<const scatteringLaw> law_;
    scalar speed_;
    scalar factor_;

public:
    lawAtTemperature(
        std::shared_ptr<const scatteringLaw> law, scalar T, scalar factor)
        : law_(std::move(law)), speed_(std::sqrt(T)), factor_(factor)
    {
    }

    scalar legendreMoment(int order, scalar g) const override
    {
        return factor_ * law_->legendreMoment(order, speed_ * g) / speed_;
    }

    scalar speedExponent() const override { return law_->speedExponent(); }
    int roughness() const override { return law_->roughness(); }
};

} // namespace Foam

#endif
