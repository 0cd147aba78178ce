// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseChecks.H"
#include "meshChecks.H"
#include "volFields.H"

void Foam::checkSteadyStateIsUnique(const kineticTransport& transport)
{
    bool isDecided = !transport.closed();
    for (const auto& patch : transport.mesh().patches())
    {
        isDecided = isDecided
                    || (patch.kind == patchKind::physical && patch.size > 0
                        && transport.condition(patch.index).fixesTemperature());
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
    const transportStencil& stencil = mesh.stencil();
    std::vector<bool> isWall(mesh.nBoundaryFaces(), false);
    for (const auto& patch : mesh.patches())
    {
        const auto& T = mesh.mesh().lookupObject<volScalarField>("T");
        std::fill_n(
            isWall.begin() + patch.start, patch.size,
            T.boundaryField()[patch.index].type() == "temperatureJump");
    }

    scalar atWall = 0;
    scalar anywhere = 0;
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        const scalar freePath =
            2 * k / (std::sqrt(M_PI) * moments[cell][monomial::unit]);
        scalar thinnest = GREAT;
        for (int s = stencil.firstSide[cell]; s < stencil.firstSide[cell + 1];
             ++s)
        {
            const scalar thickness =
                mesh.volume(cell) / mag(mesh.area(s)) / freePath;
            const int face = mesh.boundaryFace(s);
            thinnest = min(thinnest, thickness);
            atWall = max(atWall, face >= 0 && isWall[face] ? thickness : 0);
        }

        // A cell is long only where little changes, as along a channel
        anywhere = max(anywhere, thinnest);
    }
    reduce(atWall, maxOp<scalar>());
    reduce(anywhere, maxOp<scalar>());

    Info << "Cells are up to " << anywhere
         << " mean free paths thick, and up to " << atWall << " at walls"
         << endl;
}
