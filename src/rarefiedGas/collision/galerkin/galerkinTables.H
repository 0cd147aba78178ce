// SPDX-License-Identifier: GPL-3.0-or-later
// All that the kernel of the Galerkin method reads

#ifndef galerkinTables_H
#define galerkinTables_H

#include "pairTables.H"

namespace Foam
{

class velocityGrid;

//- The stored nodes, in the order of their indices along x, y and z
struct nodeLines
{
    //- For each axis: its stored nodes, their weights, and whether it is even
    std::array<std::vector<double>, 3> nodes;
    std::array<std::vector<double>, 3> weights;
    std::array<bool, 3> even{};

    struct span
    {
        int first = 0;
        int last = 0;
    };

    //- For each index along x: the indices along y that have nodes
    std::vector<span> planes;

    //- For each pair of those: the indices along z, and the first's slot
    std::vector<span> lines;
    std::vector<int> firstSlot;

    //- Padding has the slot nSlots
    std::vector<int> slotOfNode;
    int nSlots = 0;

    explicit nodeLines(const velocityGrid& grid);

    int size(int axis) const { return int(nodes[axis].size()); }

    //- Calls action(j, span along z, slot less k) for the lines of plane i
    template<class Action>
    [[gnu::always_inline]] void
    forLines(const int i, const Action& action) const
    {
        for (int j = planes[i].first; j < planes[i].last; ++j)
        {
            const int line = i * size(1) + j;
            action(j, lines[line], firstSlot[line] - lines[line].first);
        }
    }
};

struct galerkinBasis
{
    hermiteModes modes;

    //- The temperature of its Gaussian over that of the gas
    double width;

    //- For each law of the blend
    std::vector<classPanels> gains;
};

struct galerkinTables : pairTables
{
    nodeLines grid;

    //- The quadratic terms inPairs()
    classPanels narrowQuadratic;

    //- The basis of the bulk of f, and that of a tail of far hotter molecules.
    //  The second has no matrices if the case has no such tails.
    galerkinBasis bulk;
    galerkinBasis tail;

    //- The speed at which the tail begins, in thermal speeds
    static constexpr double tailSpeed = 3.3;

    //- The modes of the tail that the quadratic terms see
    hermiteModes tailInQuadratic;

    //- The collision frequency is s P(1/s), with s^2 = c^2 + frequencyShift.
    //  P has these coefficients, the highest first, for each law.
    static constexpr double frequencyShift = 4;
    static constexpr int frequencyTerms = 12;
    std::vector<std::array<double, frequencyTerms>> frequencies;

    galerkinTables(
        const velocityGrid& nodes, const lawBlend& blend, int degree,
        bool hasTails);
};

} // namespace Foam

#endif
