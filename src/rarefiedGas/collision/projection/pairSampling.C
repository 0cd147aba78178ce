// SPDX-License-Identifier: GPL-3.0-or-later

#include "pairSampling.H"

#include <numeric>

Foam::pairSampling::nodeDensity::nodeDensity(const velocityGrid& grid, scalar T)
{
    for (direction d = 0; d < 3; ++d)
    {
        const velocityAxis& axis = grid.axes()[d];
        std::vector<scalar>& p = probability[d];
        for (label i = 0; i < axis.size(); ++i)
        {
            p.push_back(
                T > 0 ? std::sqrt(axis.weight(i))
                            * std::exp(-min(sqr(axis[i]) / T, 50.0))
                      : 1);
        }
        const scalar total = std::accumulate(p.begin(), p.end(), 0.0);
        for (scalar& value : p)
        {
            value /= total;
        }

        std::vector<double> cumulative(p.size() - 1);
        std::partial_sum(p.begin(), p.end() - 1, cumulative.begin());
        inverse[d] = intervalFinder(cumulative);
        uniformSize[d] = T > 0 ? 0 : axis.size();
    }
}

Foam::pairSampling::pairSampling(const velocityGrid& grid)
    : densities_{nodeDensity(grid, 0)}, parts_{{0, 0, 1}}
{
}

Foam::pairSampling::pairSampling(
    const velocityGrid& grid, const velocityRange& range)
    : densities_{nodeDensity(grid, 0)}
{
    // Molecules faster than the average carry the stress and the heat flux
    constexpr scalar heating = 1.6;

    const scalar ratio = range.stagnationTemperature() / range.Tmin;
    const label nThermal = 1 + label(std::ceil(std::log2(ratio) - 0.2));
    for (label i = 0; i < nThermal; ++i)
    {
        const scalar place = nThermal > 1 ? scalar(i) / (nThermal - 1) : 0.5;
        densities_.emplace_back(
            grid, heating * range.Tmin * std::pow(ratio, place));
        parts_.push_back({1 + i, 1 + i, 0.75 / nThermal});
    }

    // Hot molecules in a cold gas, then any node in a cold or a hot gas
    parts_.push_back({nThermal, 1, 0.1});
    parts_.push_back({0, 1, 0.1});
    parts_.push_back({0, nThermal, 0.05});
}

Foam::scalar Foam::pairSampling::expectedDraws(
    const std::vector<scalar>& nDraws, const index& alpha,
    const index& beta) const
{
    scalar sum = 0;
    for (label i = 0; i < nParts(); ++i)
    {
        const nodeDensity& first = densities_[parts_[i].first];
        const nodeDensity& second = densities_[parts_[i].second];
        sum += nDraws[i]
               * (first(alpha) * second(beta) + first(beta) * second(alpha));
    }
    return sum / 2;
}
