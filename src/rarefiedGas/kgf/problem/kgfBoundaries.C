// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfBoundaries.H"
#include "gasProperties.H"
#include "meshChecks.H"
#include "openingFvPatchField.H"
#include "volFields.H"
#include "wallAccommodation.H"
#include "wallPatches.H"

namespace Foam
{
namespace
{

//- What an open patch gives, in the case's units
struct openPatch
{
    const openingFvPatchField<scalar> T;
    const openingFvPatchField<vector> U;
    const openingFvPatchField<scalar> p;

    openPatch(
        const fvPatchScalarField& onT, const fvPatchVectorField& onU,
        const fvPatchScalarField& onP)
        : T(onT), U(onU), p(onP)
    {
        const char* fault =
            U.isGiven() && !T.isGiven() ? "fixes U but not T. Fix T too."
            : !U.isGiven() && !p.isGiven()
                ? "fixes neither U nor p. Fix p: a slow "
                  "flow depends on the pressure behind it."
            : gMin(T.given().values()) <= 0 ? "has a T that is not above zero. "
                                              "Give the absolute temperature."
            : p.isGiven() && gMin(p.given().values()) <= 0
                ? "has a p that is not above zero. Give the absolute pressure; "
                  "for "
                  "a vacuum use boltzmannFoam."
                : nullptr;
        if (fault)
        {
            FatalErrorInFunction << "In " << onT.internalField().path()
                                 << ", the open patch " << onT.patch().name()
                                 << ' ' << fault << exit(FatalError);
        }
    }

    const char* meaning() const
    {
        return U.isGiven()   ? "an opening of given velocity"
               : p.isTotal() ? "an opening of given total pressure"
                             : "an opening of given static pressure";
    }
};

//- Flow that is prescribed everywhere must also balance
void checkPrescribedFlow(
    const labelList& patches, const volScalarField& T, const volVectorField& U,
    const volScalarField& p)
{
    scalar net = 0, gross = 0, lowest = GREAT, highest = 0;
    for (const label patchi : patches)
    {
        const openPatch open(
            T.boundaryField()[patchi], U.boundaryField()[patchi],
            p.boundaryField()[patchi]);
        const scalarField flux(
            (open.U.given().values() & U.mesh().boundary()[patchi].Sf())
            / open.T.given().values());
        net += gSum(flux);
        gross += gSumMag(flux);
        if (open.p.isGiven())
        {
            lowest = min(lowest, gMin(open.p.given().values()));
            highest = max(highest, gMax(open.p.given().values()));
        }
    }
    if (mag(net) > 1e-3 * gross || highest > lowest * (1 + 1e-12))
    {
        FatalErrorInFunction
            << U.objectPath() << " fixes the velocity on every open patch, but "
            << (highest > lowest ? "their pressures differ."
                                 : "the mass flows do not balance.")
            << nl << "Make U zeroGradient where the pressure drives the gas or"
            << " lets it out." << exit(FatalError);
    }
}

//- Motion or a force that the mesh or the theory has no room for
void checkDrivers(
    const fvMesh& mesh, const gasProperties& gas, const kgfBoundaries& b)
{
    const vector largest = returnReduce(
        max(max(max(cmptMag(b.wallU)), max(cmptMag(b.openU))), vector::zero),
        maxOp<vector>());
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (mesh.solutionD()[i] < 0
            && (largest[i] > 1e-6 * mag(largest) || gas.force()[i] != 0))
        {
            FatalErrorInFunction
                << "A boundary velocity or the force has a component along "
                << vector::componentNames[i] << ", the mesh's empty direction."
                << " Make that pair of patches cyclic." << exit(FatalError);
        }
    }

    if (gas.k() == 0
        && (mag(largest) > 0 || mag(gas.force()) > 0
            || gMax(b.openP) > gMin(b.openP)))
    {
        FatalErrorInFunction
            << "Kn is 0 in constant/gasProperties, but a moving boundary, a"
            << " force or a pressure difference drives the gas. Its Reynolds"
            << " number would be infinite: give Kn above zero."
            << exit(FatalError);
    }

    requireForceAlongMirrors(mesh, gas.force());
    requireForceAlongAxis(mesh, gas.force());
    requireOneRegion(mesh);
    if (returnReduce(mesh.nCells() == 0, orOp<bool>()))
    {
        FatalErrorInFunction
            << "A rank has no cells, which snitSimpleFoam cannot work with."
            << nl
            << "Lower numberOfSubdomains, or change the method, in "
               "system/decomposeParDict."
            << exit(FatalError);
    }
}

} // namespace

bool kgfBoundaries::isOpen(const fvPatchScalarField& T)
{
    return !isConstraint(T.patch().patch()) && !isFaceless(T.patch().patch())
           && !isWallPatch(T);
}

bool kgfBoundaries::hasOpenPatches(const volScalarField& T)
{
    bool hasOne = false;
    for (const fvPatchScalarField& patch : T.boundaryField())
    {
        hasOne = hasOne || isOpen(patch);
    }
    return hasOne;
}

void kgfBoundaries::addWall(
    const fvPatchScalarField& T, const fvPatchVectorField& U,
    const gasProperties& gas)
{
    const auto& onT = onWall(T);
    const auto& onU = onWall(U);
    const scalarField temperature(onT.Twall() / gas.temperatureScale().value());
    const scalarField flux(
        onT.heatFlux().values() / gas.heatFluxScale().value());
    if (gas.k() == 0 && gMax(mag(flux)) > 0)
    {
        FatalErrorInFunction << "Patch " << T.patch().name() << " of "
                             << T.internalField().objectPath()
                             << " has a heatFlux, but at Kn 0"
                             << " the gas conducts none." << nl
                             << "Give Kn above zero in constant/gasProperties."
                             << exit(FatalError);
    }

    wallPatches.append(T.patch().index());
    wallT.append(temperature);
    wallU.append(onU.Uwall() / gas.velocityScale().value());
    givesHeatFlux.resize(wallT.size(), onT.givesHeatFlux());
    wallHeatFlux.append(flux / max(gas.k(), ROOTVSMALL));
    laws.emplace_back(onT.law(), onU.law());
    hasHeatFluxWalls = hasHeatFluxWalls || onT.givesHeatFlux();
    if (!onT.givesHeatFlux())
    {
        lowestT = min(lowestT, gMin(temperature));
        highestT = max(highestT, gMax(temperature));
    }
}

kgfBoundaries::kgfBoundaries(
    const volScalarField& T, const volVectorField& U, const volScalarField& p,
    const gasProperties& gas)
{
    const fvMesh& mesh = T.mesh();
    const scalar Tscale = gas.temperatureScale().value();
    const scalar Uscale = gas.velocityScale().value();
    const scalar pScale = gas.pressureScale().value();

    const dictionary conditions = wallAccommodation::conditionsOf(mesh);
    scalar pressureArea = 0;
    lowestT = GREAT;
    highestT = 0;
    fixesPressureLevel = false;
    for (const fvPatch& patch : mesh.boundary())
    {
        const fvPatchScalarField& Tpatch = T.boundaryField()[patch.index()];
        const fvPatchVectorField& Upatch = U.boundaryField()[patch.index()];
        const fvPatchScalarField& pPatch = p.boundaryField()[patch.index()];
        if (isConstraint(patch.patch()) || isFaceless(patch.patch()))
        {
            continue;
        }
        const auto describe =
            [&](const std::string& meaning, const auto&... values)
        {
            Info << "Patch " << patch.name() << " is taken for "
                 << meaning.c_str() << nl;
            if (returnReduce((values.variesInTime() || ...), orOp<bool>()))
            {
                varying.append(patch.name());
            }
        };
        if (isWallPatch(Tpatch))
        {
            const auto& onT = onWall(Tpatch);
            const auto& onU = onWall(Upatch);
            onU.UwallNow();
            scattering.push_back(
                wallAccommodation(patch, onT.law(), onU.law(), conditions)
                    .scattering);
            describe(
                scattering.back().description()
                    + (onT.givesHeatFlux() ? " of given heat flux" : ""),
                onT.given(), onT.heatFlux(), onU.given());
            addWall(onT, onU, gas);
            continue;
        }

        const openPatch open(Tpatch, Upatch, pPatch);
        describe(
            open.meaning(), open.T.given(), open.U.given(), open.p.given());
        const scalarField temperature(open.T.given().values() / Tscale);
        const scalarField pressure(open.p.given().values() / pScale);
        openPatches.append(patch.index());
        openT.append(temperature);
        openU.append(open.U.given().values() * (open.U.isGiven() / Uscale));
        openP.append(pressure);
        fixesT.resize(openT.size(), open.T.isGiven());
        fixesU.resize(openT.size(), open.U.isGiven());
        isTotalP.resize(openT.size(), open.p.isTotal());
        fixesPressureLevel = fixesPressureLevel || !open.U.isGiven();
        if (open.T.isGiven())
        {
            lowestT = min(lowestT, gMin(temperature));
            highestT = max(highestT, gMax(temperature));
        }
        if (open.p.isGiven())
        {
            pressureArea += gSum(patch.magSf());
            openPressure += gSum(patch.magSf() * pressure);
        }
    }
    Info << endl;
    openPressure /= pressureArea + VSMALL;

    if (returnReduce(wallT.empty(), andOp<bool>()))
    {
        FatalErrorInFunction
            << "snitSimpleFoam needs a wall: no patch in " << T.objectPath()
            << " has the type temperatureJump." << exit(FatalError);
    }
    if (highestT <= 0)
    {
        FatalErrorInFunction
            << "No wall or opening of " << T.objectPath() << " has a given"
            << " temperature, so nothing sets that of a steady state." << nl
            << "Give one wall a Twall." << exit(FatalError);
    }
    forAll(wallT, face)
    {
        wallT[face] = givesHeatFlux[face] ? lowestT : wallT[face];
    }
    gas.checkTemperatures(lowestT * Tscale, highestT * Tscale);

    if (!fixesPressureLevel)
    {
        checkPrescribedFlow(openPatches, T, U, p);
    }
    checkDrivers(mesh, gas, *this);
}

} // namespace Foam
