// SPDX-License-Identifier: GPL-3.0-or-later

#include "openingFvPatchField.H"

#include "addToRunTimeSelectionTable.H"
#include "fvPatchFieldMapper.H"
#include "volFields.H"

#include <map>

namespace Foam
{

namespace
{

//- OpenFOAM's types that suit an opening, and the entry with their condition
const std::map<word, word> conditionEntries{
    {"zeroGradient", ""},
    {"pressureInletVelocity", ""},
    {"pressureInletOutletVelocity", ""},
    {"fixedValue", "value"},
    {"uniformFixedValue", "uniformValue"},
    {"exprFixedValue", "valueExpr"},
    {"totalPressure", "p0"},
    {"uniformTotalPressure", "p0"}};

//- Few types show their entries in any other way than by writing them
template<class Type>
dictionary entriesOf(const fvPatchField<Type>& field)
{
    OStringStream text;
    text.precision(17);
    field.write(text);
    IStringStream stream(text.str());
    dictionary entries(stream);
    entries.name() = field.internalField().objectPath();
    return entries;
}

} // namespace

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(
    const fvPatch& patch, const cellField& cells)
    : base(patch, cells), given_(patch.size())
{
}

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(
    const fvPatch& patch, const cellField& cells, const dictionary& dict)
    : base(patch, cells), given_(this->patchInternalField()()),
      isGiven_(dict.found("given")),
      isTotal_(dict.getOrDefault<bool>("total", false))
{
    wallValue<Type>::checkKeywords(
        dict, "given", {"type", "patchType", "total", "value", "written"});
    if (isGiven_)
    {
        given_ = wallValue<Type>("given", patch, dict);
    }

    const auto read = [&](const word& key, const Field<Type>& otherwise) {
        return dict.found(key) ? Field<Type>(key, dict, patch.size())
                               : otherwise;
    };
    const Field<Type> value(read("value", given_.values()));
    Field<Type>::operator=(value);
    if (isGiven_ && value != read("written", value))
    {
        given_ = wallValue<Type>(value);
    }
}

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(
    const self& other, const fvPatch& patch, const cellField& cells,
    const fvPatchFieldMapper& mapper)
    : base(other, patch, cells, mapper), given_(other.given_, mapper),
      isGiven_(other.isGiven_), isTotal_(other.isTotal_)
{
}

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(
    const self& other, const cellField& cells)
    : base(other, cells), given_(other.given_), isGiven_(other.isGiven_),
      isTotal_(other.isTotal_)
{
}

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(const fvPatchField<Type>& other)
    : base(other.patch(), other.internalField()),
      given_(other.patchInternalField()())
{
    Field<Type>::operator=(other);
    if (const auto* same = dynamic_cast<const self*>(&other))
    {
        given_ = same->given_;
        isGiven_ = same->isGiven_;
        isTotal_ = same->isTotal_;
        return;
    }

    const auto known = conditionEntries.find(other.type());
    const word& name = other.internalField().name();
    isTotal_ = known != conditionEntries.end() && known->second == "p0";
    if (known == conditionEntries.end() || (isTotal_ && name != "p"))
    {
        FatalErrorInFunction
            << "Patch " << other.patch().name() << " has the type "
            << other.type() << " in " << other.internalField().objectPath()
            << ", which the solver cannot treat on an opening." << nl
            << "Use fixedValue, uniformFixedValue"
            << (name == "p" ? ", totalPressure" : "") << " or zeroGradient."
            << nl << "A wall needs temperatureJump in T and velocitySlip in U."
            << " A mirror or the flat side of a plane case needs the type"
            << " symmetryPlane or empty in constant/polyMesh/boundary."
            << exit(FatalError);
    }

    isGiven_ = !known->second.empty();
    if (isGiven_)
    {
        // Under its new name, which a function of time keeps for writing
        dictionary entries(entriesOf(other));
        const word& key = known->second;
        entries.changeKeyword(key, "given");
        entries.changeKeyword(word(key + "Coeffs"), "givenCoeffs");
        given_ = wallValue<Type>("given", other.patch(), entries);
    }
}

template<class Type>
void openingFvPatchField<Type>::autoMap(const fvPatchFieldMapper& mapper)
{
    base::autoMap(mapper);
    given_.autoMap(mapper);
}

template<class Type>
void openingFvPatchField<Type>::rmap(
    const fvPatchField<Type>& other, const labelList& addressing)
{
    base::rmap(other, addressing);
    given_.rmap(refCast<const self>(other).given_, addressing);
}

template<class Type>
void openingFvPatchField<Type>::updateCoeffs()
{
    if (!this->updated())
    {
        this->operator==(
            isGiven_ ? given_.at(this->patch(), this->db().time().value())
                     : this->patchInternalField()());
    }
    base::updateCoeffs();
}

template<class Type>
void openingFvPatchField<Type>::write(Ostream& os) const
{
    os.writeEntry("type", type());
    if (isGiven_)
    {
        given_.write("given", os);
    }
    if (isTotal_)
    {
        os.writeEntry("total", word("yes"));
    }
    this->writeEntry("value", os);
    if (isGiven_)
    {
        this->writeEntry("written", os);
    }
}

using openingFvPatchScalarField = openingFvPatchField<scalar>;
using openingFvPatchVectorField = openingFvPatchField<vector>;
defineNamedTemplateTypeNameAndDebug(openingFvPatchScalarField, 0);
defineNamedTemplateTypeNameAndDebug(openingFvPatchVectorField, 0);
addToPatchFieldRunTimeSelection(fvPatchScalarField, openingFvPatchScalarField);
addToPatchFieldRunTimeSelection(fvPatchVectorField, openingFvPatchVectorField);

template class openingFvPatchField<scalar>;
template class openingFvPatchField<vector>;

} // namespace Foam
