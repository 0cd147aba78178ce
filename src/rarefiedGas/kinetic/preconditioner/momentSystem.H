// SPDX-License-Identifier: GPL-3.0-or-later
// The steady equation, linearised and projected on Grad's moments in each
// cell, with the transport scheme's own reconstruction and fluxes.
//
// A sweep hardly changes the slow, hydrodynamic part of the error. This system
// removes it at any Knudsen number, because it has the same discrete limit as
// the kinetic scheme. It only speeds the iteration up and has no part in the
// converged answer.

#ifndef momentSystem_H
#define momentSystem_H

#include "blockMultigrid.H"
#include "collisionModel.H"
#include "gmres.H"
#include "momentTransport.H"

#include <memory>

namespace Foam
{

//- Grad's system has waves that stand still, which only collisions damp. In the
//  gas they fade by free flight too, the faster the shorter they are. Without
//  a damping for that, a mesh that resolves the free path is overcorrected.
enum class momentDamping
{
    freeFlight,
    none //- The system is then just the equation's derivative
};

class momentSystem
{
    const kineticTransport& transport_;
    const cellModes cells_;
    momentTransport flows_;

    //- For each side: the scheme's share of upwinding when this was built
    std::vector<scalar> thetas_;

    // For each cell, from the amplitudes to the modes' loss

    //- By collisions and the force
    narrowBlocks losses_;

    //- By those, the shift and free flight, and through the sides of a wedge
    narrowBlocks allLosses_;

    std::unique_ptr<blockMultigrid> multigrid_;

    //- A cell's losses_, and their part that damps
    std::array<momentBasis::matrix, 2> lossesOf(
        int cell, const collisionModel& collisions,
        const momentBasis::matrix& acceleration,
        const monomialList& moments) const;

    //- At which free flight mixes the molecules of a cell
    scalar mixingRate(int cell) const;

public:
    //- The shift has a rate for each cell: see kineticEquation
    momentSystem(
        kineticTransport& transport, const collisionModel& collisions,
        const vector& force, const momentRows& moments,
        const std::vector<scalar>& shift,
        momentDamping damping = momentDamping::freeFlight);

    const cellModes& cells() const { return cells_; }
    const stateRows& states() const { return cells_.states; }

    //- The operator: what these amplitudes take from the modes of the residual
    Eigen::MatrixXd apply(const Eigen::MatrixXd& amplitudes) const;

    //- Whether the scheme's upwinding is still near that of the system
    bool hasPresentDissipation() const;

    //- The amplitudes that make up for what the sweeps held frozen, from the
    //  moments of their change of f, of that times the stiffness, and of the
    //  residual after them. Only its mass, momentum and energies count. The
    //  rest is left to later sweeps: it varies within a mean free path, where
    //  Grad's system would answer far too strongly.
    gmresResult solve(
        const momentRows& changes, const momentRows& relaxed,
        const momentRows& residuals);

    //- The amplitudes of a change of the moments
    Eigen::MatrixXd amplitudes(const momentRows& changes) const;

    //- The reverse
    momentRows changes(const Eigen::MatrixXd& amplitudes) const;

    //- A cell's amplitudes, numbered like the monomials
    monomialList unpack(const Eigen::MatrixXd& amplitudes, int cell) const
    {
        return cells_.unpack(amplitudes, cell);
    }

    //- The stresses and heat fluxes of a cell's amplitudes, as a polynomial for
    //  velocityMoments
    monomialList
    nonEquilibrium(const Eigen::MatrixXd& amplitudes, int cell) const;

    // Released forms: without pseudo-time, and after sweeps that left no
    // residual but that of the frozen gain

    momentSystem(
        const kineticTransport& transport, const collisionModel& collisions,
        const vector& force, const momentRows& moments);

    gmresResult solve(const momentRows& changes, const momentRows& relaxed)
    {
        return solve(changes, relaxed, relaxed);
    }
};

} // namespace Foam

#endif
