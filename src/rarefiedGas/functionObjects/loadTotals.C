// SPDX-License-Identifier: GPL-3.0-or-later

#include "loadTotals.H"
#include "openingFvPatchField.H"
#include "processorCyclicPolyPatch.H"
#include "sumOverRanks.H"
#include "temperatureJumpFvPatchScalarField.H"

namespace Foam
{
namespace
{

struct totals
{
    scalar area = 0;
    scalar heat = 0;
    scalar mass = 0;
    vector force = Zero;
    vector moment = Zero;
};

loadTotals::load named(const word& name, const scalar value)
{
    return {name, scalarField(1, value)};
}

loadTotals::load named(const word& name, const vector& value)
{
    return {name, scalarField(scalarList({value.x(), value.y(), value.z()}))};
}

loadTotals::loadList listOf(const totals& sums)
{
    return {
        named("area", sums.area), named("heatFlow", sums.heat),
        named("massFlow", sums.mass), named("force", sums.force),
        named("moment", sums.moment)};
}

template<class Type>
Field<Type> between(const fvPatchField<Type>& field)
{
    if (!field.coupled())
    {
        return field;
    }
    const scalarField& own = field.patch().weights();
    return Field<Type>(
        own * field.patchInternalField()
        + (1 - own) * field.patchNeighbourField());
}

//- A patch itself, and the parts of a cyclic one that lie between ranks
std::vector<const fvPatch*> partsOf(const fvMesh& mesh, const label patchi)
{
    std::vector<const fvPatch*> parts{&mesh.boundary()[patchi]};
    for (const fvPatch& patch : mesh.boundary())
    {
        const auto* part =
            dynamic_cast<const processorCyclicPolyPatch*>(&patch.patch());
        if (part && part->referPatchID() == patchi)
        {
            parts.push_back(&patch);
        }
    }
    return parts;
}

} // namespace

loadTotals::loadTotals(const fvMesh& mesh, const bool mayRead)
    : mesh_(mesh), mayRead_(mayRead),
      heat_(findResult<scalar>(mesh, "wallHeatFlux", mayRead)),
      mass_(findResult<scalar>(mesh, "boundaryMassFlux", mayRead)),
      traction_(findResult<vector>(mesh, "wallTraction", mayRead)),
      scaledHeat_(findResult<scalar>(mesh, "scaledHeatFlux", mayRead)),
      scaledTraction_(findResult<vector>(mesh, "scaledTraction", mayRead)),
      wallT_(findResult<scalar>(mesh, "wallTemperature", mayRead)),
      U_(findResult<vector>(mesh, "U", mayRead))
{
}

bool loadTotals::exist() const
{
    return heat_.valid() && mass_.valid() && traction_.valid();
}

loadTotals::loadList
loadTotals::throughGas(const label patchi, const point& centre) const
{
    const auto rho = findResult<scalar>(mesh_, "rho", mayRead_);
    const auto U = findResult<vector>(mesh_, "U", mayRead_);
    const auto heatFlux = findResult<vector>(mesh_, "heatFlux", mayRead_);
    const auto stress = findResult<symmTensor>(mesh_, "stress", mayRead_);
    const bool isKnown = heatFlux.valid() && stress.valid();

    // p is rho T in a dimensionless case, whose velocities are in sqrt(2 R T0)
    const scalar inertia = rho().dimensions().dimensionless() ? 2 : 1;

    totals sums;
    for (const fvPatch* patch : partsOf(mesh_, patchi))
    {
        const auto on = [&](const auto& field)
        { return between(field().boundaryField()[patch->index()]); };
        const scalarField mass(on(rho) * (on(U) & patch->Sf()));
        sums.area += sum(patch->magSf());
        sums.mass += sum(mass);
        if (isKnown)
        {
            const vectorField force(
                (on(stress) & patch->Sf()) + inertia * mass * on(U));
            sums.heat += sum(on(heatFlux) & patch->Sf());
            sums.force += sum(force);
            sums.moment += sum((patch->Cf() - centre) ^ force);
        }
    }
    const scalar scale = isKnown ? 1 : std::nan("");
    return listOf(
        {sumOverRanks(sums.area), scale * sumOverRanks(sums.heat),
         sumOverRanks(sums.mass), scale * sumOverRanks(sums.force),
         scale * sumOverRanks(sums.moment)});
}

loadTotals::loadList loadTotals::unknownsOn(const fvPatch& patch) const
{
    const auto mean = [&](const tmp<volScalarField>& field)
    {
        return gSum(patch.magSf() * field().boundaryField()[patch.index()])
               / max(gSum(patch.magSf()), VSMALL);
    };
    const auto T = findResult<scalar>(mesh_, "T", mayRead_ && wallT_.valid());
    const auto* wall =
        T.valid() && wallT_.valid()
            ? dynamic_cast<const temperatureJumpFvPatchScalarField*>(
                &T().boundaryField()[patch.index()])
            : nullptr;
    if (wall && wall->givesHeatFlux())
    {
        return {named("temperature", mean(wallT_))};
    }
    const auto* inlet = U_.valid()
                            ? dynamic_cast<const openingFvPatchField<vector>*>(
                                &U_().boundaryField()[patch.index()])
                            : nullptr;
    if (inlet && inlet->givesMassFlow())
    {
        return {
            named("pressure", mean(findResult<scalar>(mesh_, "p", mayRead_)))};
    }
    return {};
}

loadTotals::loadList
loadTotals::on(const label patchi, const point& centre) const
{
    const fvPatch& patch = mesh_.boundary()[patchi];
    const auto total = [&](const auto& field)
    { return gSum(patch.magSf() * field().boundaryField()[patchi]); };
    const auto moment = [&](const auto& field)
    {
        return gSum(
            patch.magSf()
            * ((patch.Cf() - centre) ^ field().boundaryField()[patchi]));
    };

    const bool isInGas = polyPatch::constraintType(patch.type());
    loadList loads = isInGas
                         ? throughGas(patchi, centre)
                         : listOf(
                             {gSum(patch.magSf()), total(heat_), total(mass_),
                              total(traction_), moment(traction_)});
    if (scaledHeat_.valid() && scaledTraction_.valid())
    {
        const scalar known = isInGas ? std::nan("") : 1;
        loads.push_back(named("scaledHeatFlow", known * total(scaledHeat_)));
        loads.push_back(named("scaledForce", known * total(scaledTraction_)));
        loads.push_back(named("scaledMoment", known * moment(scaledTraction_)));
    }
    for (const load& unknown : unknownsOn(patch))
    {
        loads.push_back(unknown);
    }
    return loads;
}

} // namespace Foam
