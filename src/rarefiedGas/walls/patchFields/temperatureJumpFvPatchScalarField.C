// SPDX-License-Identifier: GPL-3.0-or-later

#include "temperatureJumpFvPatchScalarField.H"
#include "addToRunTimeSelectionTable.H"
#include "fvPatchFieldMapper.H"
#include "slipWalls.H"
#include "velocitySlipFvPatchVectorField.H"
#include "volFields.H"
#include "wallFvPatch.H"

namespace Foam
{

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
    givesHeatFlux_ = dict.found("heatFlux");
    if (givesHeatFlux_ && dict.found("Twall"))
    {
        FatalIOErrorInFunction(dict)
            << "Patch " << patch.name() << " has both 'Twall' and 'heatFlux'."
            << " Remove one of them." << exit(FatalIOError);
    }
    const word key = givesHeatFlux_ ? "heatFlux" : "Twall";
    wallValue<scalar>::checkKeywords(dict, key, wallLaw::keywords());
    (givesHeatFlux_ ? heatFlux_ : Twall_) = wallValue<scalar>(key, patch, dict);
    law_ = wallLaw(dict, {"d1", "d3", "d5"});

    scalarField::operator=(
        dict.found("value") ? scalarField("value", dict, patch.size())
        : givesHeatFlux_    ? patchInternalField()()
                            : Twall());
    holdValue();
    if (givesHeatFlux_)
    {
        Twall_ = wallValue<scalar>(*this);
    }
    else
    {
        requireAbsolute(Twall());
    }
}

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const self& other, const fvPatch& patch, const cellField& cells,
    const fvPatchFieldMapper& mapper)
    : base(other, patch, cells, mapper), givesHeatFlux_(other.givesHeatFlux_),
      Twall_(other.Twall_, mapper), heatFlux_(other.heatFlux_, mapper),
      law_(other.law_)
{
}

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const self& other, const cellField& cells)
    : base(other, cells), givesHeatFlux_(other.givesHeatFlux_),
      Twall_(other.Twall_), heatFlux_(other.heatFlux_), law_(other.law_)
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
    if (givesHeatFlux_)
    {
        refGrad() = -jump.dTdn;
        valueFraction() = 0;
    }
    else
    {
        valueFraction() = 1 / (1 + jump.length * patch().deltaCoeffs());
    }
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
}

void temperatureJumpFvPatchScalarField::rmap(
    const fvPatchScalarField& other, const labelList& addressing)
{
    base::rmap(other, addressing);
    Twall_.rmap(refCast<const self>(other).Twall_, addressing);
    heatFlux_.rmap(refCast<const self>(other).heatFlux_, addressing);
}

void temperatureJumpFvPatchScalarField::write(Ostream& os) const
{
    os.writeEntry("type", type());
    givesHeatFlux_ ? heatFlux_.write("heatFlux", os)
                   : Twall_.write("Twall", os);
    law_.write(os);
    writeEntry("value", os);
}

makePatchTypeField(fvPatchScalarField, temperatureJumpFvPatchScalarField);

} // namespace Foam
