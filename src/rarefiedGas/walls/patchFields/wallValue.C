// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallValue.H"
#include "Function1.H"
#include "dictionaryChecks.H"
#include "fvPatchFieldMapper.H"
#include "openfoamVersion.H"
#include "patchExprDriver.H"
#include "sigFpe.H"

#include <cmath>
#include <utility>

namespace Foam
{

namespace
{

//- The expression with a number in the place of each time()
std::string atTime(std::string expression, const scalar time)
{
    const std::string number = word::printf("(%.17e)", time);
    for (std::size_t at = 0;
         (at = expression.find("time", at)) != std::string::npos; ++at)
    {
        const std::size_t open = expression.find_first_not_of(' ', at + 4);
        const std::size_t close = expression.find_first_not_of(' ', open + 1);
        if (open < close && close != std::string::npos
            && expression[open] == '(' && expression[close] == ')')
        {
            expression.replace(at, close + 1 - at, number);
        }
    }
    return expression;
}

//- Stops with the parser's own complaint, and the entry that it is about
template<class Type>
Field<Type> evaluateExpression(
    const std::string& text, const fvPatch& patch, const string& origin)
{
    Field<Type> values;
    string complaint;
    const bool threw = FatalError.throwExceptions();
    const bool threwIO = FatalIOError.throwExceptions();
    try
    {
        // The caller reports a value that is not finite
        const sigFpe::ignore untrapped;
        const dictionary noOptions;
        expressions::patchExpr::parseDriver driver(patch, noOptions);
        values = driver.evaluate<Type>(expressions::exprString(text));
    }
    catch (const error& failure)
    {
        complaint = failure.message();
    }
    FatalError.throwExceptions(threw);
    FatalIOError.throwExceptions(threwIO);

    if (!complaint.empty())
    {
        FatalErrorInFunction
            << origin.c_str() << " is not a " << pTraits<Type>::typeName
            << " expression of position and time." << nl
            << "Write the coordinates as pos().x(), the time as time(), pi as"
            << " pi() and a vector as vector(x, y, z). The parser says:" << nl
            << complaint.c_str() << exit(FatalError);
    }
    return values;
}

std::string fileOf(const dictionary& patch)
{
    const std::string& name = patch.name();
    const std::size_t end = name.rfind("boundaryField");
    return name.substr(0, end == std::string::npos ? end : end - 1);
}

token firstToken(const entry* given)
{
    return given && given->isStream() && !given->stream().empty()
               ? given->stream()[0]
               : token();
}

template<class Type>
bool isFunction(const entry* given)
{
    const token first = firstToken(given);
    return (given && given->isDict())
           || (first.isWord() && first.wordToken() != "uniform"
               && Function1<Type>::dictionaryConstructorTablePtr_->found(
                   first.wordToken()));
}

} // namespace

template<class Type>
wallValue<Type>::wallValue(const label size) : values_(size, Zero)
{
}

template<class Type>
wallValue<Type>::wallValue(
    const word& key, const fvPatch& patch, const dictionary& dict)
    : values_(patch.size(), Zero),
      origin_("In " + fileOf(dict) + ", " + key + " of patch " + patch.name())
{
    const entry* given = dict.findEntry(key, keyType::LITERAL);
    const token first = firstToken(given);
    const word form = first.isWord() ? first.wordToken() : word::null;
    if (form == "uniform" || form == "nonuniform")
    {
        values_ = Field<Type>(key, dict, patch.size());
    }
    else if (form == "constant")
    {
        values_ = Function1<Type>::New(key, dict)->value(0);
    }
    else if (isFunction<Type>(given))
    {
        function_.reset(Function1<Type>::New(key, dict).ptr());
    }
    else if (first.isString())
    {
        expressions::exprString expanded;
        expanded.assign(first.stringToken());

        // v1912 would round a $name to writePrecision
        const unsigned precision = IOstream::defaultPrecision(15);
        expanded.expand(scopeOfPatch(dict));
        IOstream::defaultPrecision(precision);
        expression_ = expanded;
    }
    else
    {
        FatalIOErrorInFunction(dict)
            << "Patch " << patch.name() << " needs '" << key
            << " uniform <value>;', '" << key << " nonuniform <list>;', '"
            << key << " \"<expression of pos() and time()>\";' or '" << key
            << " table ((<time> <value>) ...);'" << exit(FatalIOError);
    }
    values_ = at(patch, patch.boundaryMesh().mesh().time().value());
}

template<class Type>
wallValue<Type>::wallValue(
    const wallValue& other, const fvPatchFieldMapper& mapper)
    : expression_(other.expression_), function_(other.function_),
      values_(mapper.size(), Zero), origin_(other.origin_)
{
    values_.map(other.values_, mapper);
}

template<class Type>
void wallValue<Type>::checkKeywords(
    const dictionary& dict, const word& key, wordList known)
{
    known.append(key);
    if (isFunction<Type>(dict.findEntry(key, keyType::LITERAL)))
    {
        // OpenFOAM's functions may keep their settings beside their name
        known.append(wordList{
            word(key + "Coeffs"), "file", "outOfBounds", "interpolationScheme",
            "t0", "amplitude", "frequency", "period", "scale", "level",
            "markSpace", "start", "duration"});
    }
    Foam::checkKeywords(dict, known);
}

template<class Type>
bool wallValue<Type>::variesInTime() const
{
    return function_ || atTime(expression_, 0) != expression_;
}

template<class Type>
Field<Type> wallValue<Type>::at(const fvPatch& patch, const scalar time) const
{
    Field<Type> values(values_);
    if (function_)
    {
        values = function_->value(time);
    }
    else if (!expression_.empty())
    {
        values =
            evaluateExpression<Type>(atTime(expression_, time), patch, origin_);
    }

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
const Field<Type>& wallValue<Type>::now(const fvPatch& patch) const
{
    if (!variesInTime())
    {
        return values_;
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
    if (!function_)
    {
        return expression_;
    }
    OStringStream text;
    write("law", text);
    return text.str();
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
    // A restart must find the same wall, whatever writePrecision is
    const int precision = os.precision(15);
    if (function_)
    {
        function_->writeData(os);
    }
    else if (expression_.empty())
    {
        values_.writeEntry(key, os);
    }
    else
    {
        os.writeEntry(key, expression_);
    }
    os.precision(precision);
}

template class wallValue<scalar>;
template class wallValue<vector>;

} // namespace Foam
