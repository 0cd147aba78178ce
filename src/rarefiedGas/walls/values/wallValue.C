// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallValue.H"
#include "Time.H"
#include "coordinateScaling.H"
#include "dictionaryChecks.H"
#include "expressionLaw.H"
#include "functionLaw.H"
#include "fvMesh.H"
#include "fvPatchFieldMapper.H"
#include "valueEntries.H"

#include <cmath>
#include <utility>

namespace Foam
{

namespace
{

std::string fileOf(const dictionary& patch)
{
    const std::string& name = patch.name();
    const std::size_t end = name.rfind("boundaryField");
    return name.substr(0, end == std::string::npos ? end : end - 1);
}

//- With or without the word before it
template<class Type>
Type readUniform(const dictionary& dict, const word& key)
{
    ITstream& tokens = dict.lookup(key);
    if (tokens[0].isWord())
    {
        const token form(tokens);
    }
    return pTraits<Type>(tokens);
}

} // namespace

template<class Type>
wallValue<Type>::wallValue(const label size)
    : values_(size, Zero), uniform_(pTraits<Type>::zero)
{
}

template<class Type>
wallValue<Type>::wallValue(
    const word& key, const fvPatch& patch, const dictionary& dict,
    const bool isMain)
    : patch_(&patch), readTime_(patch.boundaryMesh().mesh().time().value()),
      values_(patch.size(), Zero),
      origin_("In " + fileOf(dict) + ", " + key + " of patch " + patch.name())
{
    const word form = formOf(dict, key);
    const std::shared_ptr<dictionary> entries = entriesOf(dict, key, isMain);
    if (form == "nonuniform")
    {
        const coordinateScaling<Type> scaling(
            patch.boundaryMesh().mesh(), *entries);
        values_ = Field<Type>(key, dict, patch.size());
        if (scaling.active())
        {
            values_ = scaling.transform(patch.Cf(), values_);
        }
    }
    else if (
        (form == "uniform" || form == "constant") && !dict.isDict(key)
        && !isScaled(*entries))
    {
        values_ = uniform_.emplace(readUniform<Type>(dict, key));
    }
    else if (form == "expression")
    {
        law_ = std::make_shared<expressionLaw<Type>>(key, *entries, dict);
    }
    else if (functionLaw<Type>::types().found(form))
    {
        law_ = std::make_shared<functionLaw<Type>>(key, entries);
    }
    else
    {
        FatalIOErrorInFunction(dict)
            << "Patch " << patch.name() << " needs '" << key
            << " uniform <value>;', '" << key << " nonuniform <list>;', '"
            << key << " \"<expression of pos() and time()>\";' or '" << key
            << " table ((<time> <value>) ...);'" << nl << "The functions are "
            << flatOutput(functionLaw<Type>::types()) << exit(FatalIOError);
    }
    isEvaluated_ = false;
}

template<class Type>
wallValue<Type>::wallValue(
    const wallValue& other, const fvPatch& patch,
    const fvPatchFieldMapper& mapper)
    : wallValue(other)
{
    patch_ = &patch;
    autoMap(mapper);
}

template<class Type>
wallValue<Type>::wallValue(
    const wallValue& other, const fvPatchFieldMapper& mapper)
    : wallValue(other)
{
    values();
    autoMap(mapper);
    isEvaluated_ = true;
}

template<class Type>
wallValue<Type> wallValue<Type>::ofAllRanks(const Field<Type>& values)
{
    wallValue result(values);
    if (const Type highest = gMax(values); highest == gMin(values))
    {
        result.uniform_ = highest;
    }
    return result;
}

template<class Type>
void wallValue<Type>::checkKeywords(
    const dictionary& dict, const word& key, wordList known)
{
    checkPatchKeywords(dict, wordList(1, key), std::move(known));
}

template<class Type>
Field<Type>
wallValue<Type>::evaluate(const fvPatch& patch, const scalar time) const
{
    Field<Type> values(law_ ? law_->at(patch, time, origin_) : values_);
    forAll(values, facei)
    {
        if (!std::isfinite(mag(values[facei])))
        {
            FatalErrorInFunction << origin_.c_str() << " is not finite at "
                                 << patch.Cf()[facei] << " and the time "
                                 << time << exit(FatalError);
        }
    }
    return values;
}

template<class Type>
const Field<Type>& wallValue<Type>::values() const
{
    if (!std::exchange(isEvaluated_, true))
    {
        values_ = evaluate(*patch_, readTime_);
    }
    return values_;
}

template<class Type>
bool wallValue<Type>::variesInTime() const
{
    values();
    return law_ && law_->variesInTime();
}

template<class Type>
Field<Type> wallValue<Type>::at(const fvPatch& patch, const scalar time) const
{
    return variesInTime() ? evaluate(patch, time) : values();
}

template<class Type>
const Field<Type>& wallValue<Type>::now(const fvPatch& patch) const
{
    if (!variesInTime())
    {
        return values();
    }
    const scalar time = patch.boundaryMesh().mesh().time().value();
    if (std::exchange(latestTime_, time) != time)
    {
        latest_ = at(patch, time);
    }
    return latest_;
}

template<class Type>
string wallValue<Type>::law() const
{
    values();
    return law_ ? law_->text() : string();
}

template<class Type>
void wallValue<Type>::autoMap(const fvPatchFieldMapper& mapper)
{
    mapFaces(Field<Type>(values_), mapper, values_, uniform_);
    latestTime_ = VGREAT;
    if (law_)
    {
        law_ = law_->clone();
        isEvaluated_ = false;
    }
}

template<class Type>
void wallValue<Type>::rmap(const wallValue& other, const labelList& addressing)
{
    values_.rmap(other.values_, addressing);
}

template<class Type>
void wallValue<Type>::write(const word& key, Ostream& os) const
{
    // A restart must find the same wall, whatever writePrecision is
    const int precision = os.precision(15);
    const auto isUniform = [this](const Type& value)
    { return mag(value - *uniform_) <= 1e-14 * mag(value); };
    if (law_)
    {
        law_->write(key, os);
    }
    else if (uniform_ && std::all_of(values_.begin(), values_.end(), isUniform))
    {
        Field<Type>(1, *uniform_).writeEntry(key, os);
    }
    else
    {
        writeFaceList(key, values_, os);
    }
    os.precision(precision);
}

template class wallValue<scalar>;
template class wallValue<vector>;

scalarField
perArea(const wallValue<scalar>& total, const fvPatch& patch, const scalar time)
{
    const scalarField values(total.at(patch, time));
    if (gMax(values) > gMin(values) + 1e-12 * gMax(mag(values)))
    {
        FatalErrorInFunction
            << total.origin().c_str() << " differs from face to face." << nl
            << "It is one number for the whole patch." << exit(FatalError);
    }
    return scalarField(values / max(gSum(patch.magSf()), VSMALL));
}

} // namespace Foam
