// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundarySource.H"

#include "dictionaryChecks.H"
#include "molecularModel.H"
#include "volFields.H"
#include "wallAccommodation.H"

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
    : patch_(patch), gas_(gas), folder_(T.path())
{
    data_.name = patch.name();
    data_.dict = conditions.subOrEmptyDict(patch.name());
    data_.heatCapacity = gas.molecules().heatCapacity();
    data_.isWall = isWallPatch(T.boundaryField()[patch.index()]);
    data_.isWall ? readWall(T, U, conditions) : readOpening(T, U, p);
    update(data_, T.time().value());

    scalar stuck = 0;
    bool isActive = data_.givesMassFlow || variesInTime();
    for (label i = 0; i < label(data_.exchange.size()); ++i)
    {
        const massExchange& face = data_.exchange[i];
        stuck += face.sticking * patch.magSf()[i];
        isActive =
            isActive || !data_.isWall || face.sticking + face.outgassing > 0;
    }
    data_.meanSticking = min(
        returnReduce(stuck, sumOp<scalar>()) / max(gSum(patch.magSf()), VSMALL),
        1.0);

    // A wall whose entries are all zero keeps the mass
    data_.exchangesMass =
        data_.exchangesMass && returnReduce(isActive, orOp<bool>());
}

Foam::boundaryData Foam::boundarySource::dataAt(const scalar time) const
{
    boundaryData data = data_;
    update(data, time);
    return data;
}

void Foam::boundarySource::update(boundaryData& data, const scalar time) const
{
    data.states = statesAt(time);
    data.heatFluxes = heatFluxesAt(time);
    data.exchange = exchangeAt(time);
    data.losses = lossesAt(time);
}

void Foam::boundarySource::readWall(
    const volScalarField& T, const volVectorField& U,
    const dictionary& conditions)
{
    const auto& onT = onWall(T.boundaryField()[patch_.index()]);
    const auto& onU = onWall(U.boundaryField()[patch_.index()]);
    wallT_ = &onT;
    wallU_ = &onU;
    startT_ = onT.patchInternalField();
    data_.givesT = !onT.givesHeatFlux();
    data_.isBody = onT.isBody();
    data_.losesHeat = onT.exchange().losesHeat();
    data_.exchangesMass = !onT.exchange().massKeyword().empty();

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
    data_.givesMassFlow = onU.givesMassFlow();
    data_.isTotalT = onT.isTotal();
    data_.givesTOnInflow = onT.isOnInflow();
    openT_ = &onT;
    openU_ = &onU;
    openP_ = &onP;
    requireFreePressure(onU, onP);

    const wallValue<scalar>& given = onP.given();
    const bool isVacuum = !given.variesInTime() && gMax(given.values()) <= 0;
    data_.defaultType =
        data_.givesMassFlow ? "massFlowInlet"
        : !data_.givesP     ? (data_.givesU ? "velocityInlet" : "outflow")
        : isVacuum          ? "vacuum"
        : onP.isTotal()     ? "totalPressure"
        : !data_.givesT || data_.givesTOnInflow ? "staticPressure"
        : data_.givesU                          ? "farField"
                                                : "reservoir";
    data_.exchangesMass =
        data_.givesMassFlow
        || (data_.defaultType == "vacuum" && data_.dict.found("sticking"));
}

std::vector<Foam::massExchange>
Foam::boundarySource::exchangeAt(const scalar time) const
{
    if (!data_.exchangesMass)
    {
        return {};
    }
    std::vector<massExchange> faces;
    if (wallT_)
    {
        faces = wallT_->exchange().massAt(patch_, time);
    }
    else if (data_.givesMassFlow)
    {
        for (const scalar flux : openU_->massFluxAt(time))
        {
            faces.push_back({0, 0, flux});
        }
    }
    else
    {
        faces.assign(patch_.size(), {readWithin(data_.dict, "sticking", 0, 1)});
    }
    for (massExchange& face : faces)
    {
        face.vapourPressure /= gas_.pressureScale().value();
        face.outgassing /= (gas_.densityScale() * gas_.velocityScale()).value();
    }
    return faces;
}

std::vector<Foam::heatLoss>
Foam::boundarySource::lossesAt(const scalar time) const
{
    std::vector<heatLoss> faces =
        wallT_ ? wallT_->lossesAt(time) : std::vector<heatLoss>();
    for (heatLoss& face : faces)
    {
        face = face.inUnits(
            gas_.temperatureScale().value(), gas_.heatFluxScale().value());
    }
    return faces;
}

bool Foam::boundarySource::variesInTime() const
{
    return laws() != ";;";
}

Foam::string Foam::boundarySource::laws() const
{
    const auto law = [](const auto& value)
    { return value.variesInTime() ? value.law() : string(); };
    return wallT_ ? law(wallT_->given()) + law(wallT_->heatFlux())
                        + wallT_->exchange().laws() + ';' + law(wallU_->given())
                        + ';'
                  : openT_->law() + ';' + openU_->law() + ';' + openP_->law();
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
        wallT_->heatFluxAt(time) / gas_.heatFluxScale().value());
    return {fluxes.begin(), fluxes.end()};
}

Foam::stateRows Foam::boundarySource::statesAt(const scalar time) const
{
    const scalarField T(
        !wallT_        ? openT_->givenAt(time)
        : data_.givesT ? wallT_->given().at(patch_, time)
                       : startT_);
    vectorField U(
        wallU_         ? wallU_->given().at(patch_, time)
        : data_.givesU ? openU_->givenAt(time)
                       : vectorField(patch_.size(), Zero));
    const scalarField p(openP_ ? openP_->givenAt(time) : T);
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
        const vector velocity = U[face] / gas_.velocityScale().value();
        const scalar temperature =
            T[face] / gas_.temperatureScale().value()
            - (data_.isTotalT && (velocity & patch_.Sf()[face]) < 0
                   ? magSqr(velocity) / data_.heatCapacity
                   : 0);
        if (!(temperature > 0))
        {
            refuse(
                "T", "the total temperature is too low for the given U", time,
                "Raise it, or lower the speed.");
        }
        const gasState& state = states.emplace_back(
            data_.isWall ? 1
                         : p[face] / gas_.pressureScale().value() / temperature,
            velocity, temperature);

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
