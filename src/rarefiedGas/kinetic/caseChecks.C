// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseChecks.H"
#include "fvMesh.H"
#include "meshChecks.H"

void Foam::checkSteadyStateIsUnique(const kineticTransport& transport)
{
    bool isDecided = !transport.closed();
    for (const auto& patch : transport.mesh().patches())
    {
        isDecided =
            isDecided
            || (patch.kind == patchKind::physical && patch.size > 0
                && transport.condition(patch.index).diffuseFraction() > 0);
    }
    if (!returnReduce(isDecided, orOp<bool>()))
    {
        FatalErrorInFunction
            << "Entry 'mode' of constant/boltzmannProperties is steady, but no "
               "wall or opening sets the temperature of the gas."
            << nl
            << "Its final state depends on the initial one: use the mode march."
            << exit(FatalError);
    }
    requireOneRegion(transport.mesh().mesh());
}

void Foam::checkResolution(
    const transportMesh& mesh, const momentRows& moments, const scalar k)
{
    // Beyond these, the upwind flux rivals the gas's viscosity and conduction
    constexpr scalar mostAtWall = 3;
    constexpr scalar mostAnywhere = 30;

    const transportStencil& stencil = mesh.stencil();
    scalar atWall = 0;
    scalar anywhere = 0;
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        const scalar freePath =
            2 * k / (std::sqrt(M_PI) * moments[cell][monomial::unit]);
        for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1];
             ++s)
        {
            const int face = mesh.boundaryFace(s);
            if (face >= 0 && mesh.boundaryKind(face) == patchKind::physical)
            {
                atWall = max(
                    atWall, mesh.volume(cell) / mag(mesh.area(s)) / freePath);
            }
            else if (stencil.neighbour[s] != cell)
            {
                anywhere = max(anywhere, mag(mesh.step(s)) / freePath);
            }
        }
    }
    reduce(atWall, maxOp<scalar>());
    reduce(anywhere, maxOp<scalar>());

    Info << "Cells are up to " << anywhere
         << " mean free paths apart, and up to " << atWall
         << " thick at walls and openings" << endl;
    if (atWall > mostAtWall || anywhere > mostAnywhere)
    {
        WarningInFunction
            << "The cells are too large for this Knudsen number: the scheme's "
               "own diffusion may exceed that of the gas."
            << nl
            << "    Refine the mesh, to a fraction of a mean free path at "
               "walls, or use snitSimpleFoam."
            << nl << endl;
    }
}
