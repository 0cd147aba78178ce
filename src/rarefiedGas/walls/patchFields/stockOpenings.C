// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockOpenings.H"
#include "Time.H"
#include "dictionaryChecks.H"
#include "meshChecks.H"
#include "openingFvPatchField.H"
#include "patchEntries.H"
#include "valueEntries.H"
#include "volFields.H"
#include "wallFvPatch.H"
#include "wallPatches.H"

namespace Foam
{
namespace
{

struct stockType
{
    word type;

    //- The one that it suits, or empty for any
    word field;

    //- Its entry with the condition, and that entry's name in an opening
    word from;
    word to;

    //- What else the opening gets
    const char* added;

    //- Its entries that mean nothing here, and change nothing
    wordList harmless;
};

const std::vector<stockType>& stockTypes()
{
    static const wordList names{"U", "phi", "rho", "psi", "gamma"};
    static const std::vector<stockType> types{
        {"pressureInletVelocity", "U", "", "", "", names},
        {"pressureInletOutletVelocity", "U", "", "", "", names},
        {"uniformFixedValue", "", "uniformValue", "given", "", {}},
        {"exprFixedValue", "", "valueExpr", "given", "", {"evalOnConstruct"}},
        {"timeVaryingMappedFixedValue", "", "", "", "given mappedFile;", {}},
        {"totalPressure", "p", "p0", "given", "total yes;", names},
        {"uniformTotalPressure", "p", "p0", "given", "total yes;", names},
        {"totalTemperature", "T", "T0", "given", "total yes;", names},
        {"inletOutlet", "T", "inletValue", "given", "onInflow yes;", names},
        {"uniformInletOutlet", "T", "uniformInletValue", "given",
         "onInflow yes;", names},
        {"inletOutletTotalTemperature",
         "T",
         "T0",
         "given",
         "total yes; onInflow yes;",
         {"U", "phi", "psi", "gamma", "inletValue"}},
        {"surfaceNormalFixedValue", "U", "refValue", "normalVelocity", "", {}},
        {"uniformNormalFixedValue",
         "U",
         "uniformValue",
         "normalVelocity",
         "",
         {}},
        {"flowRateInletVelocity",
         "U",
         "volumetricFlowRate",
         "volumetricFlowRate",
         "",
         {"rho", "rhoInlet"}},
        {"flowRateInletVelocity",
         "U",
         "massFlowRate",
         "massFlowRate",
         "",
         {"rho", "rhoInlet"}}};
    return types;
}

//- Null if there is none. Of two rows for a type, that whose entry is there.
const stockType* stockTypeOf(const dictionary& condition, const word& field)
{
    const stockType* found = nullptr;
    for (const stockType& row : stockTypes())
    {
        if (row.type == condition.get<word>("type")
            && (row.field.empty() || row.field == field)
            && !(found && condition.found(found->from)))
        {
            found = &row;
        }
    }
    return found;
}

void translate(dictionary& condition, const stockType& stock, const word& field)
{
    if (!stock.from.empty() && !condition.found(stock.from))
    {
        FatalIOErrorInFunction(condition)
            << "The type " << stock.type << " needs the entry '" << stock.from
            << "'. Add it." << exit(FatalIOError);
    }
    if (stock.from != stock.to)
    {
        condition.changeKeyword(stock.from, stock.to);
        condition.changeKeyword(
            word(stock.from + "Coeffs"), word(stock.to + "Coeffs"));
    }
    IStringStream text(stock.added);
    const dictionary added(text);
    condition.merge(added);
    condition.set("type", word("opening"));

    // By default, mapped data go by the name of their entry or of the field
    const word key = stock.to.empty() ? word("given") : stock.to;
    if (formOf(condition, key) == "mappedFile"
        && !settingsOf(condition, key).found("fieldTable")
        && !condition.found("fieldTable"))
    {
        condition.add("fieldTable", stock.from.empty() ? field : stock.from);
    }

    wordList known{"type", "patchType", "value"};
    known.append(added.toc());
    known.append(keywordsOf(condition, key, true));
    known.append(stock.harmless);
    if (!condition.getOrDefault<bool>("extrapolateProfile", false))
    {
        condition.remove("extrapolateProfile");
    }
    warnOfUnused(condition, known);
    condition.add(openingFvPatchField<scalar>::checkedMark, word("yes"));
}

} // namespace
} // namespace Foam

Foam::solverFieldFile::solverFieldFile(
    const fvMesh& mesh, const word& name, const word& className)
    : localIOdictionary(
        IOobject(
            name, mesh.time().timeName(), mesh, IOobject::MUST_READ,
            IOobject::NO_WRITE, false),
        className)
{
    bool hasOpening = false;
    const auto* T = mesh.findObject<volScalarField>("T");
    for (const fvPatch& patch : mesh.boundary())
    {
        auto* condition = const_cast<dictionary*>(
            conditionOf(subDict("boundaryField"), patch.patch()));
        if (!condition || isConstraint(patch.patch()) || isA<wallFvPatch>(patch)
            || (T && isWallPatch(T->boundaryField()[patch.index()])))
        {
            continue;
        }
        hasOpening = hasOpening || name == "p";
        if (const stockType* stock = stockTypeOf(*condition, name))
        {
            translate(*condition, *stock, name);
        }
    }
    if (hasOpening && !mesh.time().controlDict().found("libs"))
    {
        WarningInFunction << "Without our library, mapFields takes the gas "
                             "that is written on "
                          << "an opening for its given state." << nl
                          << "    Add 'libs "
                          << "(\"librarefiedGas.so\");' to system/controlDict."
                          << nl << endl;
    }
}

Foam::wordList Foam::openingTypes(const word& field)
{
    // These need no translation
    wordList types{"fixedValue", "fixedProfile"};
    for (const stockType& row : stockTypes())
    {
        if ((row.field.empty() || row.field == field) && !types.found(row.type))
        {
            types.append(row.type);
        }
    }
    return types;
}
