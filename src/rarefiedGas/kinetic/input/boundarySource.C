// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundarySource.H"

#include "molecularModel.H"
#include "openingFvPatchField.H"
#include "volFields.H"
#include "wallAccommodation.H"
#include "wallPatches.H"

namespace Foam
{
namespace
{

template<class Type>
const openingFvPatchField<Type>& makeOpening(
    GeometricField<Type, fvPatchField, volMesh>& field, const fvPatch& patch)
{
    auto& patches = field.boundaryFieldRef();
    auto* opening = new openingFvPatchField<Type>(patches[patch.index()]);
    patches.set(patch.index(), opening);
    return *opening;
}

template<class Type>
std::string shown(const Type& value)
{
    OStringStream text;
    text << value;
    return text.str();
}

} // namespace
} // namespace Foam

Foam::boundarySource::boundarySource(
    const fvPatch& patch, const gasProperties& gas, volScalarField& T,
    volVectorField& U, volScalarField* p, const dictionary& conditions)
    : patch_(patch), gas_(gas), folder_(T.path()), T_(0), U_(0), p_(0)
{
    data_.name = patch.name();
    data_.dict = conditions.subOrEmptyDict(patch.name());
    data_.heatCapacity = gas.molecules().heatCapacity();
    data_.isWall = isWallPatch(T.boundaryField()[patch.index()]);
    data_.isWall ? readWall(T, U, conditions) : readOpening(T, U, p);
    data_.states = statesAt(T.time().value());
    data_.heatFluxes = heatFluxesAt(T.time().value());
}

void Foam::boundarySource::readWall(
    const volScalarField& T, const volVectorField& U,
    const dictionary& conditions)
{
    const auto& onT = onWall(T.boundaryField()[patch_.index()]);
    data_.givesT = !onT.givesHeatFlux();
    heatFlux_ = onT.heatFlux();

    // A wall that follows the gas starts from the temperature beside it
    T_ = data_.givesT ? onT.given()
                      : wallValue<scalar>(onT.patchInternalField()());
    const auto& onU = onWall(U.boundaryField()[patch_.index()]);
    U_ = onU.given();

    const wallAccommodation wall(patch_, onT.law(), onU.law(), conditions);
    data_.dict = wall.entries;
    data_.defaultType = wall.entries.found("type") ? "diffuseWall" : wall.type;
    data_.rotationalAccommodation =
        wall.givesRotational ? wall.scattering.rotational : -1;
}

void Foam::boundarySource::readOpening(
    volScalarField& T, volVectorField& U, volScalarField* p)
{
    const auto& onT = makeOpening(T, patch_);
    const auto& onU = makeOpening(U, patch_);
    if (!p)
    {
        FatalErrorInFunction
            << "Patch " << data_.name
            << " is an opening, but there is no field " << folder_ / "p" << '.'
            << nl << "Add p with a fixedValue there, or make the patch a wall."
            << exit(FatalError);
        return;
    }
    const auto& onP = makeOpening(*p, patch_);

    data_.givesT = onT.isGiven();
    data_.givesU = onU.isGiven();
    data_.givesP = onP.isGiven();
    T_ = onT.given();
    U_ = data_.givesU ? onU.given() : wallValue<vector>(patch_.size());
    p_ = onP.given();

    const bool isVacuum = returnReduce(
        !p_.variesInTime() && max(p_.values()) <= 0, andOp<bool>());
    data_.defaultType = !data_.givesP
                            ? (data_.givesU ? "velocityInlet" : "outflow")
                        : isVacuum      ? "vacuum"
                        : onP.isTotal() ? "totalPressure"
                        : !data_.givesT ? "staticPressure"
                        : data_.givesU  ? "farField"
                                        : "reservoir";
}

bool Foam::boundarySource::variesInTime() const
{
    return returnReduce(
        T_.variesInTime() || U_.variesInTime() || p_.variesInTime()
            || heatFlux_.variesInTime(),
        orOp<bool>());
}

Foam::string Foam::boundarySource::laws() const
{
    const auto law = [](const auto& value)
    { return value.variesInTime() ? value.law() : string(); };
    return law(T_) + law(heatFlux_) + ';' + law(U_) + ';' + law(p_);
}

void Foam::boundarySource::refuse(
    const word& field, const std::string& fault, const scalar time,
    const char* remedy) const
{
    FatalErrorInFunction << "On patch " << data_.name << " of "
                         << folder_ / field << ", " << fault.c_str()
                         << " at the time " << time << '.' << nl << remedy
                         << exit(FatalError);
}

void Foam::boundarySource::alignWithWall(
    vectorField& U, const scalar time) const
{
    const vectorField normals(patch_.nf());
    const scalar fastest = gMax(mag(U)());
    forAll(U, face)
    {
        // The facets of a turning wall do not move quite along themselves
        const scalar across = U[face] & normals[face];
        if (!(mag(across) <= 0.1 * fastest))
        {
            refuse(
                "U",
                "'Uwall' is " + shown(U[face]) + " where the normal is "
                    + shown(normals[face]),
                time,
                "A wall can only move along itself: remove the normal part.");
        }
        U[face] -= across * normals[face];
    }
}

std::vector<Foam::scalar>
Foam::boundarySource::heatFluxesAt(const scalar time) const
{
    if (!data_.givesHeatFlux())
    {
        return {};
    }
    const scalarField fluxes(
        heatFlux_.at(patch_, time) / gas_.heatFluxScale().value());
    return {fluxes.begin(), fluxes.end()};
}

Foam::stateRows Foam::boundarySource::statesAt(const scalar time) const
{
    const scalarField T(T_.at(patch_, time));
    vectorField U(U_.at(patch_, time));
    const scalarField p(p_.at(patch_, time));
    if (data_.isWall)
    {
        alignWithWall(U, time);
    }

    stateRows states;
    forAll(T, face)
    {
        if (!(T[face] > 0))
        {
            refuse(
                "T", (data_.isWall ? "'Twall' is " : "T is ") + shown(T[face]),
                time, "Give an absolute temperature, above zero.");
        }
        if (!data_.isWall && !(p[face] >= 0))
        {
            refuse(
                "p", "p is " + shown(p[face]), time,
                "Give an absolute pressure: above zero, or 0 for a vacuum.");
        }
        const scalar temperature = T[face] / gas_.temperatureScale().value();
        const gasState& state = states.emplace_back(
            data_.isWall ? 1
                         : p[face] / gas_.pressureScale().value() / temperature,
            U[face] / gas_.velocityScale().value(), temperature);

        if (!data_.givesP
            && (state.U & patch_.Sf()[face])
                   < -soundSpeed(state.T, data_.heatCapacity)
                         * patch_.magSf()[face])
        {
            refuse(
                "U", "the gas enters faster than sound", time,
                "No pressure can travel upstream to it: give p a fixedValue.");
        }
    }
    return states;
}
