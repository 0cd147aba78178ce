// SPDX-License-Identifier: GPL-3.0-or-later

#include "correctionMatrix.H"
#include "linkMultigrid.H"
#include "stockSolver.H"

#include <utility>

namespace Foam
{

correctionMatrix::correctionMatrix(
    const cellLinks& links, const word& fieldName)
    : links_(links)
{
    const dictionary& controls = links.mesh().solverDict(fieldName);
    if (controls.get<word>("solver") == "GAMG")
    {
        solver_ = std::make_unique<linkMultigrid>(links, controls);
    }
    else
    {
        solver_ = std::make_unique<stockSolver>(links, fieldName);
    }
}

void correctionMatrix::assemble(
    const scalarField& conductance, const scalarField& flux)
{
    pulls_.onOwner = SubField<scalar>(conductance, links_.nInterior());
    pulls_.onNeighbour.resize(flux.empty() ? 0 : links_.nInterior());
    forAll(pulls_.onNeighbour, link)
    {
        pulls_.onOwner[link] += max(-flux[link], 0);
        pulls_.onNeighbour[link] = conductance[link] + max(flux[link], 0);
    }

    diagonal_ = scalarField(links_.nCells(), 0);
    const scalarField& onNeighbour = pulls_.reverse();
    for (label link = 0; link < links_.nInternal(); ++link)
    {
        diagonal_[links_.owner()[link]] += pulls_.onOwner[link];
        diagonal_[links_.neighbour()[link]] += onNeighbour[link];
    }
    for (const fvPatch& patch : links_.mesh().boundary())
    {
        for (label i = 0; patch.coupled() && i < patch.size(); ++i)
        {
            const label link = links_.patchStart(patch.index()) + i;
            diagonal_[links_.owner()[link]] += pulls_.onOwner[link];
        }
    }
}

void correctionMatrix::setBoundaryDiagonal(const scalarField& extra)
{
    solver_->setMatrix(pulls_, extra);
}

scalarField correctionMatrix::solve(const scalarField& residual)
{
    // The solvers hold absolute thresholds, so they get a source of size 1
    scalarField correction(links_.nCells(), 0);
    const scalar size = gSumMag(residual);
    if (size > ROOTVSMALL)
    {
        nIterations_ +=
            solver_->solve(correction, scalarField(residual / size));
        correction *= size;
    }
    correction.resize(links_.nNodes(), 0);
    links_.updateImages(correction);
    return correction;
}

label correctionMatrix::takeIterations()
{
    return std::exchange(nIterations_, 0);
}

} // namespace Foam
