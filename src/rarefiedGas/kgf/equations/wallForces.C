// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallForces.H"
#include "boundaryLoads.H"
#include "fvMesh.H"

namespace Foam
{
namespace
{

//- Onto the directions that every symmetry leaves as they are
tensor invariantPart(const meshSymmetries& symmetries)
{
    tensor kept(symmetries.resolved() - sqr(symmetries.radial()));
    for (const auto& mirror : symmetries.mirrors())
    {
        kept = kept & (symmTensor::I - sqr(mirror.normal));
    }
    for (const isometry& period : symmetries.periods())
    {
        kept = kept & (tensor::I + period.turn) / 2;
    }

    // Every other direction shrinks, and is gone from a high power
    for (int squaring = 0; squaring < 20; ++squaring)
    {
        kept = kept & kept;
    }
    return kept;
}

} // namespace

wallForces::wallForces(
    const kgfProblem& problem, const wallConditions& walls,
    const kgfState& state)
{
    const cellLinks& links = problem.links;
    const boundaryLoads loads(problem, walls, state);
    const vectorField traction(problem.onWalls(loads.traction));
    const scalarField pDagger(problem.onWalls(loads.pDagger));
    const tensor kept = invariantPart(problem.walls.surface().symmetries());

    vectorField areas;
    label first = 0;
    for (const label patchi : problem.boundaries.wallPatches)
    {
        const fvPatch& patch = links.mesh().boundary()[patchi];
        const vectorField own(SubList<vector>(traction, patch.size(), first));
        const scalarField p(SubList<scalar>(pDagger, patch.size(), first));
        first += patch.size();

        net.append(kept & gSum(patch.magSf() * own));
        areas.append(kept & gSum(patch.Sf()));
        centres.append(gSum(patch.magSf() * patch.Cf()) / gSum(patch.magSf()));
        gross += gSum(mag(patch.magSf() * own - p * patch.Sf()));
    }

    // The level of the pressure is that which leaves the least forces
    const scalar rounding = 1e-12 * sqr(links.totalVolume() / links.gap());
    net -= sum(net & areas) / (sum(magSqr(areas)) + rounding) * areas;
}

} // namespace Foam
