// SPDX-License-Identifier: GPL-3.0-or-later
// The gradient weights of transportMesh: least squares with the inverse squared
// distance as weight. Distances are taken in a frame in which the cell is
// round, so that stretching a mesh changes neither accuracy nor stability.
//
// A triangle, tetrahedron, pyramid or prism has too few neighbours for
// upwinding with such a gradient to be stable. It also takes their neighbours,
// and at a wall or opening leans towards no gradient along the normal. In a
// tetrahedron all neighbours weigh alike: a near one would else rule the
// gradient, and upwinding be unstable on gmsh's meshes.

#include "transportMesh.H"
#include "tensor.H"

#include <Eigen/Eigenvalues>

namespace Foam
{
namespace
{

//- The further neighbours of a cell with more sides than this are not used
constexpr int mostSides = 6;

//- The inverse on the directions that the neighbours span well
tensor pseudoInverse(const tensor& spread)
{
    constexpr scalar leastSpread = 0.02;

    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> eigen;
    eigen.computeDirect(Eigen::Matrix3d(spread.cdata()));

    tensor inverse = tensor::zero;
    for (int i = 0; i < 3; ++i)
    {
        if (eigen.eigenvalues()[i] > leastSpread)
        {
            const auto e = eigen.eigenvectors().col(i);
            const vector axis(e[0], e[1], e[2]);
            inverse += axis * axis / eigen.eigenvalues()[i];
        }
    }
    return inverse;
}

vector perDistanceSqr(const vector& step)
{
    return step / max(magSqr(step), VSMALL);
}

//- The vectors that weigh the misfits of a cell's steps. A quadrilateral or a
//  hexahedron has one direction for each two opposite sides. Else a bent row of
//  thin cells takes a zigzag along it for a gradient across it: that grows.
std::vector<vector> testVectors(
    const tensor& frame, const vector* steps, const vector* toFaces,
    const int nSides, const std::size_t dimension)
{
    const auto oppositeOf = [&](const int side)
    {
        const vector own = frame & toFaces[side];
        const auto along = [&](const vector& toFace)
        { return (own & frame & toFace) / mag(frame & toFace); };
        return int(
            std::min_element(
                toFaces, toFaces + nSides,
                [&](const vector& a, const vector& b)
                { return along(a) < along(b); })
            - toFaces);
    };

    std::vector<vector> tests;
    for (int side = 0; side < nSides; ++side)
    {
        const int other = oppositeOf(side);
        const vector step = frame & steps[side];
        const vector back = frame & steps[other];
        const bool isPair = nSides == 2 * int(dimension)
                            && oppositeOf(other) == side && step != vector::zero
                            && back != vector::zero;
        tests.push_back(
            isPair ? (step / mag(step) - back / mag(back)) / (2 * mag(step))
                   : perDistanceSqr(step));
    }
    return tests;
}

//- Those of plain least squares, over the mean squared distance
std::vector<vector>
evenTestVectors(const tensor& frame, std::vector<vector> steps)
{
    scalar sum = VSMALL;
    int count = 0;
    for (vector& step : steps)
    {
        step = frame & step;
        sum += magSqr(step);
        count += int(step != vector::zero);
    }
    for (vector& step : steps)
    {
        step = step / sum * count;
    }
    return steps;
}

bool isThinSimplex(
    const vector* areas, const int nSides, const std::size_t dimension)
{
    const auto [least, most] = std::minmax_element(
        areas, areas + nSides,
        [](const vector& a, const vector& b) { return mag(a) < mag(b); });
    return nSides == int(dimension) + 1 && mag(*most) > 5 * mag(*least);
}

//- The share of a gradient with these weights that is safe. Thin triangles on
//  a bend have their neighbours far off to one side, and the fit then carries
//  so much of their differences to a face that the scheme is unstable.
template<class Axes>
scalar stableShare(
    const transportStencil& stencil, const Axes& axes, const int cell,
    const std::vector<vector>& weights)
{
    // Straight rows of triangles carry up to 0.5
    constexpr scalar mostCarried = 0.7;

    scalar largest = mostCarried;
    for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1]; ++s)
    {
        vector offset = vector::zero;
        for (std::size_t i = 0; i < axes.size(); ++i)
        {
            offset[axes[i]] = stencil.offset(s)[i];
        }
        scalar carried = 0;
        for (const vector& weight : weights)
        {
            carried += mag(offset & weight);
        }
        largest = max(largest, carried);
    }
    return mostCarried / largest;
}

} // namespace
} // namespace Foam

Foam::tensor Foam::transportMesh::roundFrame(const tensor& spread)
{
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> eigen(
        Eigen::Matrix3d(spread.cdata()));
    tensor frame = tensor::zero;
    for (int i = 0; i < 3; ++i)
    {
        // Directions that the mesh does not resolve have no spread
        if (eigen.eigenvalues()[i] > 1e-14 * eigen.eigenvalues()[2])
        {
            const auto e = eigen.eigenvectors().col(i);
            const vector axis(e[0], e[1], e[2]);
            frame += axis * axis / std::sqrt(eigen.eigenvalues()[i]);
        }
    }
    return frame;
}

bool Foam::transportMesh::hasFewSides(const int cell) const
{
    return nSides_[cell] < 2 * int(axes_.size());
}

Foam::transportMesh::neighbourList
Foam::transportMesh::otherNeighbours(const int cell, const int except) const
{
    const int first = stencil_.firstSide[cell];
    const int last = stencil_.firstSide[cell + 1];

    neighbourList others;
    for (int s = first; s < last && last - first <= mostSides; ++s)
    {
        if (s != except && steps_[s] != vector::zero)
        {
            others.emplace_back(stencil_.neighbour[s], steps_[s]);
        }
    }
    return others;
}

std::vector<Foam::transportMesh::neighbourList>
Foam::transportMesh::addGhostLayers()
{
    ghostSources_ = {stencil_.boundaryCell};
    const int nFaces = nBoundaryFaces();

    bool needed = false;
    for (int cell = 0; cell < nCells(); ++cell)
    {
        needed = needed || hasFewSides(cell);
    }
    std::vector<neighbourList> offered(nFaces);
    label nLayers = 0;
    if (returnReduce(needed, orOp<bool>()))
    {
        for (int face = 0; face < nFaces; ++face)
        {
            if (boundaryKind(face) != patchKind::physical)
            {
                offered[face] = otherNeighbours(
                    stencil_.boundaryCell[face], stencil_.boundarySide[face]);
                nLayers = max(nLayers, label(offered[face].size()));
            }
        }
        reduce(nLayers, maxOp<label>());
    }

    std::vector<neighbourList> beyond(nFaces);
    for (std::size_t layer = 0; layer < std::size_t(nLayers); ++layer)
    {
        std::vector<int>& sources =
            ghostSources_.emplace_back(stencil_.boundaryCell);
        std::vector<double> steps(3L * nFaces, 0);
        for (int face = 0; face < nFaces; ++face)
        {
            if (layer < offered[face].size())
            {
                sources[face] = offered[face][layer].first;
                std::copy_n(
                    offered[face][layer].second.cdata(), 3, &steps[3L * face]);
            }
        }
        exchange(steps.data(), steps.data(), 3);

        for (int face = 0; face < nFaces; ++face)
        {
            const double* in = &steps[3L * face];
            const vector step = turn(face) & vector(in[0], in[1], in[2]);
            if (step != vector::zero)
            {
                beyond[face].emplace_back(
                    firstGhost(int(layer) + 1) + face, step);
            }
        }
    }
    return beyond;
}

void Foam::transportMesh::cutBlend(const int sideI, const scalar share)
{
    const int dimension = stencil_.dimension;
    double* const offset =
        &stencil_.sideData[stencil_.offset(sideI) - stencil_.sideData.data()];
    double& blend = offset[2L * dimension];
    for (std::size_t i = 0; i < axes_.size(); ++i)
    {
        offset[i] += share * blend * steps_[sideI][axes_[i]];
    }
    blend *= 1 - share;
}

void Foam::transportMesh::setGradients(const std::vector<tensor>& frames)
{
    const std::vector<neighbourList> beyond = addGhostLayers();

    for (int cell = 0; cell < nCells(); ++cell)
    {
        const int first = stencil_.firstSide[cell];
        const int last = stencil_.firstSide[cell + 1];

        const tensor& frame = frames[cell];
        std::vector<vector> tests = testVectors(
            frame, &steps_[first], &toFaces_[first], last - first,
            axes_.size());
        std::vector<vector> steps(
            &steps_[first], &steps_[first] + tests.size());
        stencil_.firstFar.push_back(int(stencil_.farRow.size()));

        tensor spread = tensor::zero;
        for (int s = first; s < last && hasFewSides(cell); ++s)
        {
            if (steps_[s] == vector::zero)
            {
                spread +=
                    (frame & areas_[s]) * perDistanceSqr(frame & areas_[s]);
                continue;
            }
            const int face = boundaryFace(s);
            for (const auto& [row, step] :
                 face < 0 ? otherNeighbours(stencil_.neighbour[s], opposite(s))
                          : beyond[face])
            {
                stencil_.farRow.push_back(row);
                steps.push_back(steps_[s] + step);
                tests.push_back(perDistanceSqr(frame & steps.back()));
            }
        }
        if (axes_.size() == 3 && last - first == 4)
        {
            tests = evenTestVectors(frame, steps);
        }
        for (std::size_t i = 0; i < steps.size(); ++i)
        {
            spread += tests[i] * (frame & steps[i]);
        }

        tensor inverse = frame.T() & pseudoInverse(spread);
        if (nSides_[cell] > last - first)
        {
            // On the axis of a wedge. A radial slope would come from downstream
            // alone for all that leaves, and that is unstable.
            vector radial = vector::zero;
            radial[wedge_.radial] = 1;
            inverse -= radial * (radial & inverse);
            const vector outward(normalised(frame & radial));
            for (int s = first; s < last; ++s)
            {
                const vector step(normalised(frame & steps_[s]));
                cutBlend(s, sqr(step & outward));
            }
        }
        if (hasFewSides(cell)
            && isThinSimplex(&areas_[first], last - first, axes_.size()))
        {
            std::vector<vector> weights;
            weights.reserve(tests.size());
            for (const vector& test : tests)
            {
                weights.push_back(inverse & test);
            }
            inverse *= stableShare(stencil_, axes_, cell, weights);
        }
        for (int s = first; s < last; ++s)
        {
            const vector weight = inverse & tests[s - first];
            const std::ptrdiff_t place =
                stencil_.weight(s) - stencil_.sideData.data();
            for (std::size_t i = 0; i < axes_.size(); ++i)
            {
                stencil_.sideData[place + i] = weight[axes_[i]];
            }
        }
        for (std::size_t i = last - first; i < tests.size(); ++i)
        {
            append(stencil_.farWeights, inverse & tests[i]);
        }
    }
    stencil_.firstFar.push_back(int(stencil_.farRow.size()));
}
