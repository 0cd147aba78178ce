// SPDX-License-Identifier: GPL-3.0-or-later
// Interpolation by a polynomial through the nearest of some ascending points

#ifndef lagrangeWeights_H
#define lagrangeWeights_H

#include <algorithm>
#include <utility>
#include <vector>

namespace Foam
{

//- The numbers of n points round x, with their weights. Beyond the ends the
//  value is that at the end.
template<class Points>
std::vector<std::pair<int, double>>
lagrangeWeights(const Points& points, double x, int n)
{
    constexpr double same = 1e-11;

    const int size = int(points.size());
    x = std::clamp(x, points[0], points[size - 1]);
    int above = 0;
    while (points[above] < x - same)
    {
        ++above;
    }
    if (points[above] < x + same)
    {
        return {{above, 1}};
    }
    n = std::min(n, size);
    const bool isNearerBelow = x - points[above - 1] < points[above] - x;
    const int first =
        std::clamp(above - (n + int(isNearerBelow)) / 2, 0, size - n);

    std::vector<std::pair<int, double>> result;
    for (int i = first; i < first + n; ++i)
    {
        double weight = 1;
        for (int j = first; j < first + n; ++j)
        {
            weight *= i == j ? 1 : (x - points[j]) / (points[i] - points[j]);
        }
        result.emplace_back(i, weight);
    }
    return result;
}

} // namespace Foam

#endif
