// SPDX-License-Identifier: GPL-3.0-or-later

#include "loadErrors.H"
#include "timeControlFunctionObject.H"

#include <iomanip>
#include <sstream>

namespace Foam
{
namespace
{

const functionObjects::patchLoads* asLoads(const functionObject& function)
{
    const auto* timed =
        dynamic_cast<const functionObjects::timeControl*>(&function);
    return dynamic_cast<const functionObjects::patchLoads*>(
        timed ? &timed->filter() : &function);
}

scalar sizeOf(const scalarField& components)
{
    return std::sqrt(sumSqr(components));
}

std::string textOf(const scalar error, const std::string& unit = "")
{
    return std::isnan(error)
               ? "unknown"
               : word::printf(error < 100 ? "%.2g" : "%.3g", error) + unit;
}

} // namespace
} // namespace Foam

Foam::loadErrors::loadErrors(const fvMesh& mesh) : mesh_(mesh)
{
    const loadTotals totals(mesh);
    const auto addProbe =
        [&](const functionObjects::patchLoads* function, const label patch)
    {
        const probe& own = probes_.emplace_back(probe{
            function, patch,
            totals.on(patch, function ? function->centre() : point::zero),
            values_.size()});
        for (const loadTotals::load& load : own.loads)
        {
            values_.append(load.values);
        }
    };
    for (const fvPatch& patch : mesh.boundary())
    {
        if (patch.type() == "cyclic"
            || (!polyPatch::constraintType(patch.type())
                && gSum(patch.magSf()) > 0))
        {
            addProbe(nullptr, patch.index());
        }
    }
    forAll(mesh.time().functionObjects(), i)
    {
        const auto* function = asLoads(mesh.time().functionObjects()[i]);
        for (const label patch : function ? function->patches() : labelList())
        {
            addProbe(function, patch);
        }
    }
    errors_.fill(scalarField(values_.size(), 0));
}

Foam::scalarField Foam::loadErrors::loadsOn(const fvMesh& mesh) const
{
    const loadTotals totals(mesh);
    scalarField all;
    for (const probe& own : probes_)
    {
        for (const loadTotals::load& load : totals.on(
                 own.patch,
                 own.function ? own.function->centre() : point::zero))
        {
            all.append(load.values);
        }
    }
    return all;
}

void Foam::loadErrors::add(const source of, const scalarField& errors)
{
    errors_[of] += errors;
}

Foam::loadTotals::loadList
Foam::loadErrors::partOf(const probe& own, const scalarField& all) const
{
    loadTotals::loadList loads = own.loads;
    label next = own.start;
    for (loadTotals::load& load : loads)
    {
        for (scalar& value : load.values)
        {
            value = all[next++];
        }
    }
    return loads;
}

Foam::scalarField Foam::loadErrors::whole() const
{
    return scalarField(
        errors_[ofMesh] + errors_[ofGrid] + errors_[ofIteration]);
}

Foam::loadErrors::source Foam::loadErrors::print(const bool hasGrid) const
{
    // Of the largest of its kind: a smaller load is left out
    constexpr scalar least = 1e-3;

    // The places of the heat flow, the mass flow and the force
    constexpr std::array<std::size_t, 3> kinds{1, 2, 3};

    // Of what passes a cyclic, only the mass is of interest
    const auto isLogged = [&](const probe& own, const std::size_t kind)
    {
        return !own.function
               && (kind == kinds[1] || !mesh_.boundary()[own.patch].coupled());
    };

    std::array<scalar, kinds.size() + 1> largest{};
    for (const probe& own : probes_)
    {
        for (const std::size_t kind : kinds)
        {
            largest[kind] =
                max(largest[kind],
                    isLogged(own, kind) ? sizeOf(own.loads[kind].values) : 0);
        }
    }

    std::ostringstream table;
    table << std::left << std::setw(34) << "    patch and load" << std::right;
    for (const std::string heading :
         {"size", "error", "mesh", "velocities", "iteration"})
    {
        table << std::setw(12) << (hasGrid || heading[0] != 'v' ? heading : "");
    }
    std::array<scalar, nSources> worst{};
    for (const probe& own : probes_)
    {
        for (const std::size_t kind : kinds)
        {
            const auto of = [&](const scalarField& all)
            { return sizeOf(partOf(own, all)[kind].values); };
            const scalar size = of(values_);
            if (!isLogged(own, kind) || size <= least * largest[kind]
                || size <= 2 * of(errors_[ofIteration]))
            {
                continue;
            }
            table << "\n    " << std::left << std::setw(30)
                  << mesh_.boundary()[own.patch].name() + ' '
                         + own.loads[kind].name
                  << std::right << std::setprecision(5) << std::setw(12) << size
                  << std::setw(12) << textOf(of(whole()));
            for (const source from : {ofMesh, ofGrid, ofIteration})
            {
                const scalar error = of(errors_[from]);
                worst[from] = std::max(error / largest[kind], worst[from]);
                table << std::setw(12)
                      << (hasGrid || from != ofGrid
                              ? textOf(100 * error / size, "%")
                              : "");
            }
        }
    }
    Info << table.str().c_str() << nl;
    return worst[ofMesh] + worst[ofGrid] + worst[ofIteration] > 0 ? source(
               std::max_element(worst.begin(), worst.end()) - worst.begin())
                                                                  : nSources;
}

void Foam::loadErrors::write() const
{
    for (const probe& own : probes_)
    {
        if (own.function)
        {
            // The area has no error
            loadTotals::loadList errors = partOf(own, whole());
            errors.erase(errors.begin());
            own.function->addErrors(own.patch, own.loads, errors);
        }
    }
}
