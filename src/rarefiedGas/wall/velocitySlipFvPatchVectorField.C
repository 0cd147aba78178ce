// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocitySlipFvPatchVectorField.H"
#include "addToRunTimeSelectionTable.H"
#include "fvPatchFieldMapper.H"
#include "volFields.H"

namespace Foam
{

velocitySlipFvPatchVectorField::velocitySlipFvPatchVectorField(
    const fvPatch& patch, const cellField& cells)
    : base(patch, cells), Uwall_(patch.size())
{
}

velocitySlipFvPatchVectorField::velocitySlipFvPatchVectorField(
    const fvPatch& patch, const cellField& cells, const dictionary& dict)
    : base(patch, cells), Uwall_(0)
{
    wallValue<vector>::checkKeywords(
        dict, "Uwall", {"type", "patchType", "value"});
    Uwall_ = wallValue<vector>("Uwall", patch, dict);

    vectorField::operator=(
        dict.found("value") ? vectorField("value", dict, patch.size())
                            : Uwall());
}

velocitySlipFvPatchVectorField::velocitySlipFvPatchVectorField(
    const self& other, const fvPatch& patch, const cellField& cells,
    const fvPatchFieldMapper& mapper)
    : base(other, patch, cells, mapper), Uwall_(other.Uwall_, mapper)
{
}

velocitySlipFvPatchVectorField::velocitySlipFvPatchVectorField(
    const self& other, const cellField& cells)
    : base(other, cells), Uwall_(other.Uwall_)
{
}

void velocitySlipFvPatchVectorField::autoMap(const fvPatchFieldMapper& mapper)
{
    base::autoMap(mapper);
    Uwall_.autoMap(mapper);
}

void velocitySlipFvPatchVectorField::rmap(
    const fvPatchVectorField& other, const labelList& addressing)
{
    base::rmap(other, addressing);
    Uwall_.rmap(refCast<const self>(other).Uwall_, addressing);
}

void velocitySlipFvPatchVectorField::write(Ostream& os) const
{
    os.writeEntry("type", type());
    Uwall_.write("Uwall", os);
    writeEntry("value", os);
}

makePatchTypeField(fvPatchVectorField, velocitySlipFvPatchVectorField);

} // namespace Foam
