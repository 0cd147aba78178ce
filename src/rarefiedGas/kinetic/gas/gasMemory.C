// SPDX-License-Identifier: GPL-3.0-or-later
// The memory that a run with a kineticGas will take

#include "kineticGas.H"
#include "memoryCheck.H"

Foam::scalar Foam::kineticGas::rowSize() const
{
    return scalar(sizeof(double)) * grid_.size() * (rotation_ ? 2 : 1);
}

Foam::scalar Foam::kineticGas::memoryWith(const scalar schemeCopies) const
{
    // The program with OpenFOAM's libraries, and the runs of rows to work in
    constexpr scalar ofProgram = 70e6;
    constexpr scalar workRows = 600;

    // The mesh in its two forms, the fields and the lists of moments
    constexpr scalar perSide = 500;
    constexpr scalar perCell = 2000;

    const transportMesh& mesh = cells();
    scalar rows =
        (1 + schemeCopies + (steady_ && mesh.wedge().exist() ? 1.5 : 0))
            * mesh.nCells()
        + mesh.nGhostLayers() * mesh.nLinkedFaces() + workRows;

    // A face has its two halves; a wall or an opening its Maxwellian and what
    // thick cells add; an oblique Maxwell wall eight links a node. One patch at
    // a time is probed, with two rows more.
    scalar largest = 0;
    for (const auto& patch : mesh.patches())
    {
        const dictionary& dict = input_.boundaries()[patch.index].dict;
        const bool reflects = dict.size() > 1 || dict.found("accommodation");
        const bool isPhysical = patch.kind == patchKind::physical;
        rows += patch.size * (!isPhysical ? 2.0 : reflects ? 17.0 : 3.5);
        largest = max(largest, scalar(isPhysical ? patch.size : 0));
    }
    rows += 2 * largest;

    // The moment system has blocks in single precision for each side and cell,
    // also on the multigrid's levels, and vectors for GMRES and the mixing
    const auto nSides = scalar(mesh.stencil().neighbour.size());
    const auto n = scalar(moments_.gradModes(rotation_ != nullptr).size());
    const scalar ofMoments =
        sizeof(float) * n * (n + 1) * (2.5 * nSides + 7 * mesh.nCells())
        + sizeof(double) * n * 40 * mesh.nCells();

    return rows * rowSize() + (steady_ ? ofMoments : 0) + perSide * nSides
           + perCell * mesh.nCells() + collisions_->model().memory()
           + ofProgram;
}

void Foam::kineticGas::announceMemory(const scalar schemeCopies) const
{
    Foam::announceMemory(memoryWith(schemeCopies));
}

bool Foam::kineticGas::hasMemoryFor(const scalar schemeCopies) const
{
    return returnReduce(
        memoryWith(schemeCopies) <= memoryAllowed_, andOp<bool>());
}
