// SPDX-License-Identifier: GPL-3.0-or-later
// Mass, momentum and energy over the boundaries of the gas: what a steady state
// must balance

#ifndef balances_H
#define balances_H

#include "FixedList.H"
#include "vector.H"

namespace Foam
{

//- Of one quantity, over all ranks
struct balance
{
    scalar in = 0;
    scalar out = 0;

    //- A flow too small to matter, for cases in which none passes
    scalar negligible = VSMALL;

    //- What the rounding of far larger flows that cancel may leave
    scalar rounding = 0;

    void addOutflow(const scalar flow) { (flow > 0 ? out : in) += mag(flow); }

    //- Of the flow that passes
    scalar error() const
    {
        return max(mag(out - in) - rounding, 0.0) / (max(in, out) + negligible);
    }
};

struct balances
{
    balance mass;
    FixedList<balance, 3> momentum;
    balance energy;

    void addMomentumOutflow(const vector& flow);

    //- Adds the ranks' flows up
    void reduce();

    //- The component with the largest error
    direction worstAxis() const;

    //- Whether the errors suit these tolerances of the velocity and temperature
    bool hold(scalar toleranceU, scalar toleranceT) const;

    //- With the factors that give the case's units
    void print(scalar massScale, scalar forceScale, scalar energyScale) const;
};

} // namespace Foam

#endif
