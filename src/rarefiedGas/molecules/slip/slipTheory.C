// SPDX-License-Identifier: GPL-3.0-or-later

#include "slipTheory.H"
#include "denseAlgebra.H"
#include "chapmanEnskog.H"
#include "halfSpaceProblems.H"
#include "slipCoefficients.H"

#include <cstring>

namespace Foam
{
namespace
{

//- By least squares, for a mean free path that is so many times as long
knudsenFits::series fitted(const layerProfile& profile, const scalar length)
{
    constexpr int nSamples = 100;
    constexpr int nRates = knudsenFits::rates.size();

    Eigen::MatrixXd decays(nSamples, nRates);
    Eigen::VectorXd values(nSamples);
    for (int i = 0; i < nSamples; ++i)
    {
        const scalar eta = 50 * std::pow(1e-7, scalar(i) / (nSamples - 1));
        values[i] = profile(length * eta) / length;
        for (int j = 0; j < nRates; ++j)
        {
            decays(i, j) = std::exp(-min(knudsenFits::rates[j] * eta, 200.0));
        }
    }
    knudsenFits::series fit{};
    Eigen::Map<Eigen::VectorXd>(fit.data(), nRates) =
        leastSquares(decays, values);
    return fit;
}

} // namespace

slipTheory::result
slipTheory::solve(const wallScattering& wall, const scalar T) const
{
    const linearCollisions collisions = gas_.at(T);
    std::shared_ptr<halfSpaceProblems>& problems = problems_[T];
    if (!problems)
    {
        problems = std::make_shared<halfSpaceProblems>(collisions);
    }
    wallScattering rough = wall;
    for (scalar* share :
         {&rough.accommodation, &rough.normal, &rough.tangential})
    {
        *share = max(*share, wallScattering::leastWithSlip);
    }
    const wallResponse r = problems->solve(rough);

    const scalar length = gas_.viscosity(T) / std::sqrt(T);
    result own{
        r.k0 / length, r.K1 / length, r.d1 / length, r.a4 / sqr(length), {}};
    layerSeries& layers = own.layers;
    layers.Y0 = fitted(r.Y0, length);
    layers.halfY1 = fitted(r.halfY1, length);
    layers.Theta1 = fitted(r.Theta1, length);
    layers.Omega1 = fitted(r.Omega1, length);

    // An estimate: it changes as the creep on the gas's own temperature does,
    // and the slip under the thermal stress
    const slipCoefficients hard;
    const chapmanEnskog f(collisions);
    const scalar stress = f.gamma3() / (f.gamma1() * length);
    for (std::size_t i = 0; i < layers.Ya4.size(); ++i)
    {
        layers.Ya4[i] += own.d1 * layers.halfY1[i] - stress * layers.Y0[i]
                         - hard.d1 * knudsenFits::halfY1[i]
                         + hard.gamma3 / hard.gamma1 * knudsenFits::Y0[i];
    }
    return own;
}

slipTheory::result
slipTheory::operator()(const wallScattering& wall, const scalar T) const
{
    const auto compute = [this, wall](const scalar at)
    {
        const result solved = solve(wall, at);
        table::values values{};
        std::memcpy(values.data(), &solved, sizeof(solved));
        return values;
    };
    const table::values values =
        tables_
            .try_emplace(
                {wall.accommodation, wall.normal, wall.tangential,
                 wall.rotational},
                compute)
            .first->second.linear(gas_.isSelfSimilar() ? 1 : T);
    result between{};
    std::memcpy(static_cast<void*>(&between), values.data(), sizeof(between));
    return between;
}

} // namespace Foam
