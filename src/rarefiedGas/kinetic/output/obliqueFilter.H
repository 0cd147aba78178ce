// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the raggedness out of the velocity on and beside a curved wall.
//
// Where the jump of f at a wall cuts the velocity grid obliquely, the sums over
// the nodes have an error that changes its sign every few degrees of the
// normal. A low-pass filter along the wall removes it. It changes no value by
// more than that error can be, so a true peak stays.

#ifndef obliqueFilter_H
#define obliqueFilter_H

#include "collisionModel.H"
#include "transportMesh.H"

namespace Foam
{

class kineticTransport;

class obliqueFilter
{
    //- A cell in a row of quadrilaterals or hexahedra along an oblique wall
    struct place
    {
        //- From 1 at the wall; 0 for a cell that is in no such row
        scalar row = 0;

        //- Of its centre, in mean free paths
        scalar depth = 0;

        //- Of the wall
        vector normal = vector::zero;
    };

    const transportMesh& mesh_;
    const stateRows& states_;

    //- For the cells and the ghosts
    std::vector<place> places_;

    //- The boundary faces of the first row
    std::vector<int> faces_;

    //- Returns whether any rank has found one
    bool addRow(const collisionModel& collisions, scalar row);

    //- What varies within a few cells of a row
    std::vector<vector> ripples(std::vector<vector> values) const;

    //- Cut to this share of the speed that goes with the cell's heat flux
    vector limited(const vector& ripple, int cell, scalar share) const;

public:
    //- The states are those of the cells
    obliqueFilter(
        const kineticTransport& transport, const stateRows& states,
        const collisionModel& collisions);

    void filterCells(std::vector<vector>& velocities) const;

    //- The moments on all boundary faces
    void filterWalls(momentRows& faces) const;
};

} // namespace Foam

#endif
