// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshCorners.H"
#include "polyMesh.H"

Foam::meshCorners::meshCorners(const polyMesh& mesh)
    : mesh_(mesh), across_(Zero), twins_(identity(mesh.nPoints()))
{
    if (mesh.nGeometricD() != 2)
    {
        return;
    }
    across_ = (vector::one - vector(mesh.geometricD())) / 2;
    for (const edge& ends : mesh.edges())
    {
        if (mag(ends.unitVec(mesh.points()) & across_) > 0.9)
        {
            twins_[ends.first()] = ends.second();
            twins_[ends.second()] = ends.first();
        }
    }
}

Foam::label Foam::meshCorners::dimension() const
{
    return mesh_.nGeometricD();
}

Foam::label Foam::meshCorners::corner(const label i) const
{
    const vector step = mesh_.points()[twins_[i]] - mesh_.points()[i];
    return (step & across_) < 0 ? twins_[i] : i;
}

Foam::labelList Foam::meshCorners::of(const labelUList& points) const
{
    labelList corners(points);
    for (label& i : corners)
    {
        i = corner(i);
    }
    return withoutRepeats(corners);
}

bool Foam::meshCorners::isSimplex(const label cell) const
{
    return of(mesh_.cellPoints()[cell]).size() == dimension() + 1;
}

Foam::label Foam::meshCorners::nSimplices() const
{
    label count = 0;
    forAll(mesh_.cells(), cell)
    {
        count += label(isSimplex(cell));
    }
    return returnReduce(count, sumOp<label>());
}

Foam::labelList Foam::withoutRepeats(const labelUList& all)
{
    DynamicList<label> kept(all.size());
    for (const label i : all)
    {
        if (!kept.found(i))
        {
            kept.append(i);
        }
    }
    return labelList(kept);
}
