// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocitySlipFvPatchVectorField.H"
#include "addToRunTimeSelectionTable.H"
#include "fvPatchFieldMapper.H"
#include "slipWalls.H"
#include "valueEntries.H"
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
    checkPatchKeywords(dict, wordList(1, word("Uwall")), wallLaw::keywords());
    Uwall_ = wallValue<vector>("Uwall", patch, dict);
    law_ = wallLaw(dict, {"K1", "k0", "a4", "a5", "a6"});

    vectorField::operator=(
        dict.found("value") ? vectorField("value", dict, patch.size())
                            : Uwall());
}

velocitySlipFvPatchVectorField::velocitySlipFvPatchVectorField(
    const self& other, const fvPatch& patch, const cellField& cells,
    const fvPatchFieldMapper& mapper)
    : base(patch, cells), Uwall_(other.Uwall_, patch, mapper), law_(other.law_)
{
    mapFaces<vector>(other, mapper, *this);
}

velocitySlipFvPatchVectorField::velocitySlipFvPatchVectorField(
    const self& other, const cellField& cells)
    : base(other, cells), Uwall_(other.Uwall_), law_(other.law_)
{
}

const vectorField& velocitySlipFvPatchVectorField::UwallNow() const
{
    // The margin is for flat faces that stand for a curved wall
    const vectorField& velocity = Uwall_.now(patch());
    if (gMax(mag(velocity & patch().nf())) > 0.1 * max(gMax(mag(velocity)), 0))
    {
        FatalErrorInFunction
            << "Uwall of patch " << patch().name() << " in "
            << internalField().objectPath() << " is not along the wall."
            << " A wall can only slide or spin." << exit(FatalError);
    }
    return velocity;
}

void velocitySlipFvPatchVectorField::updateCoeffs()
{
    if (updated())
    {
        return;
    }
    slipWalls::slipRelation slip = slipWalls::slipOn(*this);
    share_.transfer(slip.share);
    offset_.transfer(slip.offset);
    vectorField::operator=((share_ & patchInternalField()) + offset_);
    base::updateCoeffs();
}

void velocitySlipFvPatchVectorField::evaluate(const Pstream::commsTypes comms)
{
    if (slipWalls::applyTo(*this))
    {
        updateCoeffs();
        vectorField::operator=((share_ & patchInternalField()) + offset_);
        base::evaluate(comms);
    }
}

tmp<vectorField> velocitySlipFvPatchVectorField::gradientInternalCoeffs() const
{
    // A matrix holds each component alone. On a slanted wall the others lag,
    // which is stable if the component's own coefficient outweighs them.
    tmp<vectorField> coefficients = base::gradientInternalCoeffs();
    forAll(share_, face)
    {
        const vector& own = coefficients()[face];
        coefficients.ref()[face] =
            cmptMultiply(own, cmptMag(tensor::I - share_[face]) & vector::one);
    }
    return coefficients;
}

tmp<vectorField> velocitySlipFvPatchVectorField::gradientBoundaryCoeffs() const
{
    return snGrad()
           - cmptMultiply(gradientInternalCoeffs(), patchInternalField());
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
    law_.write(os);
    writeEntry("value", os);
}

makePatchTypeField(fvPatchVectorField, velocitySlipFvPatchVectorField);

} // namespace Foam
