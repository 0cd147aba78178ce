// SPDX-License-Identifier: GPL-3.0-or-later
// The discrete kinetic equation of a case, df/dt = R(f), with the residual
//
//     R(f) = J(f)/k - F.df/dzeta - zeta.grad f + source
//
// The boundaries are a part of zeta.grad f. The terms that act within a cell
// are "local": collisions, the force, the sides of a wedge and the source.
// Every mode is a scheme on this; linearisedEquation is its derivative.

#ifndef kineticEquation_H
#define kineticEquation_H

#include "cubatureDefect.H"
#include "gridIsotropy.H"
#include "kineticGas.H"

namespace Foam
{

class kineticEquation
{
public:
    //- A distribution among the blocks of a row
    struct component
    {
        word name;
        const velocityGrid& grid;
        int firstBlock;

        template<class Type>
        nodeRows<Type> of(const nodeRows<Type>& rows) const
        {
            return rows.blocks(firstBlock, grid.nBlocks());
        }
    };

    //- The local terms of a run of cells
    struct localTerms
    {
        int first;
        const momentRows& moments;
        constNodeView rate;

        //- For each node: a rate that is safe to relax it with. No rows unless
        //  it was asked for.
        constNodeView stiffness;
    };

private:
    kineticGas& gas_;
    std::vector<component> components_;

    //- Null for the gas's own
    collisionModel* standIn_ = nullptr;

    std::unique_ptr<gridIsotropy> isotropy_;
    cubatureDefect defect_;
    constNodeView source_;

    //- The moments of the last local terms; empty if they have no invariants
    momentRows localGains_;

    //- A run of rows each
    nodeField rate_;
    nodeField stiffness_;

    //- Sets the rate of the cells from the first on
    void collide(
        int first, constNodeView f, const momentRows& moments, nodeView rate,
        nodeView stiffness);

    //- Takes these moments from a rate
    void subtractMoments(
        const momentRows& losses, constNodeView f, const momentRows& moments,
        nodeView rate) const;

public:
    explicit kineticEquation(kineticGas& gas);

    kineticGas& gas() const { return gas_; }

    //- The molecules and, in a diatomic gas, their rotational energy
    const std::vector<component>& components() const { return components_; }

    //- Whose collisions count
    collisionModel& collisions() const
    {
        return standIn_ ? *standIn_ : gas_.collisions();
    }

    //- After the gas's model has changed, or to let another stand in for it
    void setCollisions(collisionModel* standIn = nullptr);

    cubatureDefect& defect() { return defect_; }
    const cubatureDefect& defect() const { return defect_; }

    //- A row for each cell, which the caller keeps; or none
    void setSource(constNodeView source) { source_ = source; }
    constNodeView source() const { return source_; }

    //- result = R(f). It depends on nothing that went before, and leaves the
    //  gas's own f as it is.
    void residual(constNodeView f, nodeView result);

    // The residual in parts, for the gas's own f

    //- Hands over the local terms run by run; the moments are those of f. The
    //  transport is adapted to it.
    void evaluate(
        const momentRows& ofF, bool withStiffness,
        const std::function<void(const localTerms&)>& take);

    //- The mass, momentum and energies of R, for an f of these moments, with
    //  the local terms and the adaptation of the last evaluate()
    momentRows imbalance(const momentRows& moments);

    // The equation split in time, for the gas's own f

    //- Advances the transport. Once each way round is of the second order.
    void advect(scalar time, bool reversed);

    //- Advances collisions and the force; see collisionModel::relax
    std::vector<scalar> relax(scalar time, label step);
};

} // namespace Foam

#endif
