// SPDX-License-Identifier: GPL-3.0-or-later

#include "hermiteModes.H"

#include <algorithm>
#include <cmath>

Foam::hermiteModes::hermiteModes(int degree, const std::array<bool, 3>& even)
    : degree_(degree), places_(flat({degree, degree, degree}) + 1, -1)
{
    const int forbidden = classOf({even[0], even[1], even[2]});
    forModesUpTo(
        {degree, degree, degree},
        [&](const hermiteMode& mode)
        {
            if (degreeOf(mode) <= degree && !(classOf(mode) & forbidden))
            {
                modes_.push_back(mode);
            }
        });
    std::stable_sort(
        modes_.begin(), modes_.end(),
        [](const hermiteMode& a, const hermiteMode& b)
        {
            return std::pair(classOf(a), degreeOf(a))
                   < std::pair(classOf(b), degreeOf(b));
        });

    std::array<int, nClasses> counts{};
    for (const hermiteMode& mode : modes_)
    {
        places_[flat(mode)] = counts[classOf(mode)]++;
    }
    for (int i = 0; i < nClasses; ++i)
    {
        first_[i + 1] = first_[i] + counts[i];
    }
}

std::vector<double> Foam::hermitePolynomials(const int degree, const double c)
{
    std::vector<double> H(degree + 1, 1);
    for (int n = 0; n < degree; ++n)
    {
        H[n + 1] = (M_SQRT2 * c * H[n] - (n ? std::sqrt(n) * H[n - 1] : 0))
                   / std::sqrt(n + 1);
    }
    return H;
}
