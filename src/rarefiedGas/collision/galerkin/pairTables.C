// SPDX-License-Identifier: GPL-3.0-or-later

#include "pairTables.H"
#include "galerkinMatrices.H"
#include "lawBlend.H"

Foam::pairTables::pairTables(
    const lawBlend& blend, const int degree, const std::array<bool, 3>& even,
    const termsOfLaw& termsOf)
{
    // Of the terms that follow the temperature
    constexpr int lowDegree = 8;

    const hermiteModes modes(degree, even);
    quadraticTerms terms = termsOf(blend.middle(), modes);
    pairs = std::move(terms.pairs);
    quadratic = inPanels(terms.weights);
    if (blend.laws().size() == 1)
    {
        return;
    }

    // Each class is ordered by degree, so these begin those of all modes
    const hermiteModes low(min(degree, lowDegree), even);
    const quadraticTerms middle = termsOf(blend.middle(), low);
    lowPairs = middle.pairs;
    for (auto& ofClass : lowPairs)
    {
        for (auto& [first, second] : ofClass)
        {
            first = modes.number(low[first]);
            second = modes.number(low[second]);
        }
    }
    for (const auto& law : blend.laws())
    {
        classMatrices change = termsOf(*law, low).weights;
        for (std::size_t kind = 0; kind < change.size(); ++kind)
        {
            change[kind] -= middle.weights[kind];
        }
        lowChanges.push_back(inPanels(change));
    }
}

int Foam::pairTables::mostPairs() const
{
    std::size_t most = 0;
    for (const auto& ofClass : pairs)
    {
        most = std::max(most, ofClass.size());
    }
    return int(most);
}

std::size_t Foam::pairTables::nWeights() const
{
    std::size_t n = 0;
    for (const panelMatrix& matrix : quadratic)
    {
        n += matrix.values.size();
    }
    return n;
}
