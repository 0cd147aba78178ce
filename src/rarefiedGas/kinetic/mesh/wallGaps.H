// SPDX-License-Identifier: GPL-3.0-or-later
// The gaps in front of a sample of the walls' faces, and how far one sees along
// them. The sample does not depend on the decomposition.

#ifndef wallGaps_H
#define wallGaps_H

#include "transportMesh.H"

namespace Foam
{

struct wallGap
{
    //- Across it, and along the longest line through its middle
    vector normal;
    vector along;

    // Along the normal, that line and the third direction. They count the
    // mirror images, and are GREAT between mirrors or cyclics.
    scalar width;
    scalar length;
    scalar breadth;

    //- Between two walls of a wedge: the line round the axis; else 0
    scalar roundLength = 0;
};

//- For these patches. On all ranks together.
std::vector<wallGap> gapsAt(const transportMesh& cells, const labelList& walls);

} // namespace Foam

#endif
