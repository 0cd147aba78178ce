// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticInput.H"
#include "dictionaryChecks.H"
#include "temperatureJumpFvPatchScalarField.H"
#include "velocitySlipFvPatchVectorField.H"

namespace Foam
{
namespace
{

IOobject fieldFile(const word& name, const fvMesh& mesh, bool isResult)
{
    return {
        name,
        mesh.time().timeName(),
        mesh,
        IOobject::MUST_READ,
        isResult ? IOobject::AUTO_WRITE : IOobject::NO_WRITE,
        isResult};
}

template<class Field>
void checkDimensions(const Field& field, const dimensionedScalar& scale)
{
    if (field.dimensions() != scale.dimensions())
    {
        FatalErrorInFunction
            << "Entry 'dimensions' of " << field.objectPath() << " is "
            << field.dimensions() << ", but the units of "
            << "constant/gasProperties need " << scale.dimensions() << '.' << nl
            << "Correct the one or the other." << exit(FatalError);
    }
}

template<class Field>
void requirePositive(
    const Field& field, const scalarField& values, const word& entry)
{
    for (const scalar value : values)
    {
        if (!(value > 0) || !std::isfinite(value))
        {
            FatalErrorInFunction << "Entry '" << entry << "' of "
                                 << field.objectPath() << " has the value "
                                 << value << '.' << nl << "Give an absolute "
                                 << field.name() << ", above zero."
                                 << exit(FatalError);
        }
    }
}

template<class Field>
void requireType(
    const Field& field, label patch, const wordList& types, const char* role)
{
    const auto& onPatch = field.boundaryField()[patch];
    if (!types.found(onPatch.type()))
    {
        FatalErrorInFunction
            << "Patch " << onPatch.patch().name() << " of "
            << field.objectPath() << " has the type " << onPatch.type()
            << ", which boltzmannFoam cannot treat on " << role << '.' << nl
            << "Use " << types.first()
            << (types.size() > 1 ? " or " + types.last() : std::string())
                   .c_str()
            << '.' << exit(FatalError);
    }
}

} // namespace
} // namespace Foam

Foam::kineticInput::kineticInput(
    const transportMesh& cells, const gasProperties& gas,
    const dictionary& conditions)
    : cells_(cells), mesh_(cells.mesh()), gas_(gas),
      T_(fieldFile("T", mesh_, true), mesh_),
      U_(fieldFile("U", mesh_, true), mesh_),
      boundaries_(mesh_.boundary().size())
{
    checkDimensions(T_, gas.temperatureScale());
    checkDimensions(U_, gas.velocityScale());
    const autoPtr<volScalarField> p = readIfPresent("p", gas.pressureScale());

    wordList names;
    for (const auto& patch : cells.patches())
    {
        if (patch.kind != patchKind::physical)
        {
            continue;
        }
        const fvPatch& onMesh = mesh_.boundary()[patch.index];
        boundaryData& data = boundaries_[patch.index];
        data.name = onMesh.name();
        data.dict = conditions.subOrEmptyDict(data.name);
        data.isWall = onMesh.type() == "wall"
                      || isA<temperatureJumpFvPatchScalarField>(
                          T_.boundaryField()[patch.index]);
        data.isWall ? readWall(patch.index) : readOpening(patch.index, p);
        names.append(data.name);
    }

    for (const entry& item : conditions)
    {
        const keyType& key = item.keyword();
        const bool used = std::any_of(
            names.begin(), names.end(),
            [&](const word& name)
            { return conditions.findEntry(name) == &item; });
        if (key[0] != '_' && !(used && item.isDict()))
        {
            FatalIOErrorInFunction(conditions)
                << "Entry '" << key << "' is not the dictionary of a wall or "
                << "an opening." << nl << "Those patches are "
                << flatOutput(names) << "; the nearest is "
                << nearestWord(key, names) << '.' << exit(FatalIOError);
        }
    }

    readInitial(p);

    const velocityRange all = range();
    gas.checkTemperatures(
        all.Tmin * gas.temperatureScale().value(),
        all.Tmax * gas.temperatureScale().value());
}

Foam::autoPtr<Foam::volScalarField> Foam::kineticInput::readIfPresent(
    const word& name, const dimensionedScalar& scale) const
{
    IOobject file = fieldFile(name, mesh_, false);
    if (!file.typeHeaderOk<volScalarField>(true))
    {
        return nullptr;
    }
    auto field = autoPtr<volScalarField>::New(file, mesh_);
    checkDimensions(field(), scale);
    requirePositive(field(), field->primitiveField(), "internalField");
    return field;
}

void Foam::kineticInput::readWall(const label patch)
{
    requireType(T_, patch, wordList(1, word("temperatureJump")), "a wall");
    requireType(U_, patch, wordList(1, word("velocitySlip")), "a wall");

    const scalarField& T = refCast<const temperatureJumpFvPatchScalarField>(
                               T_.boundaryField()[patch])
                               .Twall();
    const vectorField& U =
        refCast<const velocitySlipFvPatchVectorField>(U_.boundaryField()[patch])
            .Uwall();
    requirePositive(T_, T, "Twall");

    boundaryData& data = boundaries_[patch];
    data.defaultType = "diffuseWall";
    const vectorField normals(mesh_.boundary()[patch].nf());
    const scalar fastest = gMax(mag(U)());
    forAll(T, face)
    {
        // The facets of a turning wall do not move quite along themselves
        const scalar across = U[face] & normals[face];
        if (!(mag(across) <= 0.1 * fastest))
        {
            FatalErrorInFunction
                << "Entry 'Uwall' of patch " << data.name << " in "
                << U_.objectPath() << " is " << U[face]
                << " where the normal is " << normals[face] << '.' << nl
                << "A wall can only move along itself: remove the normal part."
                << exit(FatalError);
        }
        data.states.emplace_back(
            1,
            (U[face] - across * normals[face]) / gas_.velocityScale().value(),
            T[face] / gas_.temperatureScale().value());
    }
}

void Foam::kineticInput::readOpening(
    const label patch, const autoPtr<volScalarField>& p)
{
    boundaryData& data = boundaries_[patch];
    requireType(T_, patch, {"fixedValue", "temperatureJump"}, "an opening");
    requireType(U_, patch, {"fixedValue", "zeroGradient"}, "an opening");
    if (!p.valid())
    {
        FatalErrorInFunction
            << "Patch " << data.name << " is an opening, but there is no field "
            << T_.path() / "p" << '.' << nl
            << "Add p with a fixedValue there, or make the patch a wall."
            << exit(FatalError);
    }
    requireType(p(), patch, wordList(1, word("fixedValue")), "an opening");

    const scalarField& T = T_.boundaryField()[patch];
    const scalarField& pressure = p->boundaryField()[patch];
    requirePositive(T_, T, data.name);
    requirePositive(p(), pressure, data.name);

    const bool moves = U_.boundaryField()[patch].type() == "fixedValue";
    data.defaultType = moves ? "farField" : "reservoir";
    forAll(T, face)
    {
        const scalar temperature = T[face] / gas_.temperatureScale().value();
        data.states.emplace_back(
            pressure[face] / gas_.pressureScale().value() / temperature,
            (moves ? U_.boundaryField()[patch][face] : vector::zero)
                / gas_.velocityScale().value(),
            temperature);
    }
}

void Foam::kineticInput::readInitial(const autoPtr<volScalarField>& p)
{
    requirePositive(T_, T_.primitiveField(), "internalField");
    const autoPtr<volScalarField> rho =
        readIfPresent("rho", gas_.densityScale());
    givesDensity_ = rho.valid() || p.valid();

    const scalar temperatureScale = gas_.temperatureScale().value();
    const scalar velocityScale = gas_.velocityScale().value();
    const scalar densityScale = gas_.densityScale().value();
    const scalar pressureScale = gas_.pressureScale().value();
    forAll(T_, cell)
    {
        const scalar T = T_[cell] / temperatureScale;
        initial_.emplace_back(
            rho.valid() ? rho()[cell] / densityScale
            : p.valid() ? p()[cell] / pressureScale / T
                        : gas_.pressure() / T,
            U_[cell] / velocityScale, T);
    }
}

Foam::velocityRange Foam::kineticInput::symmetries() const
{
    velocityRange moving = velocityRange::empty();
    velocityRange result = velocityRange::empty();
    for (const gasState& state : initial_)
    {
        moving.include(state);
    }
    for (const auto& patch : cells_.patches())
    {
        const boundaryData& data = boundaries_[patch.index];
        for (int i = 0; i < int(data.states.size()); ++i)
        {
            moving.include(data.states[i]);
            const vector& area = cells_.boundaryArea(patch.start + i);
            for (direction d = 0; d < 3 && data.isWall; ++d)
            {
                result.facesWall[d] |= mag(area[d]) > 0.05 * mag(area);
            }
        }
    }
    moving.reduce();

    for (direction d = 0; d < 3; ++d)
    {
        result.even[d] = mesh_.geometricD()[d] != 1 && moving.speed[d] < 1e-12
                         && gas_.force()[d] == 0;
    }
    return result;
}

Foam::velocityRange Foam::kineticInput::boundaryRange() const
{
    velocityRange result = symmetries();
    for (const boundaryData& data : boundaries_)
    {
        for (gasState state : data.states)
        {
            state.rho = data.isWall ? 0 : state.rho;
            result.include(state);
        }
    }
    result.reduce();
    return result;
}

Foam::velocityRange Foam::kineticInput::range() const
{
    velocityRange boundary = boundaryRange();
    velocityRange all = boundary;
    for (const gasState& state : initial_)
    {
        all.include(state);
    }
    all.reduce();

    // A start from a solution thus gets the same grid as a start from rest
    boundary.rhoMax = all.rhoMax;
    return boundary.covers(all) ? boundary : all;
}

Foam::scalar Foam::kineticInput::drive() const
{
    scalar pMin = GREAT;
    scalar pMax = 0;
    for (const boundaryData& data : boundaries_)
    {
        for (std::size_t i = 0; !data.isWall && i < data.states.size(); ++i)
        {
            pMin = min(pMin, data.states[i].p());
            pMax = max(pMax, data.states[i].p());
        }
    }
    reduce(pMin, minOp<scalar>());
    reduce(pMax, maxOp<scalar>());

    const velocityRange walls = boundaryRange();
    const scalar T = walls.Tmax > 0 ? walls.Tmax : 1;
    return std::max(
        {1 - walls.Tmin / T, mag(walls.speed) / std::sqrt(T),
         1 - pMin / max(pMax, SMALL), mag(gas_.force()) * cells_.width() / T});
}
