// SPDX-License-Identifier: GPL-3.0-or-later

#include "kineticInput.H"
#include "dictionaryChecks.H"
#include "farGradients.H"
#include "heatFluxChecks.H"
#include "stockOpenings.H"
#include "temperatureJumpFvPatchScalarField.H"
#include "Time.H"

#include <set>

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

void requirePositive(const volScalarField& field)
{
    for (const scalar value : field.primitiveField())
    {
        if (!(value > 0) || !std::isfinite(value))
        {
            FatalErrorInFunction
                << "Entry 'internalField' of " << field.objectPath()
                << " has the value " << value << '.' << nl
                << "Give an absolute " << field.name() << ", above zero."
                << (field.name() == "T" ? ""
                                        : " To start from a vacuum, give a "
                                          "millionth of the highest value.")
                << exit(FatalError);
        }
    }
}

} // namespace
} // namespace Foam

Foam::kineticInput::kineticInput(
    const transportMesh& cells, const gasProperties& gas,
    const dictionary& conditions, const bool marches)
    : cells_(cells), mesh_(cells.mesh()), gas_(gas),
      T_(fieldFile("T", mesh_, true), mesh_,
         solverFieldFile(mesh_, "T", volScalarField::typeName)),
      U_(fieldFile("U", mesh_, true), mesh_,
         solverFieldFile(mesh_, "U", volVectorField::typeName)),
      boundaries_(mesh_.boundary().size())
{
    checkDimensions(T_, gas.temperatureScale());
    checkDimensions(U_, gas.velocityScale());
    p_ = readIfPresent("p", gas.pressureScale());
    readInitial();

    temperatureJumpFvPatchScalarField::adoptAdiabaticWalls(T_, U_);
    checkConditionNames(conditions);
    for (const auto& patch : cells.patches())
    {
        if (patch.kind == patchKind::physical)
        {
            const boundarySource source(
                mesh_.boundary()[patch.index], gas, T_, U_, p_.get(),
                conditions);
            boundaries_[patch.index] = source.data();
            sources_.emplace(patch.index, source);
        }
    }
    dropMotionAcrossMirrors();
    setAmbientPressure();
    budget_.emplace(
        cells, boundaries_,
        cells.mean([this](const int cell) { return initial_[cell].p(); }),
        marches);
    fitFarGradients(cells, boundaries_);
    surveyBoundaries(marches);
}

void Foam::kineticInput::checkConditionNames(const dictionary& conditions) const
{
    wordList names;
    for (const fvPatch& patch : mesh_.boundary())
    {
        if (kindOf(patch) == patchKind::physical)
        {
            names.append(patch.name());
        }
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
}

void Foam::kineticInput::dropMotionAcrossMirrors()
{
    // Of a speed. A wedge may lean by this much.
    constexpr scalar slant = 0.1;

    const auto drop = [this](stateRows& states, const string& owner)
    {
        bool crosses = false;
        for (gasState& state : states)
        {
            const vector along = cells_.thin().alongMirrors(state.U);
            crosses =
                crosses || mag(state.U - along) > slant * mag(along) + 1e-10;
            state.U = along;
        }
        if (returnReduce(crosses, orOp<bool>()))
        {
            WarningInFunction
                << "In " << U_.objectPath() << ", " << owner.c_str()
                << " moves across the two symmetry planes of a mesh that is one"
                << " cell thick. That part is left out." << nl
                << "    To keep it, give those sides the type empty, wedge or "
                << "cyclic." << nl << endl;
        }
    };
    drop(initial_, "the internalField");
    for (const auto& [patch, source] : sources_)
    {
        drop(boundaries_[patch].states, "patch " + source.data().name);
    }
}

void Foam::kineticInput::setAmbientPressure()
{
    // The mean of the far fields: area, p, T and U
    std::array<scalar, 6> sums{};
    for (const auto& patch : cells_.patches())
    {
        const boundaryData& data = boundaries_[patch.index];
        for (int i = 0; data.defaultType == "farField" && i < patch.size; ++i)
        {
            const gasState& s = data.states[i];
            const std::array<scalar, 6> values{1,       s.p(),   s.T,
                                               s.U.x(), s.U.y(), s.U.z()};
            for (std::size_t j = 0; j < sums.size(); ++j)
            {
                sums[j] +=
                    mag(cells_.boundaryArea(patch.start + i)) * values[j];
            }
        }
    }
    sumOverRanks(sums.data(), sums.size());
    const auto [area, p, T, Ux, Uy, Uz] = sums;
    ambientPressure_ = area > 0 ? p / area : gas_.pressure();

    for (boundaryData& data : boundaries_)
    {
        data.isInStream = area > 0 && data.defaultType == "outflow";
        for (gasState& state : data.states)
        {
            if (data.isInStream)
            {
                state.U = vector(Ux, Uy, Uz) / area;
                state.T = data.givesT ? state.T : T / area;
            }
            if (!data.givesP)
            {
                state = {ambientPressure_ / state.T, state.U, state.T};
            }
        }
    }
}

void Foam::kineticInput::includeStates(const boundaryData& data)
{
    velocityRange& range = boundaryStates_;
    for (std::size_t i = 0; data.exchangesMass && i < data.states.size(); ++i)
    {
        range.rhoMax = max(
            range.rhoMax, data.exchange[i].vapourPressure / data.states[i].T);
    }
    for (const gasState& state : data.states)
    {
        if (data.emitsAtItsT(state))
        {
            range.Tmin = min(range.Tmin, state.T);
            range.Tmax = max(range.Tmax, state.T);
        }
        if (data.givesP && !data.isWall)
        {
            range.rhoMax = max(range.rhoMax, state.rho);
        }
        range.speed =
            max(range.speed, cmptMag(cells_.thin().alongMirrors(state.U)));
    }
}

void Foam::kineticInput::surveyBoundaries(const bool marches)
{
    // Times that no period lines up with
    constexpr int nSamples = 500;
    constexpr scalar goldenRatio = 0.6180339887498949;

    // In order, as mapped data are slow to go back
    std::set<scalar> shares;
    for (int i = 0; i < nSamples; ++i)
    {
        shares.insert(1 - std::fmod(i * goldenRatio, 1.0));
    }

    const Time& time = mesh_.time();
    const scalar span = max(time.endTime().value() - time.value(), 0.0);
    for (const auto& [patch, source] : sources_)
    {
        includeStates(source.data());
        if (!source.variesInTime())
        {
            continue;
        }
        if (!marches)
        {
            WarningInFunction
                << "Patch " << source.data().name << " varies in time, but the "
                << "steady mode keeps it as it is at the time "
                << time.timeName() << '.' << nl << "    To follow it, set "
                << "'mode march;' in constant/boltzmannProperties." << nl
                << endl;
            continue;
        }
        varying_.append(patch);
        for (const scalar share : shares)
        {
            includeStates(source.dataAt(time.value() + share * span));
        }
    }
    boundaryStates_.reduce();

    // Before the rough estimate: the results will be checked by themselves
    const velocityRange all = range();
    gas_.checkTemperatures(
        all.Tmin * gas_.temperatureScale().value(),
        all.Tmax * gas_.temperatureScale().value());
    widenForHeatFluxes(
        boundaryStates_, *this, marches ? span / gas_.timeScale().value() : 0);
}

Foam::autoPtr<Foam::volScalarField> Foam::kineticInput::readIfPresent(
    const word& name, const dimensionedScalar& scale) const
{
    IOobject file = fieldFile(name, mesh_, false);
    if (!file.typeHeaderOk<volScalarField>(true))
    {
        return nullptr;
    }
    auto field = autoPtr<volScalarField>::New(
        file, mesh_, solverFieldFile(mesh_, name, volScalarField::typeName));
    checkDimensions(field(), scale);
    requirePositive(field());
    return field;
}

void Foam::kineticInput::readInitial()
{
    requirePositive(T_);
    const autoPtr<volScalarField> rho =
        readIfPresent("rho", gas_.densityScale());
    givesDensity_ = rho.valid() || p_.valid();

    const scalar temperatureScale = gas_.temperatureScale().value();
    const scalar velocityScale = gas_.velocityScale().value();
    const scalar densityScale = gas_.densityScale().value();
    const scalar pressureScale = gas_.pressureScale().value();
    forAll(T_, cell)
    {
        const scalar T = T_[cell] / temperatureScale;
        initial_.emplace_back(
            rho.valid()  ? rho()[cell] / densityScale
            : p_.valid() ? p_()[cell] / pressureScale / T
                         : gas_.pressure() / T,
            U_[cell] / velocityScale, T);
    }

    // A diatomic gas's pressure is that of translation
    const autoPtr<volScalarField> translationalT =
        readIfPresent("translationalT", gas_.temperatureScale());
    const volScalarField& ofP =
        translationalT.valid() && rho.valid() ? translationalT() : T_;
    pressureMismatch_ = cells_.mean(
        [&](const int cell)
        {
            return p_.valid() ? mag(
                       initial_[cell].p() * ofP[cell] / T_[cell] * pressureScale
                           / p_()[cell]
                       - 1)
                              : 0;
        });
}

void Foam::kineticInput::warnOfPressureMismatch() const
{
    if (pressureMismatch_ > max(1e-4, rounding()))
    {
        WarningInFunction << "In " << T_.path() << ", p is not that of rho and "
                          << "T. The run starts from those two." << nl
                          << "    Remove rho to start from p." << nl << endl;
    }
}

Foam::labelList Foam::kineticInput::walls() const
{
    labelList patches;
    for (const auto& [patch, source] : sources_)
    {
        if (source.data().isWall)
        {
            patches.append(patch);
        }
    }
    return patches;
}

Foam::scalar Foam::kineticInput::rounding()
{
    return roundingOfText();
}

Foam::velocityRange Foam::kineticInput::boundaryRange() const
{
    velocityRange moving = boundaryStates_;
    velocityRange result = boundaryStates_;
    for (const gasState& state : initial_)
    {
        moving.include(state);
    }
    for (const auto& patch : cells_.patches())
    {
        const boundaryData& data = boundaries_[patch.index];
        for (int i = 0; i < int(data.states.size()); ++i)
        {
            const vector& area = cells_.boundaryArea(patch.start + i);
            for (direction d = 0; d < 3 && data.isWall; ++d)
            {
                result.facesWall[d] |= mag(area[d]) > 0.05 * mag(area);
            }
        }
    }
    moving.reduce();
    result.reduce();

    result.wedge = cells_.wedge();
    for (direction d = 0; d < 3; ++d)
    {
        result.even[d] = !cells_.resolves(d) && moving.speed[d] < 1e-12
                         && gas_.force()[d] == 0;
    }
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

Foam::scalar Foam::kineticInput::pressureDrive() const
{
    if (budget_->exists())
    {
        return budget_->drive();
    }
    scalar pMin = GREAT;
    scalar pMax = 0;
    for (const boundaryData& data : boundaries_)
    {
        for (std::size_t i = 0;
             !data.isWall && data.givesP && i < data.states.size(); ++i)
        {
            pMin = min(pMin, data.states[i].p());
            pMax = max(pMax, data.states[i].p());
        }
    }
    reduce(pMin, minOp<scalar>());
    reduce(pMax, maxOp<scalar>());
    return max(1 - pMin / max(pMax, SMALL), 0.0);
}

Foam::scalar Foam::kineticInput::drive() const
{
    const velocityRange walls = boundaryRange();
    const scalar T = walls.Tmax > 0 ? walls.Tmax : 1;
    return std::max(
        {1 - walls.Tmin / T, mag(walls.speed) / std::sqrt(T), pressureDrive(),
         mag(gas_.force()) * cells_.width() / T});
}

Foam::scalar Foam::kineticInput::residualScale() const
{
    const scalar size = drive();
    return size < 1e-10 ? 1 : min(size, 1.0);
}
