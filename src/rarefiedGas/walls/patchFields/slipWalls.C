// SPDX-License-Identifier: GPL-3.0-or-later

#include "slipWalls.H"
#include "meshChecks.H"
#include "temperatureJumpFvPatchScalarField.H"
#include "velocitySlipFvPatchVectorField.H"
#include "volFields.H"
#include "wallAccommodation.H"

namespace Foam
{

defineTypeNameAndDebug(slipWalls, 0);

namespace
{

using jumpField = temperatureJumpFvPatchScalarField;
using slipField = velocitySlipFvPatchVectorField;

template<class Type>
using hostField = GeometricField<Type, fvPatchField, volMesh>;

template<class Type>
const char* hostName()
{
    return pTraits<Type>::rank == 0 ? "T" : "U";
}

//- Null if the host has no such field
template<class Type>
const fvPatchField<Type>* hostPatch(const fvPatch& patch)
{
    const auto* field = patch.boundaryMesh().mesh().findObject<hostField<Type>>(
        hostName<Type>());
    return field ? &field->boundaryField()[patch.index()] : nullptr;
}

const jumpField* jumpOf(const fvPatch& patch)
{
    return dynamic_cast<const jumpField*>(hostPatch<scalar>(patch));
}

const slipField* slipOf(const fvPatch& patch)
{
    return dynamic_cast<const slipField*>(hostPatch<vector>(patch));
}

labelList slipPatches(const fvMesh& mesh)
{
    labelList patches;
    for (const fvPatch& patch : mesh.boundary())
    {
        if ((jumpOf(patch) || slipOf(patch)) && !isFaceless(patch.patch()))
        {
            patches.append(patch.index());
        }
    }
    return patches;
}

template<class Type>
bool isSolvedFor(const fvPatchField<Type>& field)
{
    const fvMesh& mesh = field.patch().boundaryMesh().mesh();
    return hostPatch<Type>(field.patch()) == &field
           && (mesh.foundObject<slipWalls>(slipWalls::typeName)
               || hostGas::hasThermo(mesh));
}

} // namespace

struct slipWalls::survey
{
    gasAtWalls gas;
    wallCoefficients coefficients;
    scalarField exponent;

    //- From the face to its cell's centre, and of the implicit part of the jump
    scalarField distance;
    scalarField jumpLength;

    //- What a wall adds to that by following the gas
    scalarField lossLength;

    scalarField T;
    vectorField U;
    vectorField uB;
    vectorField cellU;
};

slipWalls::slipWalls(const fvMesh& mesh)
    : regIOobject(IOobject(typeName, mesh.time().constant(), mesh)),
      mesh_(mesh), model_(kgfProperties::ifPresent(mesh)),
      gas_(hostGas::New(mesh, model_.allTerms)), patches_(slipPatches(mesh)),
      geometry_(mesh, patches_, wallSurface::ownFaces),
      theory_(gas_->molecules()), laggedJump_(geometry_.normals().size(), 0)
{
    Info << "Slip and jump take the mean free path from " << gas_->source()
         << nl;
    const dictionary conditions = wallAccommodation::conditionsOf(mesh);
    for (const label patchi : patches_)
    {
        const fvPatch& patch = mesh.boundary()[patchi];
        if (jumpOf(patch) && !jumpOf(patch)->exchange().massKeyword().empty())
        {
            FatalErrorInFunction
                << "Patch " << patch.name() << " of "
                << jumpOf(patch)->internalField().objectPath() << " has '"
                << jumpOf(patch)->exchange().massKeyword() << "', but under"
                << " OpenFOAM's solvers no mass passes a wall." << nl
                << "Use boltzmannFoam, or remove that entry."
                << exit(FatalError);
        }
        const wallLaw* ofT = jumpOf(patch) ? &jumpOf(patch)->law() : nullptr;
        const wallLaw* ofU = slipOf(patch) ? &slipOf(patch)->law() : nullptr;
        const wallAccommodation wall(
            patch, ofT ? *ofT : wallLaw(), ofU ? *ofU : wallLaw(), conditions);
        laws_.try_emplace(patchi, ofT, ofU, model_, wall.scattering, theory_);
        describe(patch);
    }
    Info << endl;
}

void slipWalls::describe(const fvPatch& patch) const
{
    Info << "    " << patch.name() << ':';
    if (const jumpField* jump = jumpOf(patch))
    {
        Info << (jump->isBody() ? " power"
                 : jump->givesHeatFlux()
                     ? " heat flux"
                     : " jump of order " + jump->law().order(model_))
                    .c_str();
        const scalar factor = gAverage(gas_->stateOn(patch).jumpFactor);
        if (factor != 1 && !jump->law().gives("d1"))
        {
            Info << " (d1 times " << factor << " for a molecular gas)";
        }
    }
    if (const slipField* slip = slipOf(patch))
    {
        Info << (jumpOf(patch) ? "," : "") << " slip of order "
             << slip->law().order(model_);
    }
    Info << nl;
    laws_.at(patch.index())
        .describe(
            patch.name(), gAverage(gas_->temperatureOn(patch))
                              / gas_->referenceTemperature());
}

scalarField slipWalls::balancedTemperature(
    const jumpField& wall, const scalarField& conductance)
{
    const fvPatch& patch = wall.patch();
    const scalarField flux(wall.heatFluxAt(mesh_.time().value()));
    const std::vector<heatLoss> losses = wall.lossesAt(mesh_.time().value());
    const scalarField cellT(wall.patchInternalField());
    const scalarField sink(cellT - on(patch, laggedJump_));
    if (wall.isBody())
    {
        const scalar T = bodies_[patch.index()].follow(
            patch.magSf(), flux, losses, conductance, sink, cellT);
        if (mesh_.time().writeTime())
        {
            Info << "Body " << patch.name() << " has the temperature " << T
                 << endl;
        }
        return scalarField(patch.size(), T);
    }
    scalarField T(patch.size());
    forAll(T, i)
    {
        T[i] =
            max(losses[i].balance(flux[i], conductance[i], sink[i]),
                0.01 * cellT[i]);
    }
    return T;
}

void slipWalls::addTemperature(
    survey& all, const fvPatch& patch, const hostGas::state& gas,
    const scalarField& length)
{
    const scalarField T(gas_->temperatureOn(patch));
    const scalarField reach(1 / patch.deltaCoeffs() + length);
    const fvPatchScalarField* field = hostPatch<scalar>(patch);
    const scalarField cellT(field ? field->patchInternalField()() : T);
    const jumpField* jump = jumpOf(patch);

    // dT/dn does not depend on the face's last value, which could feed back
    scalarField TB(T);
    scalarField lossLength(T.size(), 0);
    if (jump && jump->givesGradient())
    {
        const scalarField dTdn(
            -jump->heatFlux().now(patch) / max(gas.conductivity, ROOTVSMALL));
        TB = max(cellT - reach * dTdn, 0.01 * cellT);
        all.gas.dTdn.append(dTdn);
    }
    else
    {
        TB = !jump ? T
             : jump->givesHeatFlux()
                 ? balancedTemperature(*jump, gas.conductivity / reach)
                 : jump->TwallNow();
        all.gas.dTdn.append((cellT - TB) / reach);
    }
    if (jump && !jump->isBody())
    {
        const std::vector<heatLoss> losses =
            jump->lossesAt(mesh_.time().value());
        for (label i = 0; i < label(losses.size()); ++i)
        {
            lossLength[i] =
                gas.conductivity[i] / max(losses[i].slope(TB[i]), ROOTVSMALL);
        }
    }
    all.lossLength.append(lossLength);
    all.gas.TB.append(TB);
    all.T.append(T);
}

void slipWalls::addPatch(survey& all, const fvPatch& patch)
{
    const hostGas::state gas = gas_->stateOn(patch);
    const jumpField* jump = jumpOf(patch);
    const slipField* slip = slipOf(patch);
    const bool givesD1 =
        model_.given.found("d1") || (jump && jump->law().gives("d1"));
    const scalarField T(
        gas_->temperatureOn(patch) / gas_->referenceTemperature());

    const scalarField kappaMean(on(patch, geometry_.meanCurvature()));
    scalarField length(patch.size());
    forAll(patch, face)
    {
        slipCoefficients& c =
            all.coefficients.emplace_back(laws_.at(patch.index()).at(T[face]));
        c.d1 *= givesD1 ? 1 : gas.jumpFactor[face];

        // All that goes as dT/dn, unless a tight hollow makes it unstable
        const scalar e = gas.freePath[face];
        length[face] =
            e * max(c.d1 + e * kappaMean[face] * (c.d5 - 2 * c.d3), c.d1 / 2);
    }
    addTemperature(all, patch, gas, length);

    all.gas.freePath.append(gas.freePath);
    all.gas.creepFactor.append(gas.creepFactor);
    all.exponent.append(gas.exponent);
    all.distance.append(1 / patch.deltaCoeffs());
    all.jumpLength.append(length);

    const vectorField rest(patch.size(), Zero);
    const fvPatchVectorField* U = hostPatch<vector>(patch);
    all.U.append(U ? vectorField(*U) : rest);
    all.cellU.append(U ? U->patchInternalField()() : rest);
    all.uB.append(slip ? slip->UwallNow() : rest);
}

void slipWalls::relateSlips(const survey& all, const vectorField& slip)
{
    const vectorField& n = geometry_.normals();
    const vectorField start(tangential(all.cellU, n));
    const vectorField mismatch(tangential(all.uB, n) + slip - start);

    slips_.share.resize(n.size());
    slips_.offset.resize(n.size());
    forAll(n, face)
    {
        // One step of Newton's method from the cell's value, which is exact
        const scalar length =
            -all.coefficients[face].k0 * all.gas.freePath[face];
        const scalar pull = length / all.distance[face];
        const tensor along(symmTensor::I - sqr(n[face]));
        const tensor response =
            inv((1 + pull) * tensor::I
                + length * (along & geometry_.curvature()[face] & along))
            & along;
        slips_.share[face] = pull * response;
        slips_.offset[face] = start[face] + (response & mismatch[face])
                              - (slips_.share[face] & all.cellU[face]);
    }
}

void slipWalls::warnIfRarefied(const scalarField& freePath)
{
    constexpr scalar mostKn = 0.15;

    scalar area = 0;
    for (const label patchi : patches_)
    {
        area += gSum(mesh_.boundary()[patchi].magSf());
    }
    const scalar gap = 2 * gSum(mesh_.cellVolumes()) / max(area, VSMALL);
    const scalar Kn =
        2 / std::sqrt(M_PI)
        * gMax(freePath * max(mag(geometry_.curvature()), 1 / gap));
    if (Kn > mostKn)
    {
        WarningInFunction
            << "The local Knudsen number, by the walls' curvature or the gap"
            << " between them, reaches " << Kn << '.' << nl
            << "    Slip and jump hold up to about 0.1: use boltzmannFoam."
            << nl << endl;
        hasWarned_ = true;
    }
}

void slipWalls::update()
{
    if (mesh_.changing())
    {
        FatalErrorInFunction
            << "The mesh moves or changes, which temperatureJump and"
            << " velocitySlip cannot follow." << nl
            << "Use staticFvMesh in constant/dynamicMeshDict, and slide or spin"
            << " a wall by its Uwall." << exit(FatalError);
    }

    survey all;
    for (const label patchi : patches_)
    {
        addPatch(all, mesh_.boundary()[patchi]);
    }
    gasAtWalls& gas = all.gas;
    gas.gradTB = geometry_.gradient(gas.TB);
    gas.gradCurved =
        model_.curvatureSlipUsesGas ? geometry_.gradient(all.T) : gas.gradTB;
    gas.shear = wallShear(
        geometry_, tangential(all.cellU, geometry_.normals()),
        vectorField(all.U.size(), Zero));
    const wallTerms terms = wallTerms::of(
        geometry_, gas,
        {geometry_, gas, all.U, all.exponent, model_.allTerms.gamma2});

    laggedJump_ = terms.jump(all.coefficients) - all.jumpLength * gas.dTdn;
    jumps_ = {
        scalarField(gas.TB + laggedJump_),
        scalarField(all.jumpLength + all.lossLength), gas.dTdn};
    forAll(gas.TB, face)
    {
        // Where the wall follows the gas, the relation is about the present
        // flux
        if (all.lossLength[face] > 0)
        {
            jumps_.dTdn[face] -=
                laggedJump_[face] / (all.distance[face] + all.jumpLength[face]);
            jumps_.target[face] += all.jumpLength[face] * jumps_.dTdn[face];
        }
    }
    relateSlips(all, terms.slip(all.coefficients));

    // The first iterations may be far from the pressure of the result
    if (!hasWarned_ && mesh_.time().writeTime())
    {
        warnIfRarefied(gas.freePath);
    }
}

template<class Type>
Field<Type> slipWalls::on(const fvPatch& patch, const Field<Type>& all) const
{
    label first = 0;
    for (const label patchi : patches_)
    {
        first += patchi < patch.index() ? mesh_.boundary()[patchi].size() : 0;
    }
    return Field<Type>(SubList<Type>(all, patch.size(), first));
}

template<class Type>
const slipWalls& slipWalls::of(const fvPatchField<Type>& field)
{
    const fvPatch& patch = field.patch();
    const fvMesh& mesh = patch.boundaryMesh().mesh();
    if (hostPatch<Type>(patch) != &field)
    {
        FatalErrorInFunction
            << "Patch " << patch.name() << " of "
            << field.internalField().objectPath() << " has the type "
            << field.type() << ", which is for the field " << hostName<Type>()
            << " alone." << nl << "Use fixedValue there." << exit(FatalError);
    }

    // The host may have messages of its processor patches under way
    const int hostTag = UPstream::msgType()++;
    if (!mesh.foundObject<slipWalls>(typeName))
    {
        regIOobject::store(new slipWalls(mesh));
    }

    bool isFirst = true;
    for (label earlier = 0; earlier < patch.index(); ++earlier)
    {
        const fvPatch& other = mesh.boundary()[earlier];
        isFirst = isFirst
                  && !(
                      pTraits<Type>::rank == 0 ? jumpOf(other) != nullptr
                                               : slipOf(other) != nullptr);
    }
    auto& walls = mesh.lookupObjectRef<slipWalls>(typeName);
    if (isFirst || !walls.isUpdated_)
    {
        walls.update();
        walls.isUpdated_ = true;
    }
    UPstream::msgType() = hostTag;
    return walls;
}

bool slipWalls::applyTo(const fvPatchScalarField& T)
{
    return isSolvedFor(T);
}

bool slipWalls::applyTo(const fvPatchVectorField& U)
{
    return isSolvedFor(U);
}

slipWalls::jumpRelation slipWalls::jumpOn(const fvPatchScalarField& T)
{
    const slipWalls& walls = of(T);
    const jumpRelation& all = walls.jumps_;
    return {
        walls.on(T.patch(), all.target), walls.on(T.patch(), all.length),
        walls.on(T.patch(), all.dTdn)};
}

slipWalls::slipRelation slipWalls::slipOn(const fvPatchVectorField& U)
{
    const slipWalls& walls = of(U);
    return {
        walls.on(U.patch(), walls.slips_.share),
        walls.on(U.patch(), walls.slips_.offset)};
}

} // namespace Foam
