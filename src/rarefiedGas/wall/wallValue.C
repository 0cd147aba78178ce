// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallValue.H"
#include "fvPatchFieldMapper.H"
#include "patchExprDriver.H"
#include "sigFpe.H"

#include <cmath>

namespace Foam
{
namespace
{

//- Stops with the parser's own complaint, and the entry that it is about
template<class Type>
Field<Type> evaluateExpression(
    const word& key, const expressions::exprString& expression,
    const fvPatch& patch, const dictionary& dict)
{
    Field<Type> values;
    string complaint;

    const bool threw = FatalError.throwExceptions();
    const bool threwIO = FatalIOError.throwExceptions();
    try
    {
        // The caller reports a value that is not finite
        const sigFpe::ignore untrapped;
        expressions::patchExpr::parseDriver driver(patch, dictionary());
        values = driver.evaluate<Type>(expression);
    }
    catch (const error& failure)
    {
        complaint = failure.message();
    }
    FatalError.throwExceptions(threw);
    FatalIOError.throwExceptions(threwIO);

    if (!complaint.empty())
    {
        FatalIOErrorInFunction(dict)
            << key << " of patch " << patch.name() << " is not a "
            << pTraits<Type>::typeName << " expression of position." << nl
            << "Write the coordinates as pos().x(), pi as pi() and a vector"
            << " as vector(x, y, z). The parser says:" << nl
            << complaint.c_str() << exit(FatalIOError);
    }
    return values;
}

} // namespace

template<class Type>
wallValue<Type>::wallValue(const label size) : values_(size, Zero)
{
}

template<class Type>
wallValue<Type>::wallValue(
    const word& key, const fvPatch& patch, const dictionary& dict)
{
    const entry* given = dict.findEntry(key, keyType::LITERAL);
    const token first = given && given->isStream() && !given->stream().empty()
                            ? given->stream()[0]
                            : token();
    if (first.isWord()
        && (first.wordToken() == "uniform"
            || first.wordToken() == "nonuniform"))
    {
        values_ = Field<Type>(key, dict, patch.size());
    }
    else if (first.isString())
    {
        const expressions::exprString expanded(first.stringToken(), dict);
        expression_ = expanded;
        values_ = evaluateExpression<Type>(key, expanded, patch, dict);
    }
    else
    {
        FatalIOErrorInFunction(dict)
            << "Patch " << patch.name() << " needs '" << key
            << " uniform <value>;', '" << key << " nonuniform <list>;' or '"
            << key << " \"<expression of pos()>\";'" << exit(FatalIOError);
    }

    forAll(values_, facei)
    {
        if (!std::isfinite(mag(values_[facei])))
        {
            FatalIOErrorInFunction(dict)
                << key << " of patch " << patch.name() << " is not finite at "
                << patch.Cf()[facei] << exit(FatalIOError);
        }
    }
}

template<class Type>
wallValue<Type>::wallValue(
    const wallValue& other, const fvPatchFieldMapper& mapper)
    : expression_(other.expression_), values_(mapper.size(), Zero)
{
    values_.map(other.values_, mapper);
}

template<class Type>
void wallValue<Type>::autoMap(const fvPatchFieldMapper& mapper)
{
    values_.autoMap(mapper);
}

template<class Type>
void wallValue<Type>::rmap(const wallValue& other, const labelList& addressing)
{
    values_.rmap(other.values_, addressing);
}

template<class Type>
void wallValue<Type>::write(const word& key, Ostream& os) const
{
    if (expression_.empty())
    {
        // A restart must find the same wall, whatever writePrecision is
        const int precision = os.precision(15);
        values_.writeEntry(key, os);
        os.precision(precision);
    }
    else
    {
        os.writeEntry(key, expression_);
    }
}

template class wallValue<scalar>;
template class wallValue<vector>;

} // namespace Foam
