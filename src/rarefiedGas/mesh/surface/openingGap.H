// SPDX-License-Identifier: GPL-3.0-or-later
// The gap that the walls leave in an opening: twice the largest distance of a
// point of the opening from its rim. That is a tube's diameter and a slit's
// width, whatever part of them the mesh holds between mirrors or cyclics.

#ifndef openingGap_H
#define openingGap_H

#include "labelList.H"
#include "point.H"

namespace Foam
{

class polyPatch;

struct openingGap
{
    //- GREAT if the opening ends at no wall
    scalar width = GREAT;

    point middle = Zero;

    //- All ranks together
    openingGap(const polyPatch& opening, const labelList& wallPatches);
};

} // namespace Foam

#endif
