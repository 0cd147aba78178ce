// SPDX-License-Identifier: GPL-3.0-or-later
// How much of the upwind flux's dissipation each face keeps, in the steady
// mode:
//
//     flux = (zeta.S) F + |zeta.S|/2 [theta (f_L - f_R)
//                                     + F (gain dlog(P) - cancelled dlog(m))]
//
// F is the mean of f_L and f_R, and d the jump from one to the other.
// Upwinding, theta = 1, acts on the Maxwellian, which is of order 1. That makes
// a false flux which stays as Kn falls, while the true one does not. So theta
// falls as the mean free path over the width of the cells, unless the gas is
// fast or compressed. What is left still moves mass down the jump of m, the
// flow of mass both ways, and the last term cancels that.
//
// The pressure would then decouple from cell to cell. As in Rhie and Chow's
// interpolation, its jump moves mass, and the more so the wider the cells are.
// P is the flux of normal momentum, which is smooth in a Knudsen layer too.
// In cells longer than their duct is wide the walls hold the gas back, and the
// jump moves that much less. Else it would far outweigh Poiseuille's flow, and
// spread the error of one end along the whole duct.

#ifndef faceDissipation_H
#define faceDissipation_H

#include "collisionModel.H"
#include "transportKernels.H"
#include "transportMesh.H"

namespace Foam
{

//- The coefficients of one face
struct dissipation
{
    scalar theta = 1;
    scalar gain = 0;
    scalar cancelled = 0;
};

class faceDissipation
{
    const transportMesh& mesh_;

    // For each side: the step across it in mean free paths, and how nearly the
    // gas there is at rest
    std::vector<scalar> thickness_;
    std::vector<scalar> slowness_;

    //- For each side: the walls' friction over that between its two cells, or 1
    std::vector<scalar> friction_;

    std::vector<kernels::sideShares> shares_;

    dissipation with(int side, scalar upwindThickness, scalar coupling) const;

public:
    //- Upwinding everywhere
    explicit faceDissipation(const transportMesh& mesh);

    //- From the states of the cells and the ghosts
    void adapt(const stateRows& states, const collisionModel& collisions);

    //- Back to upwinding
    void reset();

    //- Of all ranks, in mean free paths
    scalar largestThickness() const;

    scalar slowness(int side) const { return slowness_[side]; }

    dissipation ofScheme(int side) const;

    //- With which a first-order scheme can be solved by Gauss and Seidel
    dissipation ofPreconditioner(int side) const;

    //- Null for upwinding everywhere, on all ranks
    const kernels::sideShares* shares() const
    {
        return shares_.empty() ? nullptr : shares_.data();
    }
};

} // namespace Foam

#endif
