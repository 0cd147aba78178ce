// SPDX-License-Identifier: GPL-3.0-or-later
// What kineticGas hands to the output

#include "kineticGas.H"
#include "cellVelocities.H"
#include "obliqueFilter.H"

namespace Foam
{
namespace
{

//- Keeping f positive turns what is not a number into an empty node, so the
//  cells would not tell
void checkFinite(const transportMesh& cells, const momentRows& faces)
{
    label broken = labelMax;
    for (const auto& patch : cells.patches())
    {
        for (int i = 0; patch.kind == patchKind::physical && i < patch.size;
             ++i)
        {
            if (!std::isfinite(faces[patch.start + i][monomial::unit]))
            {
                broken = min(broken, patch.index);
            }
        }
    }
    reduce(broken, minOp<label>());
    if (broken < labelMax)
    {
        FatalErrorInFunction
            << "The distribution on patch "
            << cells.mesh().boundaryMesh()[broken].name() << " is not a number."
            << nl
            << "Check its entry in constant/boltzmannProperties, and that the "
            << "velocity grid holds what it emits. Results written before are "
            << "kept." << exit(FatalError);
    }
}

} // namespace
} // namespace Foam

Foam::flowMoments Foam::kineticGas::presentMoments()
{
    const momentRows cellMoments = moments_.integrate(f());
    adaptTransport(cellMoments);
    const momentRows faces = transport_->boundaryMoments();
    checkFinite(cells(), faces);
    std::vector<scalar> wallT(faces.size(), 0);
    for (const auto& patch : cells().patches())
    {
        for (int i = 0;
             input_.boundaries()[patch.index].isWall && i < patch.size; ++i)
        {
            wallT[patch.start + i] =
                transport_->condition(patch.index).states()[i].T;
        }
    }
    flowMoments results{
        cellMoments, faces, wallWork(faces), transport_->sideMassFlows(),
        wallT};
    if (steady_)
    {
        results.velocities = cellVelocities(
            cells(), transport_->faces(), cellMoments, results.massFlows);
        const stateRows states = velocityMoments::states(cellMoments);
        const obliqueFilter filter(*transport_, states, collisions());
        filter.filterCells(results.velocities);
        filter.filterWalls(results.faces);
    }
    return results;
}

std::vector<Foam::scalar>
Foam::kineticGas::wallWork(const momentRows& faces) const
{
    std::vector<scalar> work(faces.size(), 0);
    for (const auto& patch : cells().patches())
    {
        for (int i = 0;
             input_.boundaries()[patch.index].isWall && i < patch.size; ++i)
        {
            const int face = patch.start + i;
            work[face] = vector(normalised(cells().boundaryArea(face)))
                         & gasState(faces[face]).momentumFlux()
                         & transport_->condition(patch.index).states()[i].U;
        }
    }
    return work;
}
