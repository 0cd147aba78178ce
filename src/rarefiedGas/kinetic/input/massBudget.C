// SPDX-License-Identifier: GPL-3.0-or-later

#include "massBudget.H"
#include "sumOverRanks.H"

namespace Foam
{
namespace
{

struct faceBudget
{
    //- The flux of mass that a unit of pressure sends to the face
    scalar perPressure;

    scalar share = 0;
    scalar supply = 0;

    faceBudget(const boundaryData& data, const int face)
        : perPressure(0.5 / std::sqrt(M_PI * data.states[face].T))
    {
        if (data.exchangesMass)
        {
            const massExchange& own = data.exchange[face];
            share = own.sticking;
            supply = own.outgassing + share * own.vapourPressure * perPressure;
        }
        else if (!data.isWall && (data.givesP || !data.givesU))
        {
            share = 1;
            supply = data.states[face].p() * perPressure;
        }
    }
};

} // namespace
} // namespace Foam

template<class Action>
void Foam::massBudget::forFaces(const Action& action) const
{
    for (const auto& patch : cells_.patches())
    {
        const boundaryData& data = boundaries_[patch.index];
        for (int i = 0; i < int(data.states.size()); ++i)
        {
            action(data, i, patch.start + i);
        }
    }
}

Foam::massBudget::massBudget(
    const transportMesh& cells, const std::vector<boundaryData>& boundaries,
    const scalar startPressure, const bool marches)
    : cells_(cells), boundaries_(boundaries), level_(startPressure)
{
    for (const boundaryData& data : boundaries)
    {
        exists_ = exists_ || data.exchangesMass;
    }
    forFaces(
        [&](const boundaryData& data, const int i, const int face)
        {
            const faceBudget own(data, i);
            supply_ += mag(cells.boundaryArea(face)) * own.supply;
            uptake_ +=
                mag(cells.boundaryArea(face)) * own.share * own.perPressure;
        });
    supply_ = sumOverRanks(supply_);
    uptake_ = sumOverRanks(uptake_);
    if (!marches && supply_ > 0 && uptake_ > 0)
    {
        level_ = supply_ / uptake_;
    }

    forFaces(
        [&](const boundaryData& data, const int i, int)
        {
            // Between two vessels the level lies half way
            const scalar inflow = netInflow(data, i);
            highest_ = max(highest_, level_ * max(1 + inflow, 1.0));
            drive_ = max(drive_, min(2 * mag(inflow), 1.0));
        });
    reduce(highest_, maxOp<scalar>());
    reduce(drive_, maxOp<scalar>());
}

Foam::scalar
Foam::massBudget::netInflow(const boundaryData& data, const int face) const
{
    const faceBudget own(data, face);
    return own.supply / (own.perPressure * level_) - own.share;
}

Foam::scalar Foam::massBudget::factorFor(const stateRows& states) const
{
    scalar taken = 0;
    forFaces(
        [&](const boundaryData& data, const int i, const int face)
        {
            // The flux of a Maxwellian that moves towards the face
            const gasState& gas = states[cells_.stencil().boundaryCell[face]];
            const vector& area = cells_.boundaryArea(face);
            const scalar S = (gas.U & area) / (mag(area) * std::sqrt(gas.T));
            taken += faceBudget(data, i).share * mag(area) * gas.rho
                     * std::sqrt(gas.T) / 2
                     * (std::exp(-S * S) / std::sqrt(M_PI) + S * std::erfc(-S));
        });
    taken = sumOverRanks(taken);
    return supply_ > 0 && taken > 0 ? supply_ / taken : 1;
}
