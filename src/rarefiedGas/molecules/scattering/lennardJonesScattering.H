// SPDX-License-Identifier: GPL-3.0-or-later
// Classical scattering by the potential 4 epsilon (r^-12 - r^-6).
//
// Its total cross-section is infinite, but the collision integral needs only
// the finite Q_l = integral((1 - P_l) d sigma). Those from a highest order on
// are taken to be equal, which makes that one the total. The higher it is,
// the more of the collisions change next to nothing, and only slow a solver.

#ifndef lennardJonesScattering_H
#define lennardJonesScattering_H

#include "scatteringLaw.H"

namespace Foam
{

class lennardJonesScattering : public scatteringLaw
{
    scalar wellDepth_;
    int highestOrder_;

public:
    static constexpr int mostOrders = 20;

    //- The depth is epsilon over k times the reference temperature
    explicit lennardJonesScattering(scalar wellDepth, int highestOrder = 4);

    scalar legendreMoment(int order, scalar g) const override;
    scalar speedExponent() const override;

    //- The cross-sections have bumps where the molecules orbit
    int roughness() const override { return 2; }
};

} // namespace Foam

#endif
