// SPDX-License-Identifier: GPL-3.0-or-later
// Gives back the moments that keeping f positive takes from the flows between
// thick cells, in the steady mode.
//
// Where T changes by a tenth from cell to cell, the fast molecules' f changes
// many times over, and is limited. That is a false stress and heat flux, which
// stays as Kn falls while the true ones do not. So each cell gets the
// difference to the unlimited scheme, in Grad's moments. It is a sum
// of flows through the faces, and so conserves.

#ifndef limiterCorrection_H
#define limiterCorrection_H

#include "faceDissipation.H"

namespace Foam
{

class limiterCorrection
{
    const transportMesh& mesh_;

    //- The moments that are given back, and a row for each: its monomial times
    //  the weights, in f or in g
    std::vector<int> monomials_;
    nodeField functions_;

    //- The cells that need it, and whether any rank has one
    std::vector<int> cells_;
    bool isNeeded_ = false;

    //- For each side: the share of the difference that is given back
    std::vector<scalar> shares_;

public:
    limiterCorrection(
        const transportMesh& mesh, const velocityMoments& moments,
        bool rotates);

    //- From the states of the cells and the ghosts
    void adapt(const stateRows& states, const faceDissipation& faces);

    bool isNeeded() const { return isNeeded_; }

    //- For each side, once the ghosts are set: what is added to its outflow
    momentRows flows(const kernels::transportState& state) const;
};

} // namespace Foam

#endif
