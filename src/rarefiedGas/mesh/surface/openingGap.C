// SPDX-License-Identifier: GPL-3.0-or-later

#include "openingGap.H"
#include "gatherAll.H"
#include "meshSymmetries.H"
#include "syncTools.H"

namespace Foam
{
namespace
{

//- The two ends of each edge of the walls that lies in the opening
pointField rimOf(const polyPatch& opening, const labelList& wallPatches)
{
    const polyMesh& mesh = opening.boundaryMesh().mesh();
    bitSet isInOpening(mesh.nPoints());
    isInOpening.set(opening.meshPoints());
    syncTools::syncPointList(mesh, isInOpening, orEqOp<unsigned int>(), 0U);

    DynamicList<point> ends;
    for (const label patchi : wallPatches)
    {
        for (const face& corners : mesh.boundaryMesh()[patchi])
        {
            forAll(corners, i)
            {
                if (isInOpening.test(corners[i])
                    && isInOpening.test(corners.fcValue(i)))
                {
                    ends.append(mesh.points()[corners[i]]);
                    ends.append(mesh.points()[corners.fcValue(i)]);
                }
            }
        }
    }
    return gatherAll(ends);
}

scalar distanceFromRim(const point& x, const pointField& rim)
{
    scalar least = GREAT;
    for (label i = 0; i < rim.size(); i += 2)
    {
        const linePointRef edge(rim[i], rim[i + 1]);
        least = min(least, edge.nearestDist(x).distance());
    }
    return least;
}

} // namespace

openingGap::openingGap(const polyPatch& opening, const labelList& wallPatches)
{
    const pointField rim(rimOf(opening, wallPatches));
    if (rim.empty())
    {
        return;
    }

    // The rim's image in a mirror is never the nearer, but a period's can be
    const meshSymmetries symmetries(opening.boundaryMesh().mesh());
    pointField points(opening.localPoints());
    points.append(opening.faceCentres());
    scalar largest = 0;
    for (const point& x : points)
    {
        scalar distance = distanceFromRim(x, rim);
        for (const isometry& period : symmetries.periods())
        {
            distance = min(distance, distanceFromRim(period(x), rim));
        }
        if (distance > largest)
        {
            largest = distance;
            middle = x;
        }
    }
    std::tie(width, middle) =
        largestOverRanks(2 * largest + ROOTVSMALL, middle);
}

} // namespace Foam
