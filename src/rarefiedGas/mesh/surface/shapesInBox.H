// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the faces, or other shapes, of all ranks that come near to this one.

#ifndef shapesInBox_H
#define shapesInBox_H

#include "boundBox.H"
#include "meshSymmetries.H"

#include <vector>

namespace Foam
{

class globalIndex;

//- Of this rank's shapes alone
boundBox boxAround(const UList<pointField>& shapes);

//- The numbers of the shapes of which an image enters or touches this rank's
//  box. All ranks together.
labelList shapesInBox(
    const globalIndex& numbering, const UList<pointField>& ownShapes,
    const std::vector<isometry>& images, const boundBox& box);

} // namespace Foam

#endif
