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

//- A wall of a higher order than the case's asks for the second stage too
kgfProperties modelFor(const fvMesh& mesh, const kgfBoundaries& boundaries)
{
    kgfProperties model(mesh);
    for (const word order : {"first", "second"})
    {
        for (const auto& [ofT, ofU] : boundaries.laws)
        {
            if (model.order != "second"
                && (ofT.order(model) == order || ofU.order(model) == order))
            {
                model.order = order;
            }
        }
    }
    return model;
}

wallCoefficients coefficientsOnFaces(
    const fvMesh& mesh, const kgfProperties& model,
    const kgfBoundaries& boundaries)
{
    wallCoefficients onFaces;
    forAll(boundaries.wallPatches, i)
    {
        const auto& [ofT, ofU] = boundaries.laws[i];
        onFaces.insert(
            onFaces.end(), mesh.boundary()[boundaries.wallPatches[i]].size(),
            jumpAndSlip(ofT.coefficients(model), ofU.coefficients(model)));
    }
    return onFaces;
}

} // namespace

kgfProblem::kgfProblem(
    const fvMesh& mesh, const gasProperties& gasOfCase,
    const kgfBoundaries& boundariesOfCase)
    : gas(gasOfCase), model(modelFor(mesh, boundariesOfCase)), controls(mesh),
      boundaries(boundariesOfCase),
      walls(mesh, boundaries.wallPatches, wallSurface::ownFaces),
      onFaces(coefficientsOnFaces(mesh, model, boundaries)),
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
