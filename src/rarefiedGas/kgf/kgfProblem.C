// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfProblem.H"
#include "fvMesh.H"
#include "kgfOmissions.H"

namespace Foam
{
namespace
{

boolList facesWithPressure(const kgfBoundaries& boundaries)
{
    boolList fixed(boundaries.wallT.size(), false);
    for (const bool fixesU : boundaries.fixesU)
    {
        fixed.append(!fixesU);
    }
    return fixed;
}

} // namespace

kgfProblem::kgfProblem(
    const fvMesh& mesh, const gasProperties& gasOfCase,
    const kgfBoundaries& boundariesOfCase)
    : gas(gasOfCase), model(mesh), controls(mesh), boundaries(boundariesOfCase),
      walls(mesh, boundaries.wallPatches),
      links(mesh, boundaries.wallPatches, boundaries.openPatches),
      gradient(
          links, walls.surface().symmetries(),
          boolList(links.size() - links.nInterior(), true)),
      pressureGradient(
          links, walls.surface().symmetries(), facesWithPressure(boundaries)),
      omissions(warnOfOmissions(mesh, gas, boundaries))
{
}

scalar kgfProblem::smallSpeed() const
{
    const scalar highest = pow(boundaries.highestT, 1.5);
    const scalar lowest = pow(boundaries.lowestT, 1.5);
    return (1e-4 * highest + 1e-2 * (highest - lowest)) / links.gap();
}

} // namespace Foam
