// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfFields.H"
#include "boundaryLoads.H"
#include "massFluxField.H"
#include "meshChecks.H"
#include "openingFvPatchField.H"
#include "stockOpenings.H"
#include "temperatureJumpFvPatchScalarField.H"
#include "totalMassFlux.H"
#include "volFields.H"

namespace Foam
{
namespace
{

template<class Type>
using volField = GeometricField<Type, fvPatchField, volMesh>;

template<class Type>
volField<Type>&
readField(const fvMesh& mesh, const word& name, const dimensionSet& dimensions)
{
    auto& field = regIOobject::store(new volField<Type>(
        IOobject(
            name, mesh.time().timeName(), mesh, IOobject::MUST_READ,
            IOobject::AUTO_WRITE),
        mesh, solverFieldFile(mesh, name, volField<Type>::typeName)));
    if (field.dimensions() != dimensions)
    {
        FatalErrorInFunction
            << field.objectPath() << " has the dimensions "
            << field.dimensions() << ", but constant/gasProperties describes "
            << (dimensions.dimensionless() ? "a dimensionless" : "an SI")
            << " case." << nl << "Write 'dimensions " << dimensions
            << ";' there, or change gasProperties." << exit(FatalError);
    }
    return field;
}

//- Leaves only types that need nothing of OpenFOAM's own solvers
template<class Type>
void makePlain(const fvPatch& patch, const word& name)
{
    auto& patches = patch.boundaryMesh()
                        .mesh()
                        .lookupObjectRef<volField<Type>>(name)
                        .boundaryFieldRef();
    const fvPatchField<Type>& given = patches[patch.index()];
    if (given.type() != "fixedValue" && given.type() != "zeroGradient")
    {
        patches.set(patch.index(), new openingFvPatchField<Type>(given));
    }
}

scalarField onMeshFaces(const cellLinks& links, const scalarField& onLinks)
{
    scalarField onFaces(SubList<scalar>(onLinks, links.nInternal()));
    onFaces.resize(links.mesh().nFaces(), 0);
    for (const fvPatch& patch : links.mesh().boundary())
    {
        forAll(patch, i)
        {
            onFaces[patch.start() + i] =
                onLinks[links.patchStart(patch.index()) + i];
        }
    }
    return onFaces;
}

//- p0 + k^2 p2, where p2 is what pDagger holds beside the thermal stress
scalarField fluidPressure(
    const kgfProblem& problem, const kgfState& state,
    const scalarField& pDagger)
{
    const slipCoefficients& c = problem.model.coefficients;
    const cellLinks& links = problem.links;
    const gasTransport& gas = problem.transport;
    const scalarField& T = state.T;
    const vectorField gradT(state.gradT());

    // div(Gamma3 grad(T)), by the energy equation
    const scalarField spreading(
        c.gamma3 * gas(&gasTransport::Gamma3, T) / T
        * ((state.u & gradT) / (problem.diffusivity() * state.thetaPerT)
           + (gas.exponent(&gasTransport::Gamma3, T)
              - gas.exponent(&gasTransport::conductivity, T))
                 * magSqr(gradT)));
    scalarField p2(
        (pDagger - 2.0 / 3 * spreading
         + c.gamma7 / 6 * gas(&gasTransport::Gamma7, T) * magSqr(gradT))
        / state.p0);
    if (!problem.boundaries.fixesPressureLevel)
    {
        p2 -= gSum(links.volume() * SubField<scalar>(p2, links.nCells()))
              / links.totalVolume();
    }
    return scalarField(state.p0 + sqr(problem.gas.k()) * p2);
}

//- Gives a closed domain its mass, with that of the Knudsen layers. p0 is
//  of the leading order, so this settles the rest of the pressure's level.
scalarField withWholeMass(
    const kgfProblem& problem, const scalarField& T, const scalarField& rho)
{
    if (problem.boundaries.openPressure > 0 || problem.gas.fixesPressure())
    {
        return rho;
    }
    const cellLinks& links = problem.links;
    const auto total = [&](const scalarField& x)
    { return gSum(links.volume() * SubField<scalar>(x, links.nCells())); };
    const scalar missing =
        problem.gas.meanDensity() * links.totalVolume() - total(rho);
    return scalarField(rho + missing / total(1 / T) / T);
}

} // namespace

template<class Type>
auto& kgfFields::field(const word& name, const dimensionSet& dimensions) const
{
    if (!mesh_.foundObject<volField<Type>>(name))
    {
        regIOobject::store(new volField<Type>(
            IOobject(
                name, mesh_.time().timeName(), mesh_, IOobject::NO_READ,
                IOobject::AUTO_WRITE),
            mesh_, dimensioned<Type>(dimensions, Zero)));
    }
    return mesh_.lookupObjectRef<volField<Type>>(name);
}

template<class Type>
void kgfFields::store(
    const cellLinks& links, const word& name, const dimensionedScalar& scale,
    const Field<Type>& nodes) const
{
    volField<Type>& stored = field<Type>(name, scale.dimensions());
    stored.primitiveFieldRef() =
        scale.value() * SubField<Type>(nodes, links.nCells());
    stored.correctBoundaryConditions();

    for (fvPatchField<Type>& patch : stored.boundaryFieldRef())
    {
        // The values that a case fixes on its open patches stay as they are
        const label start = links.patchStart(patch.patch().index());
        if (start >= links.nInterior() && patch.type() != "fixedValue")
        {
            forAll(patch, i)
            {
                patch[i] = scale.value() * nodes[links.neighbour()[start + i]];
            }
        }
    }
}

kgfFields::kgfFields(const fvMesh& mesh, const gasProperties& gas)
    : mesh_(mesh), gas_(gas)
{
    requireKnownPatches(mesh);
    volScalarField& T =
        readField<scalar>(mesh, "T", gas.temperatureScale().dimensions());
    temperatureJumpFvPatchScalarField::adoptAdiabaticWalls(
        T, readField<vector>(mesh, "U", gas.velocityScale().dimensions()));

    if (kgfBoundaries::hasOpenPatches(T))
    {
        readField<scalar>(mesh, "p", gas.pressureScale().dimensions());
    }
    for (const fvPatch& patch : mesh.boundary())
    {
        if (kgfBoundaries::isOpen(T.boundaryField()[patch.index()]))
        {
            makePlain<scalar>(patch, "T");
            makePlain<vector>(patch, "U");
            makePlain<scalar>(patch, "p");
        }
    }
}

kgfBoundaries kgfFields::boundaries() const
{
    return {
        mesh_.lookupObject<volScalarField>("T"),
        mesh_.lookupObject<volVectorField>("U"),
        field<scalar>("p", gas_.pressureScale().dimensions()), gas_};
}

vectorField kgfFields::velocity() const
{
    const volVectorField& given = mesh_.lookupObject<volVectorField>("U");
    vectorField U(given.primitiveField() / gas_.velocityScale().value());
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (mesh_.solutionD()[i] < 0)
        {
            if (gMax(mag(U.component(i))) > 1e-10)
            {
                WarningInFunction
                    << "The internalField of " << given.objectPath() << " has a"
                    << " component along " << vector::componentNames[i]
                    << ", the mesh's empty direction. It is left out." << nl
                    << endl;
            }
            U.replace(i, scalar(0));
        }
    }
    return U;
}

scalar kgfFields::lowest(const word& name) const
{
    return min(mesh_.lookupObject<volScalarField>(name)).value();
}

void kgfFields::update(const kgfProblem& problem, const kgfFlow& flow)
{
    const cellLinks& links = problem.links;
    const kgfState& state = flow.state();
    const scalar k = gas_.k();
    const scalar p0 = state.p0;
    if (!layer_
        || ((problem.boundaries.hasHeatFluxWalls || problem.hasComputedSlip())
            && !layer_->suits(state)))
    {
        layer_ = std::make_unique<knudsenLayer>(problem, p0, state.layerT);
    }

    const knudsenLayer::correction layer = (*layer_)(state, flow.walls());
    const boundaryLoads loads(problem, flow.walls(), state);
    const scalarField T(state.T + layer.T);
    const vectorField u(state.u + layer.u);
    const scalarField rho(withWholeMass(
        problem, state.T,
        fluidPressure(problem, state, loads.pDagger) / state.T + layer.rho));

    const scalarField heat(
        loads.heatFlux + pressureDrivenHeatFlux(problem, state));
    vectorField traction(sqr(k) / p0 * loads.traction);
    for (label link = links.nInterior(); link < links.size(); ++link)
    {
        const vector& area = links.area()[link];
        traction[links.neighbour()[link]] += p0 * area / mag(area);
    }

    const dimensionedScalar speed = gas_.velocityScale();
    store<scalar>(links, "T", gas_.temperatureScale(), T);
    store<vector>(links, "U", speed * k / p0, u);
    store<scalar>(links, "rho", gas_.densityScale(), rho);
    store<scalar>(links, "p", gas_.pressureScale(), rho * T);
    store<scalar>(links, "TH", gas_.temperatureScale(), state.T);
    store<vector>(links, "UH", speed * k / p0, state.u);
    store<scalar>(links, "wallHeatFlux", gas_.heatFluxScale() * k, heat);
    store<vector>(links, "wallTraction", gas_.pressureScale(), traction);
    store<scalar>(
        links, "boundaryMassFlux", gas_.densityScale() * speed * k,
        loads.massFlux + layerMassFlux(problem, state, layer));

    storeMassFlux(
        mesh_, gas_,
        onMeshFaces(links, k * totalMassFlux(problem, state, layer)));
    if (problem.boundaries.hasHeatFluxWalls)
    {
        scalarField TB(links.nNodes(), 0);
        forAll(state.wallT, face)
        {
            TB[links.neighbour()[links.wallLink(face)]] = state.wallT[face];
        }
        store<scalar>(links, "wallTemperature", gas_.temperatureScale(), TB);
    }

    // For the function objects, on patches that have gas on both sides
    store<vector>(
        links, "heatFlux", gas_.heatFluxScale() * k, loads.conduction);
    store<symmTensor>(
        links, "stress", gas_.pressureScale(),
        p0 * symmTensor::I + sqr(k) / p0 * loads.stress);
    field<vector>("heatFlux", dimless).writeOpt() = IOobject::NO_WRITE;
    field<symmTensor>("stress", dimless).writeOpt() = IOobject::NO_WRITE;

    if (!gas_.isSI())
    {
        const dimensionedScalar one("one", dimless, 1);
        store<vector>(links, "UbyK", one / p0, u);
        store<vector>(links, "UHbyK", one / p0, state.u);
        store<scalar>(links, "pDagger", one, loads.pDagger);
        store<scalar>(links, "scaledHeatFlux", one, heat);
        store<vector>(links, "scaledTraction", one, loads.traction);
    }
}

} // namespace Foam
