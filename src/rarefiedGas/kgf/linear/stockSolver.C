// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockSolver.H"

namespace Foam
{

stockSolver::stockSolver(const cellLinks& links, const word& fieldName)
    : links_(links), fieldName_(fieldName),
      controls_(links.mesh().solverDict(fieldName)),
      coupling_(
          IOobject(
              fieldName + "Correction", links.mesh().time().timeName(),
              links.mesh(), IOobject::NO_READ, IOobject::NO_WRITE, false),
          links.mesh(), dimensionedScalar(dimless, Zero)),
      interfaces_(coupling_.boundaryField().scalarInterfaces()),
      matrix_(links.mesh()), onOwner_(interfaces_.size()),
      onNeighbour_(interfaces_.size())
{
    for (const fvPatch& patch : links.mesh().boundary())
    {
        onOwner_.set(patch.index(), new scalarField(patch.size(), 0));
        onNeighbour_.set(patch.index(), new scalarField(patch.size(), 0));
    }
    controls_.set("maxIter", controls_.getOrDefault("maxIter", usualMaxIter));
}

void stockSolver::setMatrix(const linkPulls& pulls, const scalarField& excess)
{
    scalarField& diagonal = matrix_.diag();
    diagonal = excess;
    matrix_.upper() = -SubField<scalar>(pulls.onOwner, links_.nInternal());
    if (returnReduce(!pulls.onNeighbour.empty(), orOp<bool>()))
    {
        matrix_.lower() =
            -SubField<scalar>(pulls.reverse(), links_.nInternal());
    }
    for (label link = 0; link < links_.nInternal(); ++link)
    {
        diagonal[links_.owner()[link]] += pulls.onOwner[link];
        diagonal[links_.neighbour()[link]] += pulls.reverse()[link];
    }
    for (const fvPatch& patch : links_.mesh().boundary())
    {
        for (label i = 0; patch.coupled() && i < patch.size(); ++i)
        {
            const label link = links_.patchStart(patch.index()) + i;
            diagonal[links_.owner()[link]] += pulls.onOwner[link];
            onOwner_[patch.index()][i] = pulls.onOwner[link];
            onNeighbour_[patch.index()][i] = pulls.reverse()[link];
        }
    }
    solver_ = lduMatrix::solver::New(
        fieldName_, matrix_, onOwner_, onNeighbour_, interfaces_, controls_);
}

label stockSolver::solve(scalarField& x, const scalarField& source)
{
    return solver_->solve(x, source).nIterations();
}

} // namespace Foam
