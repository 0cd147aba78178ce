// SPDX-License-Identifier: GPL-3.0-or-later
// Makes the pressure of the discrete equilibrium the same along the mesh's
// axes.
//
// On a velocity grid whose axes differ, a Maxwellian has a stress as large as
// the grid's moment error. The true stress of a slow flow goes as Kn^2, and
// falls below that. So the collisions get a term that relaxes the false one
// too.

#ifndef gridIsotropy_H
#define gridIsotropy_H

#include "collisionModel.H"
#include "transportMesh.H"

namespace Foam
{

class gridIsotropy
{
    const collisionModel& collisions_;
    scalar coldest_;
    scalar logStep_;

    //- The false stress over the pressure, at temperatures that rise by equal
    //  factors. Empty if it does not matter.
    std::vector<vector> stresses_;

    vector stressAt(scalar T) const;

public:
    gridIsotropy(collisionModel& collisions, const transportMesh& mesh);

    void
    addRate(constNodeView f, const momentRows& moments, nodeView rate) const;
};

} // namespace Foam

#endif
