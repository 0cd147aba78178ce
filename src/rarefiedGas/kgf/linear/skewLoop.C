// SPDX-License-Identifier: GPL-3.0-or-later

#include "skewLoop.H"
#include "andersonMixing.H"
#include "unitConversion.H"

namespace Foam
{

skewLoop::skewLoop(const cellLinks& links)
    : cosine_(
        min(gMin(
                (links.area() & links.delta())
                / (mag(links.area()) * mag(links.delta()))),
            1.0))
{
}

scalar skewLoop::degrees() const
{
    return radToDeg(std::acos(cosine_));
}

bool skewLoop::isNeeded() const
{
    constexpr scalar mostDegrees = 60;
    return degrees() > mostDegrees;
}

void skewLoop::operator()(
    UList<scalar>& x, const std::function<scalar()>& correct,
    const std::function<void()>& follow) const
{
    constexpr label mostSteps = 30;
    constexpr scalar rounding = 1e-11;

    andersonMixing mixing(mostSteps);
    scalar goal = 0;
    for (label step = 0; step < mostSteps; ++step)
    {
        const scalarField before(x);
        const scalar residual = correct();
        scalarField mixed(x);
        mixing.mix(mixed, x - before);
        x.deepCopy(mixed);
        follow();

        // What is left counts by the cells' aspect ratio, about 1/cosine
        goal = step == 0 ? max(cosine_ * residual, rounding) : goal;
        if (!(residual > goal))
        {
            break;
        }
    }
}

} // namespace Foam
