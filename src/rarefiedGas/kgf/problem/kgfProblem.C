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
kgfProperties modelFor(
    const fvMesh& mesh, const gasTransport& transport,
    const kgfBoundaries& boundaries)
{
    kgfProperties model(mesh, transport.atReference());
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

std::vector<patchSlip> slipsOf(
    const kgfProperties& model, const kgfBoundaries& boundaries,
    const slipTheory& theory)
{
    std::vector<patchSlip> slips;
    forAll(boundaries.wallPatches, i)
    {
        const auto& [ofT, ofU] = boundaries.laws[i];
        slips.emplace_back(&ofT, &ofU, model, boundaries.scattering[i], theory);
    }
    return slips;
}

labelList placesOfFaces(const fvMesh& mesh, const labelList& patches)
{
    labelList places;
    forAll(patches, i)
    {
        places.resize(places.size() + mesh.boundary()[patches[i]].size(), i);
    }
    return places;
}

} // namespace

kgfProblem::kgfProblem(
    const fvMesh& mesh, const gasProperties& gasOfCase,
    const kgfBoundaries& boundariesOfCase)
    : gas(gasOfCase), transport(gas.molecules()),
      model(modelFor(mesh, transport, boundariesOfCase)), controls(mesh),
      boundaries(boundariesOfCase),
      walls(mesh, boundaries.wallPatches, wallSurface::ownFaces),
      theory(gas.molecules()), slips(slipsOf(model, boundaries, theory)),
      slipOfFace(placesOfFaces(mesh, boundaries.wallPatches)),
      links(mesh, boundaries.wallPatches, boundaries.openPatches),
      gradient(
          links, walls.surface().symmetries(),
          boolList(links.size() - links.nInterior(), true)),
      pressureGradient(
          links, walls.surface().symmetries(), facesWithPressure(boundaries)),
      omissions(warnOfOmissions(mesh, gas, boundaries))
{
    label first = 0;
    forAll(boundaries.wallPatches, i)
    {
        const fvPatch& patch = mesh.boundary()[boundaries.wallPatches[i]];
        slips[i].describe(
            patch.name(),
            gAverage(SubList<scalar>(boundaries.wallT, patch.size(), first)));
        first += patch.size();
    }
    if (hasComputedSlip())
    {
        const slipCoefficients& c = model.allTerms;
        Info << "At the reference temperature the gas has gamma1 " << c.gamma1
             << ", gamma2 " << c.gamma2 << ", gamma3 " << c.gamma3
             << ", gamma7 " << c.gamma7 << nl << endl;
    }
}

wallCoefficients kgfProblem::coefficientsAt(const scalarField& wallT) const
{
    wallCoefficients onFaces;
    forAll(wallT, face)
    {
        onFaces.push_back(slips[slipOfFace[face]].at(wallT[face]));
    }
    return onFaces;
}

bool kgfProblem::hasComputedSlip() const
{
    return std::any_of(
        slips.begin(), slips.end(),
        [](const patchSlip& slip) { return slip.isComputed(); });
}

scalar kgfProblem::smallSpeed() const
{
    const scalar highest = transport.theta(boundaries.highestT);
    const scalar lowest = transport.theta(boundaries.lowestT);
    return (1e-4 * highest + 1e-2 * (highest - lowest)) / links.gap();
}

} // namespace Foam
