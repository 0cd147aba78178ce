// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryRays.H"
#include "fvMesh.H"
#include "processorCyclicFvPatch.H"
#include "triPointRef.H"

Foam::boundaryRays::boundaryRays(const transportMesh& cells) : cells_(cells)
{
    const fvMesh& mesh = cells.mesh();
    for (const fvPatch& patch : mesh.boundary())
    {
        const patchKind kind = kindOf(patch);
        if (kind == patchKind::empty || cells.thin().isLeftOut(patch.index())
            || (isA<processorFvPatch>(patch)
                && !isA<processorCyclicFvPatch>(patch)))
        {
            continue;
        }
        forAll(patch, i)
        {
            const face& corners = patch.patch()[i];
            for (label k = 2; k < corners.size(); ++k)
            {
                facet own{
                    {mesh.points()[corners[0]], mesh.points()[corners[k - 1]],
                     mesh.points()[corners[k]]},
                    Zero,
                    0,
                    normalised(patch.patch().faceAreas()[i]),
                    kind == patchKind::physical};
                const auto& [a, b, c] = own.corners;
                own.centre = (a + b + c) / 3;
                for (const point& corner : own.corners)
                {
                    own.radiusSqr =
                        max(own.radiusSqr, 1.01 * magSqr(corner - own.centre));
                }
                facets_.push_back(own);
            }
        }
    }

    // Far from the axis, a cell's curvature is one over its radius
    const std::vector<scalar>& curvatures = cells.curvatures();
    const auto least = std::min_element(curvatures.begin(), curvatures.end());
    scalar farthest = 0;
    if (least != curvatures.end())
    {
        farthest = 1 / *least;
        onAxis_ = mesh.cellCentres()[label(least - curvatures.begin())];
        onAxis_[cells.wedge().radial] -= cells.wedge().outward * farthest;
    }
    onAxis_ = largestOverRanks(farthest, onAxis_).second;
}

Foam::scalar Foam::boundaryRays::radius(const point& x) const
{
    const wedgeAxes& wedge = cells_.wedge();
    return wedge.outward * (x - onAxis_)[wedge.radial];
}

Foam::boundaryRays::hit Foam::boundaryRays::nearestOnRank(
    const point& start, const vector& heading) const
{
    // Of a triangle: no line slips between two, or past one that it starts on
    constexpr scalar overlap = 1e-6;

    hit nearest(GREAT, Zero);
    const wedgeAxes& wedge = cells_.wedge();
    if (const scalar inward = -wedge.outward * heading[wedge.radial];
        inward > SMALL)
    {
        nearest = {
            mag(radius(start)) / inward, tensor(tensor::I).row(wedge.radial)};
    }
    for (const facet& own : facets_)
    {
        if ((own.normal & heading) <= 0
            || magSqr((own.centre - start) ^ heading) > own.radiusSqr)
        {
            continue;
        }

        // In the facet's own size, as OpenFOAM's test has a fixed SMALL
        const scalar size = std::sqrt(own.radiusSqr);
        const point a = (own.corners[0] - start) / size;
        const point b = (own.corners[1] - start) / size;
        const point c = (own.corners[2] - start) / size;
        const pointHit found = triPointRef(a, b, c).intersection(
            point::zero, heading, intersection::HALF_RAY, overlap);
        if (found.hit() && size * found.distance() < nearest.first())
        {
            nearest = {
                size * found.distance(),
                own.isPhysical ? vector::zero : own.normal};
        }
    }
    return nearest;
}

std::vector<Foam::boundaryRays::reach>
Foam::boundaryRays::cast(pointField starts, vectorField headings) const
{
    constexpr int mostReflections = 12;

    std::vector<reach> result(starts.size());
    scalarField flown(starts.size(), 0);
    labelList flying = identity(starts.size());
    for (int leg = 0; leg <= mostReflections && !flying.empty(); ++leg)
    {
        List<hit> hits(flying.size());
        forAll(flying, k)
        {
            hits[k] = nearestOnRank(starts[flying[k]], headings[flying[k]]);
        }
        reduce(
            hits,
            [](List<hit> a, const List<hit>& b)
            {
                forAll(a, k)
                {
                    a[k] = b[k].first() < a[k].first() ? b[k] : a[k];
                }
                return a;
            });

        DynamicList<label> reflected;
        forAll(flying, k)
        {
            const label i = flying[k];
            const vector& normal = hits[k].second();
            flown[i] += hits[k].first();
            result[i].straight = min(result[i].straight, flown[i]);
            if (normal == vector::zero)
            {
                result[i].whole = flown[i];
                continue;
            }
            starts[i] += hits[k].first() * headings[i];
            headings[i] -= 2 * (headings[i] & normal) * normal;
            reflected.append(i);
        }
        flying = reflected;
    }
    return result;
}
