// SPDX-License-Identifier: GPL-3.0-or-later

#include "pseudoTime.H"

namespace
{

// Courant numbers: the longest after a setback, what that may grow to, and the
// shortest
constexpr Foam::scalar fallback = 16;
constexpr Foam::scalar longest = 1024;
constexpr Foam::scalar shortest = 0.2;

//- A residual that grows so many times is running away
constexpr Foam::scalar runaway = 100;

//- Iterations in which the residual must halve; half as many if it has grown
constexpr Foam::label patience = 30;

} // namespace

void Foam::pseudoTime::restart()
{
    best_ = GREAT;
    nIdle_ = 0;
}

bool Foam::pseudoTime::adapt(
    const steadyIteration& iteration, const bool boundariesAreFinal)
{
    const steadyResiduals& changes = iteration.changes();
    const scalar residual = max(changes.f, max(changes.U, changes.T));
    if (residual < best_ / 2 || !boundariesAreFinal)
    {
        best_ = residual;
        nIdle_ = 0;
    }

    // From a uniform start the first residuals can be as small as they like
    const bool runsAway = residual > max(runaway * best_, 10.0);
    nIdle_ += residual > 3 * best_ ? 2 : 1;
    if (iteration.wentWrong() || runsAway || nIdle_ > patience)
    {
        ceiling_ = min(courant_ / 4, longest);
        courant_ = min(ceiling_, fallback);
        reference_ = min(residual, 1.0);
        const bool stalled = nIdle_ > patience;
        restart();
        Info << "The iteration has " << (stalled ? "stalled" : "gone astray")
             << ": going on in pseudo-time, at a Courant number of " << courant_
             << nl << endl;
        return true;
    }
    if (courant_ < ceiling_ && residual < reference_ / 2)
    {
        courant_ = min(4 * courant_, ceiling_);
        reference_ = residual;
        return true;
    }
    return false;
}

bool Foam::pseudoTime::exhausted() const
{
    return courant_ < shortest;
}
