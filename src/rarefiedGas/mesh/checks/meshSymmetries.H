// SPDX-License-Identifier: GPL-3.0-or-later
// What a mesh's empty, wedge, symmetry and cyclic patches say about the whole
// domain that it stands for. The same on every rank.

#ifndef meshSymmetries_H
#define meshSymmetries_H

#include "DynamicList.H"
#include "pointField.H"
#include "tensor.H"

namespace Foam
{

class polyMesh;
class polyPatch;

//- A rigid motion or a reflection: x -> turn & x + shift
struct isometry
{
    tensor turn = tensor::I;
    vector shift = Zero;

    static isometry mirror(const point& origin, const vector& normal)
    {
        return {
            tensor::I - 2 * normal * normal, 2 * (origin & normal) * normal};
    }

    point operator()(const point& x) const { return (turn & x) + shift; }

    //- First the other, then this
    isometry after(const isometry& other) const
    {
        return {turn & other.turn, (*this)(other.shift)};
    }

    point undo(const point& x) const { return (x - shift) & turn; }
};

class meshSymmetries
{
public:
    struct mirrorPlane
    {
        label patch;
        point origin;
        vector normal;

        bool isSame(const mirrorPlane& other) const;
    };

private:
    label nDimensions_;
    symmTensor resolved_;
    DynamicList<mirrorPlane> mirrors_;
    DynamicList<isometry> periods_;

    scalar wedgeAngle_ = 0;
    vector radial_ = Zero;
    vector azimuthal_ = Zero;
    scalar radiusAtOrigin_ = 0;

    void findPlanes(const polyMesh& mesh);
    void findPeriods(const polyMesh& mesh);

public:
    explicit meshSymmetries(const polyMesh& mesh);

    static bool isMirror(const polyPatch& patch);

    //- 2 in a plane or wedge mesh
    label nDimensions() const { return nDimensions_; }

    //- Projects on the directions in which the mesh has more than one cell
    const symmTensor& resolved() const { return resolved_; }

    //- The flat parts of the symmetry patches
    const UList<mirrorPlane>& mirrors() const { return mirrors_; }

    //- From each cyclic patch to its partner, in both directions
    const UList<isometry>& periods() const { return periods_; }

    bool isWedge() const { return wedgeAngle_ > 0; }

    //- The full opening, in radians
    scalar wedgeAngle() const { return wedgeAngle_; }

    // Unit vectors on a wedge's centre plane, and the distance from its axis

    const vector& radial() const { return radial_; }
    const vector& azimuthal() const { return azimuthal_; }
    scalar radius(const point& x) const
    {
        return radiusAtOrigin_ + (radial_ & x);
    }
};

} // namespace Foam

#endif
