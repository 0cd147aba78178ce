// SPDX-License-Identifier: GPL-3.0-or-later

#include "knudsenLayer.H"
#include "ListOps.H"
#include "fvMesh.H"
#include "gatherAll.H"
#include "knudsenFits.H"
#include "pointSearch.H"

#include <numeric>

namespace Foam
{
namespace
{

//- Every function is below 1e-7 beyond this eta
constexpr scalar layerEdge = 50;

//- The Knudsen-layer functions at one eta
class layerFunctions
{
    knudsenFits::series decay_{};

public:
    explicit layerFunctions(const scalar eta)
    {
        for (std::size_t i = 0; i < decay_.size(); ++i)
        {
            const scalar exponent = knudsenFits::rates[i] * eta;
            decay_[i] = exponent < 30 ? exp(-exponent) : 0;
        }
    }

    scalar operator()(const knudsenFits::series& fit) const
    {
        return std::inner_product(fit.begin(), fit.end(), decay_.begin(), 0.0);
    }
};

//- Add the layer at one node; term(member) gives a member of wallTerms there.
//  A coefficient that is not that of hard spheres scales its layer with it.
template<class Term>
void addLayer(
    knudsenLayer::correction& sum, const label node, const scalar eta,
    const scalar densityPerT, const slipCoefficients& c, const Term& term)
{
    using namespace knudsenFits;
    const slipCoefficients hard;
    const layerFunctions at(eta);

    const scalar first = c.d1 / hard.d1 * term(&wallTerms::d1);
    const scalar third = c.d3 / hard.d3 * term(&wallTerms::d3);
    const scalar fifth = c.d5 / hard.d5 * term(&wallTerms::d5);
    sum.T[node] += at(Theta1) * first + at(Theta3) * third + at(Theta5) * fifth;
    sum.rho[node] +=
        densityPerT
        * (at(Omega1) * first + at(Omega3) * third + at(Omega5) * fifth);
    sum.u[node] += c.K1 / hard.K1 * at(halfY1) * term(&wallTerms::K1)
                   + c.k0 / hard.k0 * at(Y0) * term(&wallTerms::k0)
                   + c.a4 / hard.a4 * at(Ya4) * term(&wallTerms::a4)
                   + c.a5 / hard.a5 * at(Ya5) * term(&wallTerms::a5)
                   + c.a6 / hard.a6 * at(Ya6) * term(&wallTerms::a6);
}

//- The face that is nearest to x, by descent from one that is near
label descend(const wallSurface& surface, label face, const point& x)
{
    const auto distance = [&](const label i)
    { return magSqr(x - surface.nearestPoint(i, x)); };

    for (label last = -1; last != face;)
    {
        last = face;
        for (const auto& edge : surface.neighbours(last))
        {
            if (distance(edge.face) < distance(face))
            {
                face = edge.face;
            }
        }
    }
    return face;
}

//- The sheet itself, and its images in the mirrors that it does not run into
std::vector<isometry>
separateImages(const wallSurface& surface, const labelList& sheetFaces)
{
    labelHashSet joined;
    for (const label face : sheetFaces)
    {
        for (const auto& edge : surface.neighbours(face))
        {
            joined.insert(edge.mirrorPatch);
        }
    }

    std::vector<isometry> images(1);
    for (const auto& plane : surface.symmetries().mirrors())
    {
        const isometry image = isometry::mirror(plane.origin, plane.normal);

        // Two patches can lie in one plane
        bool isNew = !joined.found(plane.patch);
        for (const auto& other : surface.symmetries().mirrors())
        {
            const bool isSamePlane =
                (other.normal & plane.normal) > 1 - 1e-8
                && mag((other.origin - plane.origin) & plane.normal)
                       < 1e-4 * mag(other.origin - plane.origin);
            isNew = isNew
                    && !(
                        isSamePlane
                        && (other.patch < plane.patch
                            || joined.found(other.patch)));
        }
        if (isNew)
        {
            images.push_back(image);
        }
    }
    return images;
}

} // namespace

knudsenLayer::knudsenLayer(const kgfProblem& problem, const scalar p0)
    : problem_(problem), allWallT_(gatherAll(problem.boundaries.wallT))
{
    const wallSurface& surface = problem.walls.surface();
    if (problem.gas.k() > 0)
    {
        for (const labelList& faces :
             invertOneToMany(surface.nSheets(), surface.sheets()))
        {
            findFeet(faces, layerEdge * problem.gas.k() / p0);
        }
        shareCells();
    }
}

void knudsenLayer::findFeet(const labelList& sheetFaces, const scalar reach)
{
    const wallSurface& surface = problem_.walls.surface();
    const pointSearch search(pointField(surface.centres(), sheetFaces));
    const pointField& centres = problem_.links.mesh().cellCentres();

    const auto footOn = [&](const isometry& image, const label cell)
    {
        const point x = image.undo(centres[cell]);
        const label face = descend(surface, sheetFaces[search.nearest(x)], x);
        const point nearest = surface.nearestPoint(face, x);
        const scalar distance = mag(x - nearest);
        const scalar cosine =
            ((x - nearest) & surface.normals()[face]) / (distance + VSMALL);
        return foot{
            cell,
            face,
            nearest - surface.centres()[face],
            distance,
            sqr(max(cosine, 0)),
            image.turn};
    };

    for (const isometry& image : separateImages(surface, sheetFaces))
    {
        forAll(centres, cell)
        {
            foot best = footOn(image, cell);
            for (const isometry& period : surface.symmetries().periods())
            {
                const foot other = footOn(period.after(image), cell);
                best = other.distance < best.distance ? other : best;
            }
            if (best.share > 1e-6
                && best.distance < reach * allWallT_[best.face])
            {
                feet_.push_back(best);
            }
        }
    }
}

void knudsenLayer::shareCells()
{
    // Sheets that face the same way, as at a slight kink or one behind the
    // other, stand for one wall. The nearer has the larger part in it.
    const vectorField& normals = problem_.walls.surface().normals();
    const auto claim = [&](const foot& at, const foot& rival)
    {
        const scalar cosine =
            (at.turn & normals[at.face]) & (rival.turn & normals[rival.face]);
        return sqr(max(cosine, 0)) * rival.share
               * pow4(at.distance / rival.distance);
    };

    std::vector<std::vector<foot>> byCell(problem_.links.nCells());
    for (const foot& at : feet_)
    {
        byCell[at.cell].push_back(at);
    }
    feet_.clear();
    for (const std::vector<foot>& rivals : byCell)
    {
        for (foot at : rivals)
        {
            scalar claims = 0;
            for (const foot& rival : rivals)
            {
                claims += claim(at, rival);
            }
            at.share *= at.share / claims;
            if (at.share > 1e-6)
            {
                feet_.push_back(at);
            }
        }
    }
}

knudsenLayer::correction knudsenLayer::operator()(
    const kgfState& state, const wallConditions& walls) const
{
    const cellLinks& links = problem_.links;
    const slipCoefficients& c = problem_.model.coefficients;
    const label n = links.nNodes();
    correction sum{scalarField(n, 0), scalarField(n, 0), vectorField(n, Zero)};

    const wallTerms local = walls.terms(state);
    forAll(local.d1, face)
    {
        addLayer(
            sum, links.neighbour()[links.wallLink(face)], 0,
            state.p0 / sqr(problem_.boundaries.wallT[face]), c,
            [&](const auto member) { return (local.*member)[face]; });
    }

    const wallTerms all{gatherAll(local.d1), gatherAll(local.d3),
                        gatherAll(local.d5), gatherAll(local.K1),
                        gatherAll(local.k0), gatherAll(local.a4),
                        gatherAll(local.a5), gatherAll(local.a6)};
    for (const foot& at : feet_)
    {
        const auto atFoot = [&](const auto& field)
        {
            return field[at.face]
                   + (at.offset & problem_.walls.gradientAt(at.face, field));
        };
        const scalar TB = max(atFoot(allWallT_), 0.5 * allWallT_[at.face]);
        addLayer(
            sum, at.cell, at.distance * state.p0 / (problem_.gas.k() * TB),
            state.p0 / sqr(TB), c,
            [&](const auto member)
            { return at.share * transform(at.turn, atFoot(all.*member)); });
    }
    return sum;
}

} // namespace Foam
