// SPDX-License-Identifier: GPL-3.0-or-later

#include "openingFvPatchField.H"
#include "dictionaryChecks.H"

#include "addToRunTimeSelectionTable.H"
#include "fvPatchFieldMapper.H"
#include "stockOpenings.H"
#include "valueEntries.H"
#include "volFields.H"

namespace Foam
{

namespace
{

const wordList& rateKeywords()
{
    static const wordList keys{
        "normalVelocity", "volumetricFlowRate", "massFlowRate"};
    return keys;
}

//- That utility copies a patch's value into the fixedValue of another case
bool isReadByMapFields()
{
    return getEnv("FOAM_EXECUTABLE").rfind("mapFields", 0) == 0;
}

//- A utility may have written the one as text, and the other in binary
template<class Type>
bool isEdited(const Field<Type>& value, const Field<Type>& written)
{
    return max(mag(value - written) - roundingOfText() * mag(written)) > 0;
}

template<class Type>
Field<Type> alongNormals(const scalarField& speeds, const fvPatch& patch)
{
    if constexpr (std::is_same_v<Type, vector>)
    {
        return vectorField(speeds * patch.nf());
    }
    else
    {
        return speeds;
    }
}

} // namespace

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(
    const fvPatch& patch, const cellField& cells)
    : base(patch, cells), given_(patch.size()), rate_(patch.size())
{
}

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(
    const fvPatch& patch, const cellField& cells, const dictionary& dict)
    : base(patch, cells), given_(this->patchInternalField()()),
      rate_(patch.size()), kind_{
                               dict.found("given") ? word("given") : word::null,
                               dict.getOrDefault<bool>("total", false),
                               dict.getOrDefault<bool>("onInflow", false)}
{
    wordList known{"type", "patchType", "value", "written", "given"};
    known.append(
        pTraits<Type>::rank == 0 ? wordList{"total", "onInflow"}
                                 : rateKeywords());
    for (const word& key : rateKeywords())
    {
        if (dict.found(key) && !std::exchange(kind_.key, key).empty())
        {
            FatalIOErrorInFunction(dict)
                << "Patch " << patch.name() << " has '" << key << "' and"
                << " another condition. Remove one." << exit(FatalIOError);
        }
    }
    if (!dict.found(checkedMark))
    {
        checkPatchKeywords(
            dict, wordList(label(!kind_.key.empty()), kind_.key), known);
    }
    if (kind_.key == "given")
    {
        given_ = wallValue<Type>(kind_.key, patch, dict);
    }
    else if (!kind_.key.empty())
    {
        rate_ = wallValue<scalar>(kind_.key, patch, dict);
    }

    const Field<Type> value(
        dict.found("value") ? Field<Type>("value", dict, patch.size())
                            : given_.values());
    if (kind_.key == "given" && dict.found("written")
        && isEdited(value, Field<Type>("written", dict, patch.size())))
    {
        given_ = wallValue<Type>(value);
    }
    Field<Type>::operator=(
        isGiven() && isReadByMapFields() ? givenAt(this->db().time().value())
                                         : value);
}

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(
    const self& other, const fvPatch& patch, const cellField& cells,
    const fvPatchFieldMapper& mapper)
    : base(patch, cells), given_(other.given_, patch, mapper),
      rate_(other.rate_, patch, mapper), kind_(other.kind_)
{
    mapFaces<Type>(other, mapper, *this);
}

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(
    const self& other, const cellField& cells)
    : base(other, cells), given_(other.given_), rate_(other.rate_),
      kind_(other.kind_)
{
}

template<class Type>
openingFvPatchField<Type>::openingFvPatchField(const fvPatchField<Type>& other)
    : base(other.patch(), other.internalField()),
      given_(other.patchInternalField()()), rate_(other.size())
{
    Field<Type>::operator=(other);
    if (const auto* same = dynamic_cast<const self*>(&other))
    {
        given_ = same->given_;
        rate_ = same->rate_;
        kind_ = same->kind_;
        return;
    }

    if (other.type() == "zeroGradient")
    {
        return;
    }

    // solverFieldFile has translated all but the plain ones
    const wordList types = openingTypes(other.internalField().name());
    if (!types.found(other.type()))
    {
        FatalErrorInFunction
            << "Patch " << other.patch().name() << " has the type "
            << other.type() << " in " << other.internalField().objectPath()
            << ", which the solver cannot treat on an opening." << nl
            << "Use one of " << flatOutput(types) << ", or zeroGradient." << nl
            << "A wall needs temperatureJump in T and velocitySlip in U."
            << " A mirror or the flat side of a plane case needs the type"
            << " symmetryPlane or empty in constant/polyMesh/boundary."
            << exit(FatalError);
    }
    kind_.key = "given";
    given_ = wallValue<Type>::ofAllRanks(other);
}

template<class Type>
Field<Type> openingFvPatchField<Type>::givenAt(const scalar time) const
{
    const fvPatch& patch = this->patch();
    if (kind_.key == "normalVelocity")
    {
        return alongNormals<Type>(rate_.at(patch, time), patch);
    }
    return kind_.key == "volumetricFlowRate"
               ? alongNormals<Type>(-perArea(rate_, patch, time), patch)
               : given_.at(patch, time);
}

template<class Type>
scalarField openingFvPatchField<Type>::massFluxAt(const scalar time) const
{
    return perArea(rate_, this->patch(), time);
}

template<class Type>
string openingFvPatchField<Type>::law() const
{
    return given_.variesInTime()  ? given_.law()
           : rate_.variesInTime() ? rate_.law()
                                  : string();
}

template<class Type>
void openingFvPatchField<Type>::autoMap(const fvPatchFieldMapper& mapper)
{
    base::autoMap(mapper);
    given_.autoMap(mapper);
    rate_.autoMap(mapper);
}

template<class Type>
void openingFvPatchField<Type>::rmap(
    const fvPatchField<Type>& other, const labelList& addressing)
{
    base::rmap(other, addressing);
    given_.rmap(refCast<const self>(other).given_, addressing);
    rate_.rmap(refCast<const self>(other).rate_, addressing);
}

template<class Type>
void openingFvPatchField<Type>::updateCoeffs()
{
    if (this->updated())
    {
        return;
    }
    const fvPatch& patch = this->patch();
    const scalar time = this->db().time().value();
    Field<Type> values(
        isGiven() ? givenAt(time) : this->patchInternalField()());

    // Under OpenFOAM's solvers, or once ours have these fields
    const auto* rho = this->db().template findObject<volScalarField>("rho");
    const auto* U = this->db().template findObject<volVectorField>("U");
    if (givesMassFlow() && rho)
    {
        values = alongNormals<Type>(
            -massFluxAt(time)
                / max(rho->boundaryField()[patch.index()], ROOTVSMALL),
            patch);
    }
    if (kind_.onInflow && U)
    {
        values += pos(U->boundaryField()[patch.index()] & patch.Sf())
                  * (this->patchInternalField() - values);
    }
    this->operator==(values);
    base::updateCoeffs();
}

template<class Type>
void openingFvPatchField<Type>::write(Ostream& os) const
{
    os.writeEntry("type", type());
    if (!kind_.key.empty())
    {
        kind_.key == "given" ? given_.write(kind_.key, os)
                             : rate_.write(kind_.key, os);
    }
    if (kind_.isTotal)
    {
        os.writeEntry("total", word("yes"));
    }
    if (kind_.onInflow)
    {
        os.writeEntry("onInflow", word("yes"));
    }
    if (kind_.key != "given")
    {
        this->writeEntry("value", os);
        return;
    }
    writeFaceList<Type>("value", *this, os);
    writeFaceList<Type>("written", *this, os);
}

using openingFvPatchScalarField = openingFvPatchField<scalar>;
using openingFvPatchVectorField = openingFvPatchField<vector>;
defineNamedTemplateTypeNameAndDebug(openingFvPatchScalarField, 0);
defineNamedTemplateTypeNameAndDebug(openingFvPatchVectorField, 0);
addToPatchFieldRunTimeSelection(fvPatchScalarField, openingFvPatchScalarField);
addToPatchFieldRunTimeSelection(fvPatchVectorField, openingFvPatchVectorField);

template class openingFvPatchField<scalar>;
template class openingFvPatchField<vector>;

void requireFreePressure(
    const openingFvPatchField<vector>& U, const openingFvPatchField<scalar>& p)
{
    if (U.givesMassFlow() && p.isGiven())
    {
        FatalErrorInFunction
            << "Patch " << U.patch().name() << " has a massFlowRate in U, and a"
            << " given value in " << p.internalField().objectPath() << '.' << nl
            << "The one follows from the other: make p zeroGradient there."
            << exit(FatalError);
    }
}

} // namespace Foam
