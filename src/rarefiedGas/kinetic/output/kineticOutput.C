// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticOutput.H"
#include "massFluxField.H"
#include "molecularModel.H"

namespace Foam
{
namespace
{

template<class Type>
using cellField = GeometricField<Type, fvPatchField, volMesh>;

IOobject resultFile(const word& name, const fvMesh& mesh)
{
    return {
        name, mesh.time().timeName(), mesh, IOobject::NO_READ,
        IOobject::AUTO_WRITE};
}

template<class Type>
dimensioned<Type> zeroLike(const dimensionedScalar& scale)
{
    return dimensioned<Type>(scale.dimensions(), Zero);
}

} // namespace
} // namespace Foam

Foam::kineticOutput::kineticOutput(kineticInput& input)
    : input_(input), rho_(
                         resultFile("rho", input.T().mesh()), input.T().mesh(),
                         zeroLike<scalar>(input.gas().densityScale())),
      p_(resultFile("p", rho_.mesh()), rho_.mesh(),
         zeroLike<scalar>(input.gas().pressureScale())),
      stress_(
          resultFile("stress", rho_.mesh()), rho_.mesh(),
          zeroLike<symmTensor>(input.gas().pressureScale())),
      heatFlux_(
          resultFile("heatFlux", rho_.mesh()), rho_.mesh(),
          zeroLike<vector>(input.gas().heatFluxScale())),
      wallHeatFlux_(
          resultFile("wallHeatFlux", rho_.mesh()), rho_.mesh(),
          zeroLike<scalar>(input.gas().heatFluxScale())),
      wallTraction_(
          resultFile("wallTraction", rho_.mesh()), rho_.mesh(),
          zeroLike<vector>(input.gas().pressureScale())),
      boundaryMassFlux_(
          resultFile("boundaryMassFlux", rho_.mesh()), rho_.mesh(),
          zeroLike<scalar>(
              input.gas().densityScale() * input.gas().velocityScale()))
{
    const auto temperature = [&](const word& name)
    {
        return new volScalarField(
            resultFile(name, rho_.mesh()), rho_.mesh(),
            zeroLike<scalar>(input.gas().temperatureScale()));
    };
    if (input.gas().molecules().isDiatomic())
    {
        translationalT_.reset(temperature("translationalT"));
        rotationalT_.reset(temperature("rotationalT"));
    }
    for (const auto& patch : input.cells().patches())
    {
        if (patch.kind == patchKind::physical
            && !input.boundaries()[patch.index].isWall)
        {
            p_.boundaryFieldRef().set(
                patch.index, input.p()->boundaryField()[patch.index].clone(p_));
        }
        if (input.boundaries()[patch.index].givesHeatFlux()
            && !wallTemperature_.valid())
        {
            wallTemperature_.reset(temperature("wallTemperature"));
        }
    }
}

void Foam::kineticOutput::setTemperatures(const flowMoments& moments)
{
    const scalar scale = input_.gas().temperatureScale().value();
    for (const auto& [field, value] :
         {std::pair(translationalT_.get(), &gasState::T),
          std::pair(rotationalT_.get(), &gasState::Trot)})
    {
        forAll(*field, cell)
        {
            (*field)[cell] = scale * gasState(moments.cells[cell]).*value;
        }
        field->correctBoundaryConditions();
        for (const auto& patch : input_.cells().patches())
        {
            for (int i = 0; patch.kind == patchKind::physical && i < patch.size;
                 ++i)
            {
                field->boundaryFieldRef()[patch.index][i] =
                    scale * gasState(moments.faces[patch.start + i]).*value;
            }
        }
    }
}

void Foam::kineticOutput::setMassFlux(const flowMoments& moments) const
{
    const std::vector<scalar>& massFlows = moments.massFlows;
    const transportMesh& cells = input_.cells();
    const fvMesh& mesh = cells.mesh();
    const std::vector<int>& firstSide = cells.stencil().firstSide;
    scalarField onFaces(mesh.nFaces(), 0);
    for (int cell = 0; !massFlows.empty() && cell < cells.nCells(); ++cell)
    {
        for (int side = firstSide[cell]; side < firstSide[cell + 1]; ++side)
        {
            if (mesh.faceOwner()[cells.meshFace(side)] == cell)
            {
                onFaces[cells.meshFace(side)] = massFlows[side];
            }
        }
    }
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        // Swirl through the cyclic sides of a wedge
        const bool isSide =
            patch.coupled() && cells.thin().isLeftOut(patch.index());
        for (label i = 0; isSide && i < patch.size(); ++i)
        {
            const direction d = cells.wedge().azimuthal;
            const vector& area = mesh.faceAreas()[patch.start() + i];
            onFaces[patch.start() + i] =
                moments.cells[patch.faceCells()[i]][monomial::x + d]
                * sign(area[d]) * mag(area);
        }
    }
    storeMassFlux(mesh, input_.gas(), onFaces);
}

void Foam::kineticOutput::set(const flowMoments& moments)
{
    const gasProperties& gas = input_.gas();
    const scalar temperature = gas.temperatureScale().value();
    const scalar velocity = gas.velocityScale().value();
    const scalar pressure = gas.pressureScale().value();
    const scalar density = gas.densityScale().value();
    volScalarField& T = input_.T();
    volVectorField& U = input_.U();

    forAll(T, cell)
    {
        const gasState state(moments.cells[cell]);
        T[cell] = temperature * state.overallT();
        U[cell] =
            velocity
            * (moments.velocities.empty() ? state.U : moments.velocities[cell]);
        rho_[cell] = density * state.rho;
        p_[cell] = pressure * state.p();
        stress_[cell] = pressure * state.stress;
        heatFlux_[cell] = pressure * velocity * state.wholeHeatFlux();
    }
    T.correctBoundaryConditions();
    U.correctBoundaryConditions();
    rho_.correctBoundaryConditions();
    p_.correctBoundaryConditions();
    stress_.correctBoundaryConditions();
    heatFlux_.correctBoundaryConditions();
    setMassFlux(moments);
    if (rotationalT_.valid())
    {
        setTemperatures(moments);
    }

    for (const auto& patch : input_.cells().patches())
    {
        if (patch.kind == patchKind::physical)
        {
            setPatch(patch, moments);
        }
    }
}

void Foam::kineticOutput::setPatch(
    const transportMesh::boundaryPatch& patch, const flowMoments& moments)
{
    const gasProperties& gas = input_.gas();
    const scalar velocity = gas.velocityScale().value();
    const scalar pressure = gas.pressureScale().value();
    const scalar density = gas.densityScale().value();
    const boundaryData& data = input_.boundaries()[patch.index];
    const auto on = [&patch](auto& field) -> auto&
    {
        return field.boundaryFieldRef()[patch.index];
    };

    for (int i = 0; i < patch.size; ++i)
    {
        const monomialList& m = moments.faces[patch.start + i];
        const gasState state(m);

        on(input_.T())[i] = gas.temperatureScale().value() * state.overallT();
        on(input_.U())[i] = velocity * state.U;
        on(p_)[i] = pressure * state.p();
        on(rho_)[i] = density * state.rho;
        on(stress_)[i] = pressure * state.stress;
        on(heatFlux_)[i] = pressure * velocity * state.wholeHeatFlux();

        const vector& area = input_.cells().boundaryArea(patch.start + i);
        const vector out = area / mag(area);
        on(wallTraction_)[i] = pressure * (state.momentumFlux() & out);
        on(boundaryMassFlux_)[i] =
            density * velocity * state.rho * (state.U & out);

        if (wallTemperature_.valid() && !moments.wallT.empty())
        {
            on(wallTemperature_())[i] =
                gas.temperatureScale().value() * moments.wallT[patch.start + i];
        }

        // A wall receives the flux of energy less the work done on it
        on(wallHeatFlux_)[i] =
            pressure * velocity
            * (data.isWall
                   ? (energyFlux(m) & out) - moments.wallWork[patch.start + i]
                   : state.wholeHeatFlux() & out);
    }
}

void Foam::kineticOutput::summarise() const
{
    const scalarField& T = input_.T();
    Info << "    T from " << gMin(T) << " to " << gMax(T) << ", p from "
         << gMin(p_.primitiveField()) << " to " << gMax(p_.primitiveField())
         << ", |U| up to " << gMax(mag(input_.U().primitiveField())()) << nl;

    for (const auto& patch : input_.cells().patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        const scalarField& areas = rho_.mesh().boundary()[patch.index].magSf();
        const auto total = [&](const auto& field)
        { return gSum((areas * field.boundaryField()[patch.index])()); };

        const boundaryData& data = input_.boundaries()[patch.index];
        Info << "    " << data.name;
        if (data.isWall)
        {
            Info << " receives the heat " << total(wallHeatFlux_)
                 << " and the force " << total(wallTraction_) << nl;
        }
        else
        {
            Info << " lets out the mass " << total(boundaryMassFlux_) << nl;
        }
    }
}
