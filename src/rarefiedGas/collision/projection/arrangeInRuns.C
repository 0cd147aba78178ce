// SPDX-License-Identifier: GPL-3.0-or-later

#include "arrangeInRuns.H"

#include <algorithm>
#include <cstdint>

namespace Foam
{
namespace
{

constexpr int placeBits = 21;

//- For each slot, its place along a Z curve through its octant
std::vector<std::uint64_t>
placesOfSlots(const collisionTerms& terms, const velocityGrid& grid)
{
    std::vector<std::uint64_t> places(grid.size(), 0);
    for (label node = 0; node < grid.size(); ++node)
    {
        const velocityGrid::index& i = grid.indexOf(node % grid.octantSize());
        for (int bit = 0; bit < placeBits; ++bit)
        {
            const std::uint64_t fromZero =
                i[bit % 3] - grid.axes()[bit % 3].halfSize();
            places[terms.slotOfNode[node]] |= ((fromZero >> (bit / 3)) & 1)
                                              << bit;
        }
    }
    return places;
}

} // namespace
} // namespace Foam

void Foam::arrangeInRuns(collisionTerms& terms, const velocityGrid& grid)
{
    const int S = terms.stencilSize;
    const int nSlots = terms.slotsPerTerm();
    const int nWeights = terms.weightsPerTerm();
    const std::vector<std::uint64_t> places = placesOfSlots(terms, grid);

    std::vector<std::pair<std::uint64_t, std::size_t>> order(terms.size());
    for (std::size_t t = 0; t < order.size(); ++t)
    {
        // The inner stencil first, and of the images the one that has it in
        // the first octant
        int* slots = &terms.slots[t * nSlots];
        float* r = &terms.weights[t * nWeights + 1];
        if (places[slots[2 + S]] < places[slots[2]])
        {
            std::swap_ranges(slots + 2, slots + 2 + S, slots + 2 + S);
            std::swap_ranges(r, r + S, r + S);
        }
        const int image = slots[2] & (terms.nImages - 1);
        for (int i = 0; i < nSlots; ++i)
        {
            slots[i] ^= image;
        }

        // Reflection may have turned the neighbours round: sort them
        std::uint64_t shape = 0;
        for (int i = 1; i < S; ++i)
        {
            for (int j = i; j > 1 && slots[2 + j] < slots[1 + j]; --j)
            {
                std::swap(slots[2 + j], slots[1 + j]);
                std::swap(r[j], r[j - 1]);
            }
        }
        for (int i = 1; i < S; ++i)
        {
            shape = (shape * 1021 + slots[2 + i]) % (1 << placeBits);
        }
        order[t] = {
            (((places[slots[2]] << placeBits) + shape) << placeBits)
                + places[slots[2 + S]],
            t};
    }
    std::sort(order.begin(), order.end());

    std::vector<int> slots;
    std::vector<float> weights;
    slots.reserve(terms.slots.size() * 11 / 10);
    weights.reserve(terms.weights.size() * 11 / 10);

    const int* last = nullptr;
    const auto fillRun = [&]
    {
        while (slots.size() / nSlots % collisionTerms::runLength != 0)
        {
            slots.insert(slots.end(), last, last + nSlots);
            weights.resize(weights.size() + nWeights, 0);
        }
    };
    for (const auto& [key, t] : order)
    {
        const int* own = &terms.slots[t * nSlots];
        const float* ownWeights = &terms.weights[t * nWeights];
        if (last && !std::equal(own + 2, own + 2 + S, last + 2))
        {
            fillRun();
        }
        slots.insert(slots.end(), own, own + nSlots);
        weights.insert(weights.end(), ownWeights, ownWeights + nWeights);
        last = own;
    }
    fillRun();
    terms.slots.swap(slots);
    terms.weights.swap(weights);
}
