// SPDX-License-Identifier: GPL-3.0-or-later

#include "checkpointLayout.H"
#include "fvMesh.H"

namespace
{

//- A hundredth of a cell's least thickness
Foam::scalar tolerance(const Foam::transportMesh& mesh, const int cell)
{
    const Foam::transportStencil& stencil = mesh.stencil();
    Foam::scalar area = std::pow(mesh.volume(cell), 2.0 / 3.0);
    for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1]; ++s)
    {
        area = std::max(area, mag(mesh.area(s)));
    }
    return 0.01 * mesh.volume(cell) / area;
}

} // namespace

Foam::checkpointLayout::places
Foam::checkpointLayout::cells(const transportMesh& mesh)
{
    places result{mesh.mesh().cellCentres(), scalarField(mesh.nCells()), {}};
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        result.tolerances[cell] = tolerance(mesh, cell);
        result.rows.push_back(cell);
    }
    return result;
}

Foam::checkpointLayout::places
Foam::checkpointLayout::faces(const transportMesh& mesh)
{
    DynamicList<point> points;
    DynamicList<scalar> tolerances;
    std::vector<int> rows;
    for (const auto& patch : mesh.patches())
    {
        const polyPatch& onMesh = mesh.mesh().boundaryMesh()[patch.index];
        for (int i = 0; patch.kind == patchKind::physical && i < patch.size;
             ++i)
        {
            // Half way to the cell's centre, which parts the sides of a baffle
            const int cell = mesh.stencil().boundaryCell[patch.start + i];
            points.append(
                (onMesh.faceCentres()[i] + mesh.mesh().cellCentres()[cell])
                / 2);
            tolerances.append(tolerance(mesh, cell));
            rows.push_back(patch.start + i);
        }
    }
    return {pointField(points), scalarField(tolerances), rows};
}

Foam::checkpointLayout::places
Foam::checkpointLayout::sides(const transportMesh& mesh)
{
    const std::vector<int>& first = mesh.stencil().firstSide;
    places result{pointField(first.back()), scalarField(first.back()), {}};
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        for (int side = first[cell]; side < first[cell + 1]; ++side)
        {
            result.points[side] =
                (mesh.mesh().faceCentres()[mesh.meshFace(side)]
                 + mesh.mesh().cellCentres()[cell])
                / 2;
            result.tolerances[side] = tolerance(mesh, cell);
            result.rows.push_back(side);
        }
    }
    return result;
}

std::vector<Foam::label>
Foam::checkpointLayout::nodeOrder(const velocityGrid& grid)
{
    std::vector<label> nodes;
    for (label node = 0; node < grid.size(); ++node)
    {
        if (!grid.isPadding(node))
        {
            nodes.push_back(node);
        }
    }
    std::sort(
        nodes.begin(), nodes.end(),
        [&grid](label a, label b)
        { return grid.indexOf(a) < grid.indexOf(b); });
    return nodes;
}

Foam::vector Foam::checkpointLayout::fingerprint(
    const transportMesh& mesh, const stateRows& states)
{
    return {
        mesh.mean([&](int cell) { return states[cell].rho; }),
        mesh.mean([&](int cell) { return states[cell].T; }),
        mesh.mean([&](int cell) { return mag(states[cell].U); })};
}

Foam::vector Foam::checkpointLayout::unitsOf(const gasProperties& gas)
{
    return {
        gas.densityScale().value(), gas.velocityScale().value(),
        gas.temperatureScale().value()};
}
