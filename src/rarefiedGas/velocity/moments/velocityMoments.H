// SPDX-License-Identifier: GPL-3.0-or-later
// Takes moments of distributions on a grid, and builds distributions from
// moments. Every function works on all the rows that it is given.
//
// The rows of a diatomic gas have twice the grid's blocks: f, and then g, which
// is f times the mean rotational energy of a node's molecules. In equilibrium
// g = T f. All but setDeparture and restoreInvariants take such rows too.

#ifndef velocityMoments_H
#define velocityMoments_H

#include "gasState.H"
#include "velocityGrid.H"

namespace Foam
{

using momentRows = std::vector<monomialList>;
using stateRows = std::vector<gasState>;

//- a += factor b; an empty a counts as zeros
void addTo(momentRows& a, const momentRows& b, scalar factor);

inline void append(momentRows& a, const momentRows& b)
{
    a.insert(a.end(), b.begin(), b.end());
}

inline momentRows difference(momentRows a, const momentRows& b)
{
    addTo(a, b, -1);
    return a;
}

class velocityMoments
{
    const velocityGrid& grid_;

    //- The monomials that are even along the grid's even axes
    std::vector<int> active_;

    //- The axes that are not even
    std::vector<direction> freeAxes_;

    // The active monomials, and the collision invariants (1, zeta along the
    // free axes, zeta^2), each plain and times the nodes' weights
    nodeField monomials_;
    nodeField weightedMonomials_;
    nodeField invariants_;
    nodeField weightedInvariants_;

    int nInvariants() const { return int(freeAxes_.size()) + 2; }

    //- The logarithms of Maxwellians in terms of the invariants
    std::vector<scalar> exponents(const stateRows& states) const;

    std::vector<scalar> ofActive(const momentRows& polynomials) const;

    //- For g: see addPolynomial
    static momentRows onRotation(momentRows polynomials);

public:
    explicit velocityMoments(const velocityGrid& grid);

    const velocityGrid& grid() const { return grid_; }
    const std::vector<int>& active() const { return active_; }

    //- Those of them that are among Grad's thirteen
    std::vector<int> gradModes() const
    {
        return {active_.begin(), active_.end() - 1};
    }

    //- The same, and those of rotation if the gas has them
    std::vector<int> gradModes(const bool rotates) const
    {
        std::vector<int> modes = gradModes();
        for (const int m : rotationalModes())
        {
            modes.insert(modes.end(), rotates, m);
        }
        return modes;
    }

    //- The monomials of rotation that are even along the even axes. Their
    //  factors of zeta are the first of active().
    std::vector<int> rotationalModes() const;

    //- The f of some rows
    template<class Type>
    nodeRows<Type> translation(const nodeRows<Type>& rows) const
    {
        return rows.blocks(0, min(rows.nBlocks, int(grid_.nBlocks())));
    }

    //- Their g, which has no blocks in a monatomic gas
    template<class Type>
    nodeRows<Type> rotation(const nodeRows<Type>& rows) const
    {
        const int first = translation(rows).nBlocks;
        return rows.blocks(first, rows.nBlocks - first);
    }

    //- Calls action(views...) with the f of each view and then, if the first
    //  has one, with the g
    template<class Action, class First, class... Others>
    void forParts(const Action& action, First first, Others... others) const
    {
        action(translation(first), translation(others)...);
        if (rotation(first).nBlocks > 0)
        {
            action(rotation(first), rotation(others)...);
        }
    }

    //- One row: the nodes' weights
    constNodeView weights() const { return weightedInvariants_.rows(0, 1); }

    //- Those times 1, zeta along each axis that is not even, and zeta^2
    constNodeView weightedInvariants() const
    {
        return weightedInvariants_.all();
    }

    momentRows integrate(constNodeView f) const;

    static stateRows states(const momentRows& moments);

    //- f = rho (pi T)^(-3/2) exp(-(zeta - U)^2/T)
    void setMaxwellian(nodeView f, const stateRows& states) const;

    //- g = log(f/Maxwellian)
    void
    setDeparture(nodeView g, constNodeView f, const stateRows& states) const;

    //- result += weight polynomial(zeta). A g gets the terms of rotation too,
    //  as if they had no factor but zeta.
    void addPolynomial(
        nodeView result, constNodeView weight,
        const momentRows& polynomials) const;

    //- f += M_to + M_from polynomial(zeta). Molecules that are missing from
    //  M_from do not follow it, and f stays positive.
    void moveMaxwellian(
        nodeView f, const stateRows& from, const stateRows& to,
        const momentRows& polynomials) const;

    //- Adds f (a + b.zeta + c zeta^2) to a change of f, so that its mass,
    //  momentum and energy are those of the targets, or else zero
    void restoreInvariants(
        nodeView change, constNodeView f, const momentRows& momentsOfF,
        const momentRows& targets = {}) const;
};

} // namespace Foam

#endif
