// SPDX-License-Identifier: GPL-3.0-or-later

#include "temperatureJumpFvPatchScalarField.H"
#include "addToRunTimeSelectionTable.H"
#include "fvPatchFieldMapper.H"
#include "volFields.H"

namespace Foam
{

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const fvPatch& patch, const cellField& cells)
    : base(patch, cells), Twall_(patch.size())
{
}

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const fvPatch& patch, const cellField& cells, const dictionary& dict)
    : base(patch, cells), Twall_(0)
{
    wallValue<scalar>::checkKeywords(
        dict, "Twall", {"type", "patchType", "value"});
    Twall_ = wallValue<scalar>("Twall", patch, dict);
    if (min(Twall()) <= 0 && !patch.patch().empty())
    {
        FatalIOErrorInFunction(dict)
            << "Twall of patch " << patch.name() << " falls to " << min(Twall())
            << ". Give an absolute temperature, above zero: kelvin, not"
            << " Celsius, in an SI case." << exit(FatalIOError);
    }

    scalarField::operator=(
        dict.found("value") ? scalarField("value", dict, patch.size())
                            : Twall());
}

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const self& other, const fvPatch& patch, const cellField& cells,
    const fvPatchFieldMapper& mapper)
    : base(other, patch, cells, mapper), Twall_(other.Twall_, mapper)
{
}

temperatureJumpFvPatchScalarField::temperatureJumpFvPatchScalarField(
    const self& other, const cellField& cells)
    : base(other, cells), Twall_(other.Twall_)
{
}

void temperatureJumpFvPatchScalarField::autoMap(
    const fvPatchFieldMapper& mapper)
{
    base::autoMap(mapper);
    Twall_.autoMap(mapper);
}

void temperatureJumpFvPatchScalarField::rmap(
    const fvPatchScalarField& other, const labelList& addressing)
{
    base::rmap(other, addressing);
    Twall_.rmap(refCast<const self>(other).Twall_, addressing);
}

void temperatureJumpFvPatchScalarField::write(Ostream& os) const
{
    os.writeEntry("type", type());
    Twall_.write("Twall", os);
    writeEntry("value", os);
}

makePatchTypeField(fvPatchScalarField, temperatureJumpFvPatchScalarField);

} // namespace Foam
