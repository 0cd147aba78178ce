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
#include "kineticTransport.H"
#include "momentBasis.H"

#include <memory>

namespace Foam
{

class momentSystem
{
    kineticTransport& transport_;
    const transportMesh& mesh_;
    std::vector<int> active_;
    int n_;

    //- The modes of pressure, velocity and temperature, which come first
    int nConserved_;

    //- The modes of rotation, which come last
    int nRotating_;

    //- The states that the system is linearised about
    stateRows states_;

    //- For each side: the share of upwinding that it has been built with
    std::vector<scalar> thetas_;

    // For each cell
    blockArray modes_;
    blockArray toMoments_;
    blockArray toAmplitudes_;

    //- From the amplitudes to the modes' loss by collisions and the force
    blockArray losses_;

    //- The same for the step in pseudo-time, for free flight, and for the
    //  sides of a wedge
    blockArray damping_;

    //- For each side: from the moments on it to their net flow out
    blockArray flows_;

    std::unique_ptr<blockMultigrid> preconditioner_;

    //- From the moments to the flow that a wall in this state sends back
    momentBasis::matrix returnedFlow(
        label patch, const momentBasis& basis, const gasState& wall,
        const vector& area) const;

    momentBasis::matrix
    boundaryFlow(const transportMesh::boundaryPatch& patch, int i) const;

    //- Finds the flows of an opening that follows the gas, by trying it
    void probeOpening(const transportMesh::boundaryPatch& patch);

    //- Columns of moments beyond a boundary face, in the frame of its cell
    momentBasis::matrix turnedAt(int face, momentBasis::matrix moments) const;

    //- Sets the flows and returns the system with first-order upwinding
    blockSystem discretiseTransport(const stateRows& states);

    //- Sets those of a side and of the opposite one. Returns the same two for
    //  the preconditioner.
    std::array<momentBasis::matrix, 2>
    setFlows(int side, const gasState& own, const gasState& other);

    Eigen::MatrixXd momentsWithGhosts(const Eigen::MatrixXd& amplitudes) const;

    //- Rates of the moments per volume, as those of each cell's modes
    Eigen::MatrixXd ofModes(Eigen::MatrixXd rates) const;

    //- The operator, with a column of amplitudes for each cell
    Eigen::MatrixXd apply(const Eigen::MatrixXd& amplitudes) const;

public:
    momentSystem(
        kineticTransport& transport, const collisionModel& collisions,
        const vector& force, const momentRows& moments,
        const std::vector<scalar>& inertia);

    const stateRows& states() const { return states_; }

    //- Whether that of the transport scheme is still near it, on all ranks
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
    monomialList unpack(const Eigen::MatrixXd& amplitudes, int cell) const;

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
