// SPDX-License-Identifier: GPL-3.0-or-later
// The slip, creep and jump of a gas on its walls at any temperature, with their
// Knudsen layers. They are in the units of wallTerms.H, whose e and b follow
// the viscosity, and so change little.

#ifndef slipTheory_H
#define slipTheory_H

#include "knudsenFits.H"
#include "molecularModel.H"
#include "wallScattering.H"

#include <map>

namespace Foam
{

class halfSpaceProblems;

//- The functions that are computed, as knudsenFits has them. By default those.
struct layerSeries
{
    knudsenFits::series Y0 = knudsenFits::Y0;
    knudsenFits::series halfY1 = knudsenFits::halfY1;
    knudsenFits::series Ya4 = knudsenFits::Ya4;
    knudsenFits::series Theta1 = knudsenFits::Theta1;
    knudsenFits::series Omega1 = knudsenFits::Omega1;
};

class slipTheory
{
public:
    struct result
    {
        scalar k0;
        scalar K1;
        scalar d1;
        scalar a4;
        layerSeries layers;
    };

private:
    using table = temperatureTable<sizeof(result) / sizeof(scalar)>;

    const molecularModel& gas_;

    //- By the temperature
    mutable std::map<scalar, std::shared_ptr<halfSpaceProblems>> problems_;

    //- By the four accommodations
    mutable std::map<std::array<scalar, 4>, table> tables_;

    result solve(const wallScattering& wall, scalar T) const;

public:
    explicit slipTheory(const molecularModel& gas) : gas_(gas) {}

    slipTheory(const slipTheory&) = delete;

    //- Whether the paper has this gas and wall, so that none need be computed
    bool isPublished(const wallScattering& wall) const
    {
        return gas_.isHardSphere() && wall.isMaxwells()
               && wall.accommodation == 1;
    }

    result operator()(const wallScattering& wall, scalar T) const;
};

} // namespace Foam

#endif
