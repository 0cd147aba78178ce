// SPDX-License-Identifier: GPL-3.0-or-later
// N costly functions of the temperature over the reference. They are computed
// at the powers of sqrt(2), each when it is first needed, so a value does not
// depend on the case's range or on the rank.

#ifndef temperatureTable_H
#define temperatureTable_H

#include "scalar.H"

#include <algorithm>
#include <array>
#include <functional>
#include <optional>

namespace Foam
{

template<std::size_t N>
class temperatureTable
{
public:
    using values = std::array<scalar, N>;

private:
    //- From T = 1/64 to 64, and one more at each end
    static constexpr int reach = 13;

    std::function<values(scalar)> compute_;
    mutable std::array<std::optional<values>, 2 * reach + 1> nodes_;

    void add(values& sum, const int node, const scalar weight) const
    {
        if (mag(weight) < 1e-14)
        {
            return;
        }
        std::optional<values>& known = nodes_[node + reach];
        if (!known)
        {
            known = compute_(std::exp2(node / 2.0));
        }
        for (std::size_t i = 0; i < N; ++i)
        {
            sum[i] += weight * (*known)[i];
        }
    }

    //- The node below, and how far T is on the way to the next
    static std::pair<int, scalar> locate(const scalar T)
    {
        // Written so that a NaN has a place too
        const scalar place = T > 0 ? 2 * std::log2(T) : 0;
        const scalar within = std::clamp(place, 1.0 - reach, reach - 1.0);
        const int node = std::min(int(std::floor(within)), reach - 2);
        return {node, within - node};
    }

public:
    explicit temperatureTable(std::function<values(scalar)> compute)
        : compute_(std::move(compute))
    {
    }

    // Both are in log(T), and constant beyond the table

    values linear(const scalar T) const
    {
        const auto [node, t] = locate(T);
        values sum{};
        add(sum, node, 1 - t);
        add(sum, node + 1, t);
        return sum;
    }

    //- Catmull and Rom's, whose slope is continuous
    values cubic(const scalar T) const
    {
        const auto [node, t] = locate(T);
        const scalar s = 1 - t;
        values sum{};
        add(sum, node - 1, -t * s * s / 2);
        add(sum, node, s * (1 + t - 1.5 * t * t));
        add(sum, node + 1, t * (1 + s - 1.5 * s * s));
        add(sum, node + 2, -s * t * t / 2);
        return sum;
    }
};

} // namespace Foam

#endif
