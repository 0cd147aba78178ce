// SPDX-License-Identifier: GPL-3.0-or-later
// A mesh in the dimensions that it resolves. In a plane mesh or a wedge, a
// point at the back and its twin at the front are one corner, so a prism is a
// triangle.

#ifndef meshCorners_H
#define meshCorners_H

#include "pointField.H"
#include "labelList.H"

namespace Foam
{

class polyMesh;

class meshCorners
{
    const polyMesh& mesh_;
    vector across_;

    //- For each point: its twin, or itself
    labelList twins_;

public:
    explicit meshCorners(const polyMesh& mesh);

    label dimension() const;

    //- The direction that is not resolved, or zero
    const vector& across() const { return across_; }

    label twin(const label i) const { return twins_[i]; }

    //- The one at the back, of a point and its twin
    label corner(label i) const;

    //- Of these points, each once and in their order
    labelList of(const labelUList& points) const;

    //- Whether a cell is a triangle or a tetrahedron
    bool isSimplex(label cell) const;

    //- On all ranks together
    label nSimplices() const;
};

//- Each once, in their order
labelList withoutRepeats(const labelUList& all);

} // namespace Foam

#endif
