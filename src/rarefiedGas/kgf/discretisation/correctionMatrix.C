// SPDX-License-Identifier: GPL-3.0-or-later

#include "correctionMatrix.H"
#include "lduMatrix.H"
#include "volFields.H"

#include <utility>

namespace Foam
{
namespace
{

//- With fewer cells than this on some rank, GAMG may find no coarse level
constexpr label fewestCellsForMultigrid = 100;

} // namespace

struct correctionMatrix::system
{
    word fieldName;
    dictionary controls;

    //- Lends its coupled patches to the matrix
    volScalarField coupling;
    lduInterfaceFieldPtrsList interfaces;

    lduMatrix matrix;
    FieldField<Field, scalar> onOwner;
    FieldField<Field, scalar> onNeighbour;
    autoPtr<lduMatrix::solver> solver;

    system(const fvMesh& mesh, const word& name)
        : fieldName(name), controls(mesh.solverDict(name)),
          coupling(
              IOobject(
                  name + "Correction", mesh.time().timeName(), mesh,
                  IOobject::NO_READ, IOobject::NO_WRITE, false),
              mesh, dimensionedScalar(dimless, Zero)),
          interfaces(coupling.boundaryField().scalarInterfaces()), matrix(mesh),
          onOwner(mesh.boundary().size()), onNeighbour(mesh.boundary().size())
    {
        for (const fvPatch& patch : mesh.boundary())
        {
            const label size = patch.size();
            onOwner.set(patch.index(), new scalarField(size, 0));
            onNeighbour.set(patch.index(), new scalarField(size, 0));
        }
        // A rough correction now is better than a thousand sweeps
        controls.set("maxIter", controls.getOrDefault<label>("maxIter", 100));
        if (controls.get<word>("solver") == "GAMG"
            && returnReduce(mesh.nCells(), minOp<label>())
                   < fewestCellsForMultigrid)
        {
            controls.set("solver", word("PBiCGStab"));
            controls.set("preconditioner", word(name == "p" ? "DIC" : "DILU"));
        }
    }
};

correctionMatrix::correctionMatrix(
    const cellLinks& links, const word& fieldName)
    : links_(links), system_(std::make_unique<system>(links.mesh(), fieldName))
{
}

correctionMatrix::~correctionMatrix() = default;

const scalarField& correctionMatrix::upper() const
{
    return std::as_const(system_->matrix).upper();
}

const scalarField& correctionMatrix::lower() const
{
    return std::as_const(system_->matrix).lower();
}

void correctionMatrix::assemble(
    const scalarField& conductance, const scalarField& flux)
{
    const auto pull = [&](const label link, const scalar way) {
        return conductance[link]
               + (flux.empty() ? 0 : max(way * flux[link], 0));
    };

    diagonal_ = scalarField(links_.nCells(), 0);
    scalarField& onOwner = system_->matrix.upper();
    scalarField& onNeighbour = flux.empty() ? onOwner : system_->matrix.lower();
    forAll(onOwner, link)
    {
        onOwner[link] = -pull(link, -1);
        onNeighbour[link] = -pull(link, 1);
        diagonal_[links_.owner()[link]] -= onOwner[link];
        diagonal_[links_.neighbour()[link]] -= onNeighbour[link];
    }

    ofImages_.resize(links_.nInterior() - links_.nInternal());
    forAll(ofImages_, i)
    {
        ofImages_[i] = pull(links_.nInternal() + i, -1);
    }
    for (const fvPatch& patch : links_.mesh().boundary())
    {
        for (label i = 0; patch.coupled() && i < patch.size(); ++i)
        {
            const label link = links_.patchStart(patch.index()) + i;
            diagonal_[links_.owner()[link]] += pull(link, -1);
            system_->onOwner[patch.index()][i] = pull(link, -1);
            system_->onNeighbour[patch.index()][i] = pull(link, 1);
        }
    }
}

void correctionMatrix::setBoundaryDiagonal(const scalarField& extra)
{
    system& s = *system_;
    s.matrix.diag() = diagonal_ + extra;
    s.solver = lduMatrix::solver::New(
        s.fieldName, s.matrix, s.onOwner, s.onNeighbour, s.interfaces,
        s.controls);
}

scalarField correctionMatrix::solve(const scalarField& residual)
{
    // The solvers hold absolute thresholds, so they get a source of size 1
    scalarField correction(links_.nCells(), 0);
    const scalar size = gSumMag(residual);
    if (size > ROOTVSMALL)
    {
        nIterations_ +=
            system_->solver->solve(correction, scalarField(residual / size))
                .nIterations();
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
