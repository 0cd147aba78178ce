// SPDX-License-Identifier: GPL-3.0-or-later

#include "korobovLattice.H"

#include <cmath>

Foam::korobovLattice Foam::korobovLattice::atLeast(const double size)
{
    for (const korobovLattice& lattice : table())
    {
        if (double(lattice.size) >= size)
        {
            return lattice;
        }
    }
    return table().back();
}

double Foam::korobovLattice::errorCriterion() const
{
    // Below 1, so that the projections on few axes count most
    constexpr double weight = 0.3;

    double sum = 0;
    forPoints(
        point{},
        [&sum](const point& x)
        {
            double product = 1;
            for (const double t : x)
            {
                product *= 1 + weight * 2 * M_PI * M_PI * (t * t - t + 1.0 / 6);
            }
            sum += product - 1;
        });
    return sum / double(size);
}
