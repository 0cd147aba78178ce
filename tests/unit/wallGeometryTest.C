// SPDX-License-Identifier: GPL-3.0-or-later
// Curvature and surface derivatives on meshes of known surfaces.

#include "Time.H"
#include "cellModel.H"
#include "mathematicalConstants.H"
#include "polyMesh.H"
#include "wallGeometry.H"

#include <functional>
#include <gtest/gtest.h>
#include <random>

using namespace Foam;
using constant::mathematical::pi;

namespace
{

//- Position for two coordinates in [0, 1], and a height into the gas
using shape = std::function<point(scalar, scalar, scalar)>;

struct layout
{
    label nU;
    label nV;
    bool hasTriangles = false;

    //- The patch types at both ends of u, and of v
    word endsOfU = "patch";
    word endsOfV = "patch";
};

//- One layer of cells on the surface, which is patch 0. Triangles have random
//  diagonals and their corners are shaken.
class shell
{
    autoPtr<Time> time_ = Time::New();
    autoPtr<polyMesh> mesh_;
    autoPtr<wallGeometry> geometry_;

public:
    shell(const shape& at, const layout& grid)
    {
        std::mt19937 random(1);
        const auto shake = [&](const label i, const label n)
        {
            const bool isFree = grid.hasTriangles && i > 0 && i < n;
            return (i + (isFree ? 0.4 * (random() % 1000 / 1e3 - 0.5) : 0)) / n;
        };
        const auto node = [&](const label i, const label j)
        { return 2 * (i * (grid.nV + 1) + j); };

        DynamicList<point> points;
        for (label i = 0; i <= grid.nU; ++i)
        {
            for (label j = 0; j <= grid.nV; ++j)
            {
                const scalar u = shake(i, grid.nU), v = shake(j, grid.nV);
                points.append({at(u, v, 0), at(u, v, 0.01)});
            }
        }

        DynamicList<cellShape> cells;
        faceListList patches(4);
        const auto addCell = [&](const labelList& base)
        {
            labelList corners(base);
            for (const label corner : base)
            {
                corners.append(corner + 1);
            }
            cells.append(cellShape(
                cellModel::ref(base.size() == 3 ? "prism" : "hex"), corners));
            patches[0].append(face(base));
            patches[3].append(
                face(SubList<label>(corners, base.size(), base.size())));
        };
        const auto side = [](const label a, const label b) {
            return face(labelList{a, b, b + 1, a + 1});
        };
        for (label i = 0; i < grid.nU; ++i)
        {
            for (label j = 0; j < grid.nV; ++j)
            {
                const label a = node(i, j), b = node(i + 1, j);
                const label c = node(i + 1, j + 1), d = node(i, j + 1);
                const bool isRising = random() % 2;
                if (grid.hasTriangles)
                {
                    addCell({a, b, isRising ? c : d});
                    addCell({isRising ? a : b, c, d});
                }
                else
                {
                    addCell({a, b, c, d});
                }
            }
            patches[2].append(side(node(i, 0), node(i + 1, 0)));
            patches[2].append(side(node(i, grid.nV), node(i + 1, grid.nV)));
        }
        for (label j = 0; j < grid.nV; ++j)
        {
            patches[1].append(side(node(0, j), node(0, j + 1)));
            patches[1].append(side(node(grid.nU, j), node(grid.nU, j + 1)));
        }

        mesh_.reset(new polyMesh(
            IOobject(polyMesh::defaultRegion, "constant", *time_),
            pointField(points), cells, patches, {"wall", "u", "v", "far"},
            {"wall", grid.endsOfU, grid.endsOfV, "patch"}, "none", "patch",
            {}));
        geometry_.reset(new wallGeometry(*mesh_, labelList(1, Zero)));
    }

    const wallGeometry* operator->() const { return geometry_.get(); }
    const pointField& centres() const { return geometry_->surface().centres(); }
};

//- The root mean square of error(shell) must fall at second order as the mesh
//  doubles, and its largest value must end below the bound
template<class Error>
void expectConvergence(
    const shape& at, layout grid, const scalar bound, const Error& error)
{
    const scalarField coarse(error(shell(at, grid)));
    grid.nU *= 2;
    grid.nV *= grid.nV > 1 ? 2 : 1;
    const shell wall(at, grid);
    const scalarField fine(error(wall));

    EXPECT_EQ(wall->surface().nSheets(), 1);
    EXPECT_GT(std::log2(average(sqr(coarse)) / average(sqr(fine))) / 2, 1.8);
    EXPECT_LT(max(fine), bound);
}

//- The error of the curvature tensor, given the exact one at a point
auto curvatureError(const std::function<symmTensor(const point&)>& exact)
{
    return [exact](const shell& wall)
    {
        scalarField error(wall.centres().size());
        forAll(error, i)
        {
            error[i] = mag(wall->curvature()[i] - exact(wall.centres()[i]));
        }
        return error;
    };
}

shape ellipticCylinder(const scalar a, const scalar b)
{
    return [=](const scalar u, const scalar v, const scalar height)
    {
        return point(
            (a + height) * std::cos(pi / 2 * u),
            (b + height) * std::sin(pi / 2 * u), v);
    };
}

auto ellipseError(const scalar a, const scalar b)
{
    return curvatureError(
        [=](const point& x)
        {
            const scalar angle = std::atan2(x.y() / b, x.x() / a);
            const vector tangent(-a * std::sin(angle), b * std::cos(angle), 0);
            return a * b / pow5(mag(tangent)) * sqr(tangent);
        });
}

//- A face of the cubed sphere, whose four edges lie in mirror planes
point sphere(const scalar u, const scalar v, const scalar height)
{
    return (1 + height)
           * normalised(vector(
               std::tan(pi / 2 * (u - 0.5)), std::tan(pi / 2 * (v - 0.5)), 1));
}

point torus(const scalar u, const scalar v, const scalar height)
{
    const scalar radius = 3 + (1 + height) * std::cos(2 * pi * v);
    return {
        radius * std::cos(u), radius * std::sin(u),
        (1 + height) * std::sin(2 * pi * v)};
}

} // namespace

TEST(wallGeometry, cylinder)
{
    expectConvergence(
        ellipticCylinder(2, 2), {8, 1, false, "symmetry", "empty"}, 2e-4,
        ellipseError(2, 2));
}

TEST(wallGeometry, cylinderOfTriangles)
{
    expectConvergence(
        ellipticCylinder(1, 1), {16, 10, true, "symmetry", "symmetry"}, 1e-4,
        ellipseError(1, 1));
}

TEST(wallGeometry, ellipse)
{
    expectConvergence(
        ellipticCylinder(0.3, 0.7), {24, 1, false, "symmetry", "empty"}, 4e-3,
        ellipseError(0.3, 0.7));
}

TEST(wallGeometry, wallThatEndsInAnOpenPatch)
{
    expectConvergence(
        ellipticCylinder(1, 1), {16, 1, false, "patch", "empty"}, 4e-3,
        ellipseError(1, 1));
}

TEST(wallGeometry, sphere)
{
    for (const bool hasTriangles : {false, true})
    {
        expectConvergence(
            sphere, {12, 12, hasTriangles, "symmetry", "symmetry"}, 4e-4,
            curvatureError([](const point& x)
                           { return symmTensor::I - sqr(x) / magSqr(x); }));
    }
}

TEST(wallGeometry, torus)
{
    const auto exact = [](const point& x)
    {
        const vector outward = normalised(vector(x.x(), x.y(), 0));
        const vector normal = normalised(x - 3 * outward);
        const vector around = vector(0, 0, 1) ^ outward;
        const scalar cosine = normal & outward;
        return sqr(normal ^ around) + cosine / (3 + cosine) * sqr(around);
    };
    expectConvergence(
        torus, {12, 40, false, "symmetry", "patch"}, 5e-4,
        curvatureError(exact));
}

TEST(wallGeometry, gradientAndLaplacianOnASphere)
{
    // x^4 + y^4 + z^4 - 3/5 is a spherical harmonic that the mirrors keep
    const auto error = [](const shell& wall)
    {
        const vectorField n(wall.centres() / mag(wall.centres()));
        const vectorField cubes(cmptMultiply(n, cmptMultiply(n, n)));
        const scalarField f((cubes & n) - 0.6);
        return scalarField(
            mag(wall->gradient(f) - 4 * (cubes - (cubes & n) * n))
            + mag(wall->laplacian(f) + 20 * f) / 5);
    };
    expectConvergence(
        sphere, {16, 16, false, "symmetry", "symmetry"}, 3e-3, error);
    expectConvergence(
        sphere, {16, 16, true, "symmetry", "symmetry"}, 5e-3, error);
}

TEST(wallGeometry, aSharpEdgeIsNoCurvature)
{
    for (const scalar degrees : {-90, -20, 8, 60})
    {
        const scalar angle = degrees * pi / 180;
        const auto roof =
            [=](const scalar u, const scalar v, const scalar height)
        {
            const scalar beyond = max(u - 0.5, 0);
            return point(
                u - beyond + beyond * std::cos(angle)
                    - height * std::sin(angle / 2),
                v, beyond * std::sin(angle) + height);
        };
        for (const layout& grid :
             {layout{10, 1, false, "patch", "empty"}, layout{10, 6},
              layout{10, 40}})
        {
            const shell wall(roof, grid);
            EXPECT_EQ(wall->surface().nSheets(), 2) << degrees;
            EXPECT_LT(max(mag(wall->curvature())()), 1e-9) << degrees;
        }
    }
}
