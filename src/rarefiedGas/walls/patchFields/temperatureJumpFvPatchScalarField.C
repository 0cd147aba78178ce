// SPDX-License-Identifier: GPL-3.0-or-later

#include "temperatureJumpFvPatchScalarField.H"
#include "addToRunTimeSelectionTable.H"
#include "fvPatchFieldMapper.H"
#include "slipWalls.H"
#include "valueEntries.H"
#include "velocitySlipFvPatchVectorField.H"
#include "volFields.H"
#include "wallFvPatch.H"

namespace Foam
{
namespace
{

const wordList& mainKeys()
{
    static const wordList keys{"Twall", "heatFlux", "power"};
    return keys;
}

word mainKeyOf(const fvPatch& patch, const dictionary& dict)
{
    word key;
    for (const word& other : mainKeys())
    {
        if (dict.found(other) && !key.empty())
        {
            FatalIOErrorInFunction(dict)
                << "Patch " << patch.name() << " has both '" << key << "' and '"
                << other << "'. Remove one of them." << exit(FatalIOError);
        }
        key = dict.found(other) ? other : key;
    }
    if (key == "Twall" && dict.found("Ta"))
    {
        FatalIOErrorInFunction(dict)
            << "Patch " << patch.name() << " has 'Twall', which no loss to 'Ta'"
            << " can change." << nl << "Give power or heatFlux in its place, or"
            << " remove the loss." << exit(FatalIOError);
    }
    return !key.empty() ? key : word(dict.found("Ta") ? "heatFlux" : "Twall");
}

} // namespace

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const fvPatch& patch, const cellField& cells)
    : base(patch, cells), Twall_(patch.size()), heatFlux_(patch.size())
{
    scalarField::operator=(Zero);
    holdValue();
}

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const fvPatch& patch, const cellField& cells, const dictionary& dict)
    : self(patch, cells)
{
    wordList values(1, key_ = mainKeyOf(patch, dict));
    values.append(exchangeValues::massKeywords());
    values.append(exchangeValues::lossKeywords());
    wordList known(wallLaw::keywords());
    known.append(mainKeys());
    checkPatchKeywords(dict, values, known);

    exchange_ = exchangeValues(patch, dict);
    if (dict.found(key_) || !exchange_.losesHeat())
    {
        (givesHeatFlux() ? heatFlux_ : Twall_) =
            wallValue<scalar>(key_, patch, dict);
    }
    law_ = wallLaw(dict, {"d1", "d3", "d5"});

    scalarField::operator=(
        dict.found("value") ? scalarField("value", dict, patch.size())
        : givesHeatFlux()   ? patchInternalField()()
                            : Twall());
    holdValue();
    if (givesHeatFlux())
    {
        Twall_ = wallValue<scalar>(*this);
    }
}

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const self& other, const fvPatch& patch, const cellField& cells,
    const fvPatchFieldMapper& mapper)
    : base(patch, cells), key_(other.key_), Twall_(other.Twall_, patch, mapper),
      heatFlux_(other.heatFlux_, patch, mapper),
      exchange_(other.exchange_, patch, mapper), law_(other.law_)
{
    mapFaces<scalar>(other, mapper, *this);
    holdValue();
}

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const self& other, const cellField& cells)
    : base(other, cells), key_(other.key_), Twall_(other.Twall_),
      heatFlux_(other.heatFlux_), exchange_(other.exchange_), law_(other.law_)
{
}

void temperatureJumpFvPatchScalarField::holdValue()
{
    refValue() = *this;
    refGrad() = Zero;
    valueFraction() = 1;
}

void temperatureJumpFvPatchScalarField::requireAbsolute(
    const scalarField& Twall) const
{
    if (!Twall.empty() && min(Twall) <= 0)
    {
        FatalErrorInFunction
            << "In " << internalField().objectPath() << ", Twall of patch "
            << patch().name() << " falls to " << min(Twall)
            << ". Give an absolute temperature, above zero: kelvin, not"
            << " Celsius, in an SI case." << exit(FatalError);
    }
}

const scalarField& temperatureJumpFvPatchScalarField::TwallNow() const
{
    requireAbsolute(Twall_.now(patch()));
    return Twall_.now(patch());
}

scalarField
temperatureJumpFvPatchScalarField::heatFluxAt(const scalar time) const
{
    return isBody() ? perArea(heatFlux_, patch(), time)
                    : heatFlux_.at(patch(), time);
}

std::vector<heatLoss>
temperatureJumpFvPatchScalarField::lossesAt(const scalar time) const
{
    return exchange_.lossesAt(
        patch(), time, !internalField().dimensions().dimensionless());
}

void temperatureJumpFvPatchScalarField::adoptAdiabaticWalls(
    volScalarField& T, const volVectorField& U)
{
    IStringStream text("heatFlux uniform 0;");
    const dictionary adiabatic(text);
    for (const fvPatch& patch : T.mesh().boundary())
    {
        const bool isWall = isA<wallFvPatch>(patch)
                            || isA<velocitySlipFvPatchVectorField>(
                                U.boundaryField()[patch.index()]);
        if (isWall && T.boundaryField()[patch.index()].type() == "zeroGradient")
        {
            T.boundaryFieldRef().set(
                patch.index(), new self(patch, T, adiabatic));
        }
    }
}

void temperatureJumpFvPatchScalarField::updateCoeffs()
{
    if (updated())
    {
        return;
    }

    // T = target + length dT/dn, with dT/dn = (cell - T) deltaCoeffs
    const slipWalls::jumpRelation jump = slipWalls::jumpOn(*this);
    refValue() = jump.target;
    if (givesHeatFlux() && !isBody())
    {
        refGrad() = -jump.dTdn;
    }
    valueFraction() =
        scalar(!givesGradient()) / (1 + jump.length * patch().deltaCoeffs());
    base::updateCoeffs();
}

void temperatureJumpFvPatchScalarField::evaluate(
    const Pstream::commsTypes comms)
{
    if (slipWalls::applyTo(*this))
    {
        base::evaluate(comms);
    }
}

void temperatureJumpFvPatchScalarField::autoMap(
    const fvPatchFieldMapper& mapper)
{
    base::autoMap(mapper);
    Twall_.autoMap(mapper);
    heatFlux_.autoMap(mapper);
    exchange_.autoMap(mapper);
}

void temperatureJumpFvPatchScalarField::rmap(
    const fvPatchScalarField& other, const labelList& addressing)
{
    base::rmap(other, addressing);
    Twall_.rmap(refCast<const self>(other).Twall_, addressing);
    heatFlux_.rmap(refCast<const self>(other).heatFlux_, addressing);
    exchange_.rmap(refCast<const self>(other).exchange_, addressing);
}

void temperatureJumpFvPatchScalarField::write(Ostream& os) const
{
    os.writeEntry("type", type());
    (givesHeatFlux() ? heatFlux_ : Twall_).write(key_, os);
    exchange_.write(os);
    law_.write(os);
    writeEntry("value", os);
}

makePatchTypeField(fvPatchScalarField, temperatureJumpFvPatchScalarField);

} // namespace Foam
