// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallFeet.H"

#include "ListOps.H"
#include "pointSearch.H"

namespace Foam
{
namespace
{

//- Two feet on one sheet are of two walls if their normals differ more
constexpr scalar sameWallCosine = 0.7;

using mirrorPlane = meshSymmetries::mirrorPlane;

//- A smooth piece of wall
class sheet
{
    const wallSurface& surface_;
    const labelList& faces_;
    const pointSearch search_;

    // Its images in the mirrors that it stays clear of, itself first, and in
    // those that it runs into
    std::vector<isometry> separate_{isometry()};
    std::vector<isometry> joined_;

    const bool isHollow_;

    //- Around its faces, by the largest reach
    boundBox reached_;

    wallFoot footOn(label face, const isometry& placed, const point& x) const;

    //- The nearest foot on an image, by descent from a face. "onward" lets the
    //  descent pass on to further images.
    wallFoot
    descend(label face, isometry placed, const point& x, bool onward) const;

    label nearestFace(const isometry& placed, const point& x) const
    {
        return faces_[search_.nearest(placed.undo(x))];
    }

    //- Adds those on other parts of the sheet than the first foot's
    void addFacingFeet(
        const point& x, scalar reach, std::vector<wallFoot>& feet) const;

public:
    sheet(
        const wallSurface& surface, label index, const labelList& faces,
        scalar reach);

    std::vector<wallFoot>
    feetOf(const point& x, const scalarField& reach) const;
};

sheet::sheet(
    const wallSurface& surface, const label index, const labelList& faces,
    const scalar reach)
    : surface_(surface), faces_(faces),
      search_(pointField(surface.centres(), faces)),
      isHollow_(surface.sheetProperties().isHollow(index))
{
    for (const label face : faces)
    {
        for (const point& corner : surface.polygons()[face])
        {
            reached_.add(corner - reach * vector::one);
            reached_.add(corner + reach * vector::one);
        }
    }

    const UList<mirrorPlane>& mirrors = surface.symmetries().mirrors();
    for (const mirrorPlane* plane = mirrors.begin(); plane != mirrors.end();
         ++plane)
    {
        // Two patches can lie in one plane
        if (std::none_of(
                mirrors.begin(), plane,
                [&](const mirrorPlane& other) { return other.isSame(*plane); }))
        {
            (surface.sheetProperties().runsInto(
                 index, label(plane - mirrors.begin()))
                 ? joined_
                 : separate_)
                .push_back(isometry::mirror(plane->origin, plane->normal));
        }
    }
}

wallFoot
sheet::footOn(const label face, const isometry& placed, const point& x) const
{
    const point own = placed.undo(x);
    const point nearest = surface_.nearestPoint(face, own);
    const vector& normal = surface_.normals()[face];
    const scalar distance = mag(own - nearest);
    const scalar cosine = ((own - nearest) & normal) / (distance + VSMALL);
    return {face,        nearest - surface_.centres()[face],
            distance,    sqr(max(cosine, 0)),
            placed.turn, placed.turn & normal};
}

wallFoot sheet::descend(
    const label face, isometry placed, const point& x, const bool onward) const
{
    wallFoot best = footOn(face, placed, x);
    for (bool moved = true; std::exchange(moved, false);)
    {
        const isometry from = placed;
        for (const auto& edge : surface_.neighbours(best.face))
        {
            const isometry next =
                onward ? from.after(surface_.placement(edge)) : from;
            const wallFoot other = footOn(edge.face, next, x);
            if (other.distance < (1 - 1e-12) * best.distance)
            {
                best = other;
                placed = next;
                moved = true;
            }
        }
    }
    return best;
}

void sheet::addFacingFeet(
    const point& x, const scalar reach, std::vector<wallFoot>& feet) const
{
    const auto isNew = [&](const vector& normal)
    {
        return std::none_of(
            feet.begin(), feet.end(),
            [&](const wallFoot& known)
            { return (known.normal & normal) > sameWallCosine; });
    };
    const auto tryFrom = [&](const label face, const isometry& placed)
    {
        if (isNew(placed.turn & surface_.normals()[face]))
        {
            const wallFoot found = descend(face, placed, x, true);
            if (found.share > 0.9 && isNew(found.normal))
            {
                feet.push_back(found);
            }
        }
    };

    for (const isometry& image : joined_)
    {
        tryFrom(nearestFace(image, x), image);
    }

    // Another part is the nearest to some point across the gas, or along it
    const vector across = feet.front().normal;
    std::vector<vector> headings{across};
    const symmTensor tangential =
        surface_.symmetries().resolved() - sqr(across);
    for (const vector& axis :
         {vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1)})
    {
        if (mag(tangential & axis) > 0.5)
        {
            headings.push_back(normalised(tangential & axis));
            headings.push_back(-headings.back());
        }
    }
    for (const vector& heading : headings)
    {
        for (const scalar share : {0.012, 0.04, 0.11, 0.33, 1.0})
        {
            tryFrom(nearestFace({}, x + share * reach * heading), {});
        }
    }
}

std::vector<wallFoot>
sheet::feetOf(const point& x, const scalarField& reach) const
{
    std::vector<wallFoot> feet;
    for (const isometry& image : separate_)
    {
        if (surface_.symmetries().periods().empty()
            && !reached_.contains(image.undo(x)))
        {
            continue;
        }
        wallFoot best = descend(nearestFace(image, x), image, x, false);
        for (const isometry& period : surface_.symmetries().periods())
        {
            const isometry placed = period.after(image);
            const wallFoot other =
                descend(nearestFace(placed, x), placed, x, false);
            best = other.distance < best.distance ? other : best;
        }
        feet.push_back(best);
        if (&image == &separate_.front() && isHollow_
            && best.distance < reach[best.face])
        {
            addFacingFeet(x, reach[best.face], feet);
        }
    }
    feet.erase(
        std::remove_if(
            feet.begin(), feet.end(),
            [&](const wallFoot& foot) {
                return foot.share <= 1e-6 || foot.distance >= reach[foot.face];
            }),
        feet.end());
    return feet;
}

//- Sheets that face the same way, as at a slight kink or one behind the other,
//  stand for one wall. The nearer has the larger part in it.
std::vector<wallFoot> shared(const std::vector<wallFoot>& rivals)
{
    std::vector<wallFoot> feet;
    feet.reserve(rivals.size());
    for (wallFoot at : rivals)
    {
        scalar claims = 0;
        for (const wallFoot& rival : rivals)
        {
            claims += sqr(max(at.normal & rival.normal, 0)) * rival.share
                      * pow4(at.distance / rival.distance);
        }
        at.share *= at.share / claims;
        if (at.share > 1e-6)
        {
            feet.push_back(at);
        }
    }
    return feet;
}

} // namespace

std::vector<std::vector<wallFoot>> findFeet(
    const wallSurface& surface, const pointField& points,
    const scalarField& reach)
{
    if (reach.size() != surface.size())
    {
        FatalErrorInFunction
            << "The reach is given for " << reach.size() << " faces, but the "
            << "surface holds " << surface.size() << '.' << nl
            << "Construct a wallSurface without a range, which holds all."
            << exit(FatalError);
    }
    std::vector<std::vector<wallFoot>> feet(points.size());
    const labelListList sheets(
        invertOneToMany(surface.nSheets(), surface.sheets()));
    forAll(sheets, index)
    {
        if (sheets[index].empty())
        {
            continue;
        }
        const sheet one(surface, index, sheets[index], max(reach));
        forAll(points, i)
        {
            const std::vector<wallFoot> more = one.feetOf(points[i], reach);
            feet[i].insert(feet[i].end(), more.begin(), more.end());
        }
    }
    std::transform(feet.begin(), feet.end(), feet.begin(), shared);
    return feet;
}

} // namespace Foam
