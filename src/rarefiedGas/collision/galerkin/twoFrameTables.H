// SPDX-License-Identifier: GPL-3.0-or-later
// What the kernel in two frames reads, beside the galerkinTables

#ifndef twoFrameTables_H
#define twoFrameTables_H

#include "pairTables.H"

namespace Foam
{

struct twoFrameTables : pairTables
{
    //- Covers the stress and the heat flux
    static constexpr int balancedDegree = 4;

    hermiteModes modes;

    //- For these the tables give the gain less the loss, and for the others the
    //  gain
    hermiteModes balanced;

    twoFrameTables(
        const lawBlend& blend, int degree, const std::array<bool, 3>& even);
};

} // namespace Foam

#endif
