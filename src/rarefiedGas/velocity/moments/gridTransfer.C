// SPDX-License-Identifier: GPL-3.0-or-later

#include "gridTransfer.H"
#include "nodeKernels.H"

Foam::gridTransfer::gridTransfer(
    const velocityGrid& from, const velocityMoments& to)
    : from_(from), to_(to), isCopy_(from == to.grid()),
      departure_(from.nBlocks(), 1), change_(to.grid().nBlocks(), 1)
{
    for (label node = 0; !isCopy_ && node < to.grid().size(); ++node)
    {
        // Outside the old grid the gas is taken to be in equilibrium
        const vector& zeta = to.grid()[node];
        sources_.emplace_back();
        if (mag(zeta) < from.radius())
        {
            sources_.back() = from.surrounding(zeta);
        }
    }
}

void Foam::gridTransfer::operator()(constNodeView old, nodeView f)
{
    if (isCopy_)
    {
        kernels::copy(f, old);
        return;
    }

    const momentRows oldMoments = from_.integrate(old);
    const stateRows state = velocityMoments::states(oldMoments);
    from_.setDeparture(departure_.all(), old, state);
    to_.setMaxwellian(f, state);
    for (label node = 0; node < to_.grid().size(); ++node)
    {
        // The far tails of a coarse grid are not to be trusted
        scalar g = 0;
        for (const auto& [source, weight] : sources_[node])
        {
            g += weight * std::clamp(departure_(0, source), -5.0, 5.0);
        }
        f(0, node) *= std::exp(g);
    }

    const momentRows moments = to_.integrate(f);
    momentRows missing = oldMoments;
    for (int m = 0; m < monomial::count; ++m)
    {
        missing[0][m] -= moments[0][m];
    }
    kernels::combine(change_.all(), 0, f, 0, f);
    to_.restoreInvariants(change_.all(), f, moments, missing);
    kernels::addKeepingPositive(f, change_.all(), keptFraction);
}
