// SPDX-License-Identifier: GPL-3.0-or-later

#include "upwindStart.H"

Foam::upwindStart::upwindStart(kineticGas& gas) : transport_(gas.transport())
{
    // In mean free paths
    constexpr scalar wide = 10;

    gas.adaptTransport(gas.moments().integrate(gas.f()));
    hasWideCells_ = transport_.faces().largestThickness() > wide;
}

void Foam::upwindStart::begin()
{
    if (hasWideCells_)
    {
        transport_.forceUpwinding(true);
    }
}

bool Foam::upwindStart::review(
    const steadyResiduals& changes, const bool converged, const bool setBack)
{
    constexpr steadyResiduals nearEnough{1e-2, 1e-1, 1e-2};
    constexpr scalar rough = 0.03;
    constexpr label mostRough = 6;

    const bool upwinds = transport_.isUpwindingForced();
    nRough_ = !upwinds && changes.f > rough ? nRough_ + 1 : 0;
    const bool isDue = upwinds ? converged || changes.over(nearEnough) < 1
                               : setBack || nRough_ > mostRough;
    if (!hasWideCells_ || hasGoneBack_ || !isDue)
    {
        return false;
    }
    hasGoneBack_ = !upwinds;
    transport_.forceUpwinding(hasGoneBack_);
    Info
        << (upwinds ? "Leaving the upwinding of the start"
                    : "Going back to upwinding")
        << nl << endl;
    return true;
}

void Foam::upwindStart::report() const
{
    if (hasGoneBack_)
    {
        WarningInFunction
            << "The iteration needed upwinding, whose own diffusion can exceed "
               "that of the gas on these cells."
            << nl << "    Refine the mesh, or use snitSimpleFoam." << nl
            << endl;
    }
}
