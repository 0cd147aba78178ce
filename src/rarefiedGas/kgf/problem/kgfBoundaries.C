// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfBoundaries.H"
#include "gasProperties.H"
#include "meshChecks.H"
#include "volFields.H"
#include "wallAccommodation.H"
#include "wallPatches.H"

namespace Foam
{
namespace
{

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
        && (mag(largest) > 0 || gMax(b.outgassing) > 0 || mag(gas.force()) > 0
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

//- The theory has no flow that a difference of pressure drives across a wall
void refuseExchange(const temperatureJumpFvPatchScalarField& wall)
{
    const exchangeValues& values = wall.exchange();
    bool sticks = false;
    for (const massExchange& face :
         values.massAt(wall.patch(), wall.db().time().value()))
    {
        sticks = sticks || face.sticking > 0;
    }
    const bool isHeated = values.gives("outgassing") && wall.givesHeatFlux();
    if (returnReduce(sticks, orOp<bool>()) || isHeated)
    {
        FatalErrorInFunction
            << "Patch " << wall.patch().name() << " of "
            << wall.internalField().objectPath() << " has '"
            << values.massKeyword() << "', which snitSimpleFoam cannot honour."
            << nl << "Of the ways to exchange mass, it knows only outgassing"
            << " from a wall with a Twall. Use boltzmannFoam."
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
    refuseExchange(onT);
    const scalar time = T.db().time().value();
    const scalarField temperature(
        (onT.givesHeatFlux() ? onT.Twall() : onT.TwallNow())
        / gas.temperatureScale().value());
    const scalarField flux(onT.heatFluxAt(time) / gas.heatFluxScale().value());
    if (gas.k() == 0 && (gMax(mag(flux)) > 0 || onT.exchange().losesHeat()))
    {
        FatalErrorInFunction
            << "Patch " << T.patch().name() << " of "
            << T.internalField().objectPath()
            << " has a heatFlux, a power or a loss, but at Kn 0"
            << " the gas conducts none." << nl
            << "Give Kn above zero in constant/gasProperties."
            << exit(FatalError);
    }

    const scalar k = max(gas.k(), ROOTVSMALL);
    for (const heatLoss& loss : onT.lossesAt(time))
    {
        wallLosses.push_back(loss.inUnits(
            gas.temperatureScale().value(), k * gas.heatFluxScale().value()));
    }
    for (const massExchange& face : onT.exchange().massAt(T.patch(), time))
    {
        outgassing.append(
            face.outgassing
            / (k * gas.densityScale() * gas.velocityScale()).value());
    }
    if (onT.exchange().gives("outgassing") && feeder_.empty())
    {
        feeder_ = T.patch().name();
    }
    if (onT.isBody())
    {
        bodies.emplace_back(wallT.size(), T.size());
    }

    wallPatches.append(T.patch().index());
    wallT.append(temperature);
    wallU.append(onU.Uwall() / gas.velocityScale().value());
    heatRule.resize(
        wallT.size(), !onT.givesHeatFlux()  ? givenT
                      : onT.givesGradient() ? givenFlux
                      : onT.isBody()        ? bodyBalance
                                            : faceBalance);
    givesHeatFlux.resize(wallT.size(), onT.givesGradient());
    wallHeatFlux.append(flux / k);
    wallLosses.resize(wallT.size());
    outgassing.resize(wallT.size(), 0);
    laws.emplace_back(onT.law(), onU.law());
    hasHeatFluxWalls = hasHeatFluxWalls || onT.givesHeatFlux();
    if (!onT.givesHeatFlux())
    {
        lowestT = min(lowestT, gMin(temperature));
        highestT = max(highestT, gMax(temperature));
    }
}

void kgfBoundaries::guessFromLosses()
{
    // Walls that only gain heat are taken to share it among those that lose it
    const scalar meanFlux = gAverage(wallHeatFlux);
    for (const heatLoss& loss : wallLosses)
    {
        highestT = max(highestT, loss.exists() ? loss.balance(meanFlux) : 0);
    }
    lowestT = highestT = returnReduce(highestT, maxOp<scalar>());
}

kgfBoundaries::kgfBoundaries(
    const volScalarField& T, const volVectorField& U, const volScalarField& p,
    const gasProperties& gas)
    : lowestT(GREAT), highestT(0), fixesPressureLevel(false)
{
    const fvMesh& mesh = T.mesh();
    const scalar Tscale = gas.temperatureScale().value();
    const dictionary conditions = wallAccommodation::conditionsOf(mesh);
    for (const fvPatch& patch : mesh.boundary())
    {
        const fvPatchScalarField& Tpatch = T.boundaryField()[patch.index()];
        const fvPatchVectorField& Upatch = U.boundaryField()[patch.index()];
        if (isOpen(Tpatch))
        {
            addOpening(Tpatch, Upatch, p.boundaryField()[patch.index()], gas);
        }
        if (isConstraint(patch.patch()) || isFaceless(patch.patch())
            || !isWallPatch(Tpatch))
        {
            continue;
        }
        const auto& onT = onWall(Tpatch);
        const auto& onU = onWall(Upatch);
        onU.UwallNow();
        scattering.push_back(
            wallAccommodation(patch, onT.law(), onU.law(), conditions)
                .scattering);
        Info << "Patch " << patch.name() << " is taken for "
             << scattering.back().description().c_str()
             << (onT.isBody()          ? " of given power"
                 : onT.givesHeatFlux() ? " of given heat flux"
                                       : "")
             << nl;
        if (onT.given().variesInTime() || onT.heatFlux().variesInTime()
            || onU.given().variesInTime() || !onT.exchange().laws().empty())
        {
            varying.append(patch.name());
        }
        addWall(onT, onU, gas);
    }
    Info << endl;
    completeOpenings(T, U, p);

    if (highestT <= 0)
    {
        guessFromLosses();
    }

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
            << "Give one wall a Twall, or a loss to Ta." << exit(FatalError);
    }
    forAll(wallT, face)
    {
        wallT[face] = heatRule[face] == givenT ? wallT[face] : lowestT;
    }
    gas.checkTemperatures(lowestT * Tscale, highestT * Tscale);

    checkDrivers(mesh, gas, *this);
}

} // namespace Foam
