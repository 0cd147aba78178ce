// SPDX-License-Identifier: GPL-3.0-or-later
// The axes along which a mesh is one cell thick between mirrors or cyclics.
// Nothing can vary along them, so those sides stand for "empty" ones if they
// are parallel, and for "wedge" ones if they meet at a small angle. Followed
// from side to side, a molecule would take a pass of the sweeps for each.

#ifndef thinMesh_H
#define thinMesh_H

#include "wedgeAxes.H"

#include <array>
#include <vector>

namespace Foam
{

class polyMesh;

class thinMesh
{
    enum class sides
    {
        none,
        cyclics,
        mirrors
    };

    std::array<sides, 3> sides_{};

    //- For each patch: whether the transport scheme leaves it out
    std::vector<bool> isLeftOut_;

    wedgeAxes wedge_;

    //- Sets the sides of an axis. Adds their faces that can be left out to the
    //  count of each patch.
    void
    examine(const polyMesh& mesh, direction axis, std::vector<label>& counts);

public:
    //- On all ranks together
    explicit thinMesh(const polyMesh& mesh);

    bool isThin(const direction axis) const
    {
        return sides_[axis] != sides::none;
    }

    //- Whether f is even along it
    bool isMirrored(const direction axis) const
    {
        return sides_[axis] == sides::mirrors;
    }

    //- Whether the scheme has no faces across it. Parallel cyclics stay: they
    //  cost little, and hold the flow through the period.
    bool isLeftOutAlong(const direction axis) const
    {
        return isMirrored(axis) || (wedge_.exist() && wedge_.azimuthal == axis);
    }

    bool isLeftOut(const label patch) const { return isLeftOut_[patch]; }

    //- That such sides make
    const wedgeAxes& wedge() const { return wedge_; }

    //- Without the components that cross the mirrors
    vector alongMirrors(vector U) const;
};

} // namespace Foam

#endif
