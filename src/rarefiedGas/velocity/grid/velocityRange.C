// SPDX-License-Identifier: GPL-3.0-or-later

#include "velocityRange.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"

void Foam::velocityRange::include(const gasState& state)
{
    Tmin = min(Tmin, state.T);
    Tmax = max(Tmax, state.T);
    rhoMax = max(rhoMax, state.rho);
    speed = max(speed, cmptMag(state.U));
}

void Foam::velocityRange::reduce()
{
    Foam::reduce(Tmin, minOp<scalar>());
    Foam::reduce(Tmax, maxOp<scalar>());
    Foam::reduce(rhoMax, maxOp<scalar>());
    Foam::reduce(speed, maxOp<vector>());
    for (bool& flag : facesWall)
    {
        Foam::reduce(flag, orOp<bool>());
    }
}

bool Foam::velocityRange::covers(const velocityRange& other) const
{
    return Tmin < 1.02 * other.Tmin && 1.02 * Tmax > other.Tmax
           && cmptMax(other.speed - speed) < 0.15 * std::sqrt(Tmin)
           && even == other.even && facesWall == other.facesWall;
}

Foam::scalar Foam::velocityRange::momentError(const velocityGrid& grid) const
{
    constexpr label nIntervals = 4;

    scalar error = 0;
    for (label i = 0; i <= nIntervals; ++i)
    {
        const scalar T = Tmin * std::pow(Tmax / Tmin, scalar(i) / nIntervals);
        for (label j = 0; j <= (mag(speed) > 0 ? nIntervals : 0); ++j)
        {
            error = max(error, grid.momentError(T, speed * j / nIntervals));
        }
    }
    return error;
}

Foam::scalar Foam::velocityRange::expansionError(const velocityGrid& grid) const
{
    scalar error = 0;
    for (direction d = 0; d < 3 && expandedT > 0; ++d)
    {
        // The error changes its sign as the peak passes the nodes
        for (const scalar share : {0.9, 0.95, 1.0})
        {
            vector U = vector::zero;
            U[d] = even[d] ? 0 : share * expandedSpeed();
            error = max(error, grid.momentError(expandedT, U));
        }
    }
    return error;
}
