// SPDX-License-Identifier: GPL-3.0-or-later
// The product of three axes, cut by a sphere

#ifndef cartesianLattice_H
#define cartesianLattice_H

#include "nodeLattice.H"
#include "velocityAxis.H"

namespace Foam
{

class cartesianLattice : public nodeLattice
{
    const std::array<velocityAxis, 3> axes_;
    const scalar radius_;

public:
    cartesianLattice(std::array<velocityAxis, 3> axes, const scalar radius)
        : axes_(std::move(axes)), radius_(radius)
    {
    }

    index extents() const override;
    std::vector<index> firstOctant() const override;
    void groupByDirection(
        index* first, label count, const axisFlags& counts) const override;
    index reflected(index i, direction axis) const override;
    vector velocity(const index& i) const override;
    scalar weight(const index& i) const override;
    label level(const index& i, const wedgeAxes& wedge) const override;
    weightedNodes around(const vector& zeta, int nPoints) const override;
};

} // namespace Foam

#endif
