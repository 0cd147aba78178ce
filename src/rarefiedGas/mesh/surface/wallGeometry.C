// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallGeometry.H"
#include "polynomialFit.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- A face that has turned further away is no part of a graph over the tangent
constexpr scalar leastNormalCosine = 0.45;

//- A face, or an image of one, so many edges away from the central face
struct member
{
    label face;
    isometry placed;
    label ring;

    scalar importance() const { return 1.0 / (1 + ring * ring); }
};

//- Whole rings of faces around a face, enough for a polynomial of degree 4
std::vector<member> membersAround(const wallSurface& surface, const label face)
{
    const bool isCurve = surface.symmetries().nDimensions() < 3;
    const std::size_t enough = isCurve ? 5 : 21;
    const label lastRing = isCurve ? 2 : 4;

    std::vector<member> members{{face, isometry(), 0}};
    std::size_t begin = 0;
    for (label ring = 1; ring <= lastRing && members.size() < enough; ++ring)
    {
        for (const std::size_t end = members.size(); begin < end; ++begin)
        {
            const member from = members[begin];
            for (const auto& edge : surface.neighbours(from.face))
            {
                const member next{
                    edge.face, from.placed.after(surface.placement(edge)),
                    ring};
                const point& centre = surface.centres()[next.face];
                const scalar tolerance =
                    0.1 * mag(surface.centres()[from.face] - edge.edgeCentre);
                const auto isSame = [&](const member& known)
                {
                    return known.face == next.face
                           && mag(known.placed(centre) - next.placed(centre))
                                  < tolerance;
                };
                if (std::none_of(members.begin(), members.end(), isSame)
                    && (surface.normals()[face] & next.placed.turn
                        & surface.normals()[next.face])
                           > leastNormalCosine)
                {
                    members.push_back(next);
                }
            }
        }
    }
    return members;
}

//- Whether the sheet ends close to the central face
bool isOneSided(const wallSurface& surface, const std::vector<member>& members)
{
    const bool isCurve = surface.symmetries().nDimensions() < 3;
    return std::any_of(
        members.begin(), members.end(),
        [&](const member& near)
        {
            return near.ring <= 1
                   && static_cast<label>(surface.neighbours(near.face).size())
                          < (isCurve ? 2
                                     : surface.polygons()[near.face].size());
        });
}

//- The principal tangents of a cloud of points, each over the cloud's extent
//  along it; zero in directions that the mesh does not resolve
std::pair<vector, vector> fitAxes(
    const meshSymmetries& symmetries, const vector& normal,
    const UList<point>& points)
{
    const symmTensor tangential = symmetries.resolved() - sqr(normal);
    symmTensor spread = Zero;
    vector first = Zero;
    for (const point& x : points)
    {
        const vector along = tangential & x;
        spread += sqr(along) / points.size();
        first = magSqr(along) > magSqr(first) ? along : first;
    }
    const auto scaled = [&](const vector& unit)
    { return unit / sqrt(unit & spread & unit); };

    if (symmetries.nDimensions() == 1)
    {
        return {Zero, Zero};
    }
    first /= mag(first);
    if (symmetries.nDimensions() == 2)
    {
        return {scaled(first), Zero};
    }

    const vector second = normal ^ first;
    const scalar angle =
        0.5
        * atan2(
            2 * (first & spread & second),
            (first & spread & first) - (second & spread & second));
    return {
        scaled(cos(angle) * first + sin(angle) * second),
        scaled(cos(angle) * second - sin(angle) * first)};
}

} // namespace

wallGeometry::wallGeometry(
    const polyMesh& mesh, const labelList& patches, const scalar range)
    : surface_(mesh, patches, range), stencils_(surface_.size()),
      normals_(SubList<vector>(
          surface_.normals(), surface_.localSize(), surface_.localStart())),
      curvature_(surface_.localSize())
{
    forAll(curvature_, i)
    {
        curvature_[i] = stencilOf(surface_.localStart() + i).curvature;
    }
}

wallGeometry::stencil wallGeometry::makeStencil(const label face) const
{
    const std::vector<member> members = membersAround(surface_, face);
    const bool oneSided = isOneSided(surface_, members);
    const point& origin = surface_.centres()[face];
    const vector& flatNormal = surface_.normals()[face];
    const meshSymmetries& symmetries = surface_.symmetries();

    stencil result;
    DynamicList<point> corners, centres;
    DynamicList<scalar> cornerImportance, centreImportance;
    bool hasImages = false;
    for (const member& near : members)
    {
        for (const point& corner : surface_.polygons()[near.face])
        {
            corners.append(near.placed(corner) - origin);
            cornerImportance.append(near.importance());
        }
        centres.append(near.placed(surface_.centres()[near.face]) - origin);
        centreImportance.append(near.importance());
        result.faces.append(near.face);
        result.turns.append(near.placed.turn);
        hasImages = hasImages || near.placed.turn != tensor::I;
    }
    if (!hasImages)
    {
        result.turns.clear();
    }

    // The wall as a height above the face's own plane
    const auto [axis1, axis2] = fitAxes(symmetries, flatNormal, corners);
    const polynomialFit shape(
        corners, cornerImportance, axis1, axis2, oneSided ? 3 : 4);
    vector slope = Zero;
    symmTensor bend = Zero;
    forAll(corners, i)
    {
        slope += shape.gradient[i] * (corners[i] & flatNormal);
        bend += shape.hessian[i] * (corners[i] & flatNormal);
    }
    const vector normal = normalised(flatNormal - slope);
    const symmTensor tangential = symmTensor::I - sqr(normal);
    result.curvature =
        -symm(tangential & bend & tangential) / sqrt(1 + magSqr(slope));

    // On the tangent plane, the flat derivatives at the origin are the
    // surface's
    const polynomialFit field(
        centres, centreImportance, tangential & axis1, tangential & axis2,
        oneSided ? 2 : 4);
    result.gradient = field.gradient;
    result.laplacian = tr(field.hessian);

    if (symmetries.isWedge())
    {
        const vector outward = symmetries.radial() / symmetries.radius(origin);
        result.curvature += (normal & outward) * sqr(symmetries.azimuthal());
        result.laplacian += result.gradient & outward;
    }
    return result;
}

const wallGeometry::stencil& wallGeometry::stencilOf(const label face) const
{
    if (!stencils_[face])
    {
        stencils_[face] = std::make_unique<stencil>(makeStencil(face));
    }
    return *stencils_[face];
}

scalarField wallGeometry::meanCurvature() const
{
    return scalarField(0.5 * tr(curvature_));
}

vectorField wallGeometry::gradient(const scalarField& values) const
{
    return gradientOf(values);
}

scalarField wallGeometry::laplacian(const scalarField& values) const
{
    const scalarField all(surface_.halo()(values));
    scalarField result(values.size(), 0);
    forAll(result, i)
    {
        const stencil& around = stencilOf(surface_.localStart() + i);
        forAll(around.faces, j)
        {
            result[i] +=
                around.laplacian[j] * (all[around.faces[j]] - values[i]);
        }
    }
    return result;
}

} // namespace Foam
