// SPDX-License-Identifier: GPL-3.0-or-later
// Axes with no more nodes than the Maxwellians of a range and Galerkin's
// polynomials need

#ifndef leanAxes_H
#define leanAxes_H

#include "velocityRange.H"

#include <optional>

namespace Foam
{

//- What an axis must achieve
struct axisDemand
{
    const velocityRange& range;
    direction along;

    //- Of a Maxwellian of the range, on a grid of three such axes
    scalar momentError;

    //- See velocityAxis::resolvedDegree
    int degree;
};

//- Of velocityAxis::gauss, mapped. None if a half axis would need more nodes.
std::optional<velocityAxis> fitGaussAxis(
    const axisDemand& demand, velocityAxis::span over, label least, label most);

//- With a radius that is a little shorter, if that saves a block of nodes and
//  keeps within the error
velocityGrid trimmed(
    const velocityGrid& grid, const velocityRange& range, scalar momentError);

} // namespace Foam

#endif
