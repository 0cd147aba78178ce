// SPDX-License-Identifier: GPL-3.0-or-later
// The Knudsen layer on a plane wall, for a collision model as it stands on its
// velocity grid: the solution of c_n dphi/dy = L phi that dies out in the gas.
//
// The gas beyond the layer would send molecules away from the wall, if it went
// on smoothly up to it. What those differ by from the ones that the wall emits
// is the "mismatch". A layer can take up any mismatch but for a shift of the
// wall's density, velocity and temperature. That this shift vanishes is the
// condition of slip, creep and jump.
//
// The problem is solved by Galerkin's method in polynomials of each half space.

#ifndef halfSpace_H
#define halfSpace_H

#include "collisionModel.H"

#include <Eigen/Core>

namespace Foam
{

class halfSpace
{
    // Of a mismatch that is odd along the wall, in the modes c_t (1, c_n, c^2),
    // and of one that is even, in the modes 1, c_n, c_n^2, c^2, c_n c^2: its
    // shift of c_t or c^2, and the moments on the wall of the layer that it
    // makes
    Eigen::MatrixXd odd_;
    Eigen::MatrixXd even_;

public:
    //- On Maxwell's wall, with one accommodation for the jump and one for the
    //  slip and the creep
    halfSpace(collisionModel& collisions, scalar ofEnergy, scalar ofMomentum);

    //- Not on a grid with too few nodes to hold a layer
    bool isSolved() const { return even_.size() > 0 && odd_.size() > 0; }

    //- In powers of the velocity relative to the wall, in its thermal speeds
    struct response
    {
        //- The part of the mismatch that a layer takes up
        monomialList absorbed;

        //- The moments of that layer on the wall
        monomialList layer;

        //- The flux of mass that it adds both ways
        scalar oneWayFlux = 0;
    };

    //- The mismatch is the polynomial p times the wall's Maxwellian. The
    //  normal n points into the gas.
    response solve(const monomialList& p, const vector& n) const;
};

} // namespace Foam

#endif
