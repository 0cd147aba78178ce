// SPDX-License-Identifier: GPL-3.0-or-later
// A few speeds times many directions. The directions lie on rings about a polar
// axis, each with angles of its own, counted from the axis after the pole.
//
// An index is (speed, ring, angle). It counts the rings from the south pole,
// and the angles round the whole circle.

#ifndef sphericalLattice_H
#define sphericalLattice_H

#include "gaussRules.H"
#include "nodeLattice.H"

namespace Foam
{

class sphericalLattice : public nodeLattice
{
public:
    using rule = std::vector<quadraturePoint>;

    //- Of the first octant
    struct ring
    {
        //- Above the equator, with the weight for the integral over its sine
        quadraturePoint latitude;

        rule angles;
    };

private:
    direction pole_;

    //- Their weights hold the factor zeta^2
    rule speeds_;

    std::vector<ring> rings_;

    //- Over the whole sphere. Both go on for two more at each end, the
    //  latitudes across the poles.
    std::vector<scalar> latitudes_;
    std::vector<std::vector<scalar>> circles_;

    //- Its number in the first octant
    label ringOf(const index& i) const;
    label angleOf(const index& i) const;

    //- See around
    weightedNodes onSphere(const vector& heading, int nPoints) const;

public:
    //- Each list ascends
    sphericalLattice(direction pole, rule speeds, std::vector<ring> rings);

    direction pole() const { return pole_; }
    const rule& speeds() const { return speeds_; }
    const std::vector<ring>& rings() const { return rings_; }

    //- Over the whole sphere
    label nDirections() const;

    //- The next node round its ring, or with -1 the one before
    index along(index i, label step) const;

    index extents() const override;
    std::vector<index> firstOctant() const override;
    index reflected(index i, direction axis) const override;
    vector velocity(const index& i) const override;
    scalar weight(const index& i) const override;

    //- The pole must be the wedge's axis, and all rings have the same angles
    label level(const index& i, const wedgeAxes& wedge) const override;

    weightedNodes around(const vector& zeta, int nPoints) const override;
};

} // namespace Foam

#endif
