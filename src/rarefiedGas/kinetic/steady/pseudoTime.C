// SPDX-License-Identifier: GPL-3.0-or-later

#include "pseudoTime.H"

namespace
{

// Courant numbers: of the first setback, the shortest, and one above which the
// step is as good as endless
constexpr Foam::scalar firstFallback = 16;
constexpr Foam::scalar shortest = 0.2;
constexpr Foam::scalar longest = 1000;

//- A residual that grows so many times is running away
constexpr Foam::scalar runaway = 100;

//- Iterations in which the residual must halve
constexpr Foam::label patience = 30;

} // namespace

Foam::pseudoTime::pseudoTime() : fallback_(firstFallback) {}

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
    if (iteration.wentWrong() || runsAway || ++nIdle_ > patience)
    {
        courant_ = fallback_;
        fallback_ /= 4;
        reference_ = min(residual, 1.0);
        const bool stalled = nIdle_ > patience;
        restart();
        Info << "The iteration has " << (stalled ? "stalled" : "gone astray")
             << ": going on in pseudo-time, at a Courant number of " << courant_
             << nl << endl;
        return true;
    }
    if (courant_ < GREAT && residual < reference_ / 2)
    {
        courant_ = courant_ < longest ? 4 * courant_ : GREAT;
        reference_ = residual;
        return true;
    }
    return false;
}

bool Foam::pseudoTime::hasBackedOff() const
{
    return fallback_ < firstFallback;
}

bool Foam::pseudoTime::exhausted() const
{
    return courant_ < shortest;
}
