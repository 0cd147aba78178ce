// SPDX-License-Identifier: GPL-3.0-or-later

#include "expressionLaw.H"
#include "coordinateScaling.H"
#include "openfoamVersion.H"
#include "patchExprDriver.H"
#include "valueEntries.H"

#include <regex>

namespace Foam
{
namespace
{

//- The driver would take the mesh's time. OpenFOAM's functions call it arg().
const std::regex& timeCalls()
{
    static const std::regex calls(R"(\b(time|arg)\s*\(\s*\))");
    return calls;
}

//- The driver would take the present values of a field for good
bool usesResults(const std::string& text)
{
    static const std::regex field(R"((^|[^\w.])(T|U|p|rho)\b(?!\s*\())");
    for (std::sregex_iterator use(text.begin(), text.end(), field), end;
         use != end; ++use)
    {
        const std::regex variable("(^|;)\\s*" + use->str(2) + "\\s*=[^=]");
        if (!std::regex_search(text, variable))
        {
            return true;
        }
    }
    return false;
}

string atTime(const std::string& expression, const scalar time)
{
    return std::regex_replace(
        expression, timeCalls(), word::printf("(%.17e)", time).c_str());
}

string expanded(const std::string& text, const dictionary& scope)
{
    expressions::exprString result;
    result.assign(text);

    // v1912 would round a $name to writePrecision
    const unsigned precision = IOstream::defaultPrecision(15);
    result.expand(scope);
    IOstream::defaultPrecision(precision);
    return {static_cast<const std::string&>(result)};
}

void writeExpression(const string& text, Ostream& os)
{
    // OpenFOAM reads no longer strings in quotes
    constexpr std::size_t longest = 1000;

    if (text.size() < longest)
    {
        os << text;
        return;
    }
    os.writeQuoted("#{" + text + "#}", false);
}

} // namespace

template<class Type>
expressionLaw<Type>::expressionLaw(
    const word& key, const dictionary& entries, const dictionary& patch)
    : settings_(std::make_shared<dictionary>(entries.name()))
{
    settings_->merge(settingsOf(entries, key));
    dictionary scope(scopeOfPatch(patch));
    scope.merge(*settings_);

    const bool isQuoted =
        !entries.isDict(key) && entries.lookup(key)[0].isString();
    expression_ = expanded(
        isQuoted ? entries.get<string>(key)
                 : settings_->get<string>("expression"),
        scope);
    if (settings_->found("variables"))
    {
        for (const token& item : settings_->lookup("variables"))
        {
            if (item.isString())
            {
                variables_.append(expanded(item.stringToken(), scope));
            }
        }
    }
    for (const word& taken : wordList{key, "type", "expression", "variables"})
    {
        settings_->remove(taken);
    }
    variesInTime_ = std::regex_search(wholeText(), timeCalls());
    usesResults_ = usesResults(wholeText());
}

template<class Type>
Field<Type> expressionLaw<Type>::at(
    const fvPatch& patch, const scalar time, const string& origin) const
{
    if (usesResults_)
    {
        FatalErrorInFunction << origin.c_str()
                             << " depends on T, U, p or rho, but it can only be"
                             << " an expression of position and time." << nl
                             << "For a heat flux that depends on T, give Ta "
                                "with h or emissivity."
                             << exit(FatalError);
    }
    Field<Type> values;
    const std::string complaint = complaintOf(
        [&]
        {
            expressions::patchExpr::parseDriver driver(patch, *settings_);
            for (const string& variable : variables_)
            {
                driver.addVariables(
                    expressions::exprString(atTime(variable, time)), false);
            }
            values = driver.evaluate<Type>(
                expressions::exprString(atTime(expression_, time)));
        });
    if (!complaint.empty())
    {
        FatalErrorInFunction
            << origin.c_str() << " is not a " << pTraits<Type>::typeName
            << " expression of position and time." << nl
            << "Write the coordinates as pos().x(), the time as time(), pi as"
            << " pi() and a vector as vector(x, y, z)."
            << " The parser says:" << nl << complaint.c_str()
            << exit(FatalError);
    }
    const coordinateScaling<Type> scaling(
        patch.boundaryMesh().mesh(), *settings_);
    return scaling.active() ? scaling.transform(patch.Cf(), values)() : values;
}

template<class Type>
std::string expressionLaw<Type>::wholeText() const
{
    std::string all = expression_;
    for (const string& variable : variables_)
    {
        all += ';' + variable;
    }
    return all;
}

template<class Type>
string expressionLaw<Type>::text() const
{
    OStringStream more;
    settings_->writeEntries(more);
    return wholeText() + more.str();
}

template<class Type>
void expressionLaw<Type>::write(const word& key, Ostream& os) const
{
    if (variables_.empty() && settings_->empty())
    {
        writeExpression(expression_, os.writeKeyword(key));
        os.endEntry();
        return;
    }
    os.beginBlock(key).writeEntry("type", word("expression"));
    writeExpression(expression_, os.writeKeyword("expression"));
    os.endEntry().writeKeyword("variables") << token::BEGIN_LIST;
    for (const string& variable : variables_)
    {
        writeExpression(variable, os << token::SPACE);
    }
    (os << token::SPACE << token::END_LIST).endEntry();
    settings_->writeEntries(os);
    os.endBlock();
}

template class expressionLaw<scalar>;
template class expressionLaw<vector>;

} // namespace Foam
