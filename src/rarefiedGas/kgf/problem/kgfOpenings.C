// SPDX-License-Identifier: GPL-3.0-or-later
// The open patches of kgfBoundaries

#include "kgfBoundaries.H"
#include "gasProperties.H"
#include "openingFvPatchField.H"
#include "volFields.H"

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
        requireFreePressure(U, p);
        const char* fault =
            fixesU() && !T.isGiven() ? "fixes U but not T. Fix T too."
            : !fixesU() && !p.isGiven()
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

    bool fixesU() const { return U.isGiven() || U.givesMassFlow(); }

    vectorField velocity() const
    {
        return U.isGiven() ? U.givenAt(U.db().time().value())
                           : vectorField(U.size(), Zero);
    }

    const char* meaning() const
    {
        return U.givesMassFlow() ? "an opening of given mass flow"
               : U.isGiven()     ? "an opening of given velocity"
               : p.isTotal()     ? "an opening of given total pressure"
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
            (open.velocity() & U.mesh().boundary()[patchi].Sf())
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

} // namespace

void kgfBoundaries::addOpening(
    const fvPatchScalarField& T, const fvPatchVectorField& U,
    const fvPatchScalarField& p, const gasProperties& gas)
{
    const fvPatch& patch = T.patch();
    const openPatch open(T, U, p);
    Info << "Patch " << patch.name() << " is taken for " << open.meaning()
         << nl;
    if (!(open.T.law() + open.U.law() + open.p.law()).empty())
    {
        varying.append(patch.name());
    }

    // At the speeds of this theory a total temperature is the static one
    const scalarField temperature(
        open.T.given().values() / gas.temperatureScale().value());
    const scalarField pressure(
        open.p.given().values() / gas.pressureScale().value());
    openPatches.append(patch.index());
    openT.append(temperature);
    openU.append(open.velocity() / gas.velocityScale().value());
    openP.append(pressure);
    fixesT.resize(openT.size(), open.T.isGiven());
    onlyOnInflow.resize(openT.size(), open.T.isOnInflow());
    fixesU.resize(openT.size(), open.fixesU());
    isTotalP.resize(openT.size(), open.p.isTotal());
    if (open.U.givesMassFlow())
    {
        feeder_ = patch.name();
        openMassFlux_.append(
            -open.U.massFluxAt(T.db().time().value()) * patch.nf()
            / (gas.densityScale() * gas.velocityScale()).value());
    }
    openMassFlux_.resize(openT.size(), Zero);

    fixesPressureLevel = fixesPressureLevel || !open.fixesU();
    if (open.T.isGiven())
    {
        lowestT = min(lowestT, gMin(temperature));
        highestT = max(highestT, gMax(temperature));
    }
    if (open.p.isGiven())
    {
        pressureArea_ += gSum(patch.magSf());
        openPressure += gSum(patch.magSf() * pressure);
    }
}

void kgfBoundaries::completeOpenings(
    const volScalarField& T, const volVectorField& U, const volScalarField& p)
{
    openPressure /= pressureArea_ + VSMALL;
    if (!feeder_.empty() && !fixesPressureLevel)
    {
        FatalErrorInFunction
            << "In " << T.path() << ", patch " << feeder_
            << " gives off a given"
            << " mass, but no opening has a given p and a free U to let it out."
            << nl << "Add one, or use boltzmannFoam." << exit(FatalError);
    }
    if (!feeder_.empty())
    {
        openU += openMassFlux_ * openT / openPressure;
    }
    if (!fixesPressureLevel)
    {
        checkPrescribedFlow(openPatches, T, U, p);
    }
}

} // namespace Foam
