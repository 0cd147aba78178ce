// SPDX-License-Identifier: GPL-3.0-or-later

#include "gasTransport.H"
#include "chapmanEnskog.H"

namespace Foam
{
namespace
{

//- Hermite's cubic through values and slopes, and beyond them a line
scalar alongCurve(
    const std::vector<scalar>& xs, const std::vector<scalar>& ys,
    const std::vector<scalar>& slopes, const scalar x)
{
    const std::size_t i =
        std::upper_bound(xs.begin() + 1, xs.end() - 1, x) - xs.begin() - 1;
    const scalar span = xs[i + 1] - xs[i];
    const scalar t = (x - xs[i]) / span;
    if (t < 0 || t > 1)
    {
        const std::size_t end = t < 0 ? i : i + 1;
        return ys[end] + slopes[end] * (x - xs[end]);
    }
    return ys[i] + (ys[i + 1] - ys[i]) * t * t * (3 - 2 * t)
           + span * t * (1 - t) * (slopes[i] * (1 - t) - slopes[i + 1] * t);
}

} // namespace

gasTransport::gasTransport(const molecularModel& gas)
    : gas_(gas), isHardSphere_(gas.isHardSphere()),
      conductivities_(
          [this](const scalar T) -> temperatureTable<1>::values
          { return {gas_.conductivity(T) / gas_.conductivity(1)}; }),
      stresses_(
          [this](const scalar T) -> temperatureTable<2>::values
          {
              const transportCoefficients c(gas_, T);
              const scalar square = sqr(viscosity(T));
              return {c.Gamma3 / square, T * c.Gamma7 / square};
          })
{
    if (!isHardSphere_)
    {
        atReference_.gamma2 = atReference_.gamma1 * gas.conductivity(1) / 2.5;
        atReference_.gamma3 = stress(0, 1);
        atReference_.gamma7 = stress(1, 1);
        tabulateTheta();
    }
}

void gasTransport::tabulateTheta()
{
    constexpr int nSteps = 96;
    const scalar step = std::log(64.0) / nSteps;
    const auto growth = [this](const scalar x)
    { return 1.5 * conductivity(std::exp(x)) * std::exp(x); };

    // A power law below the table, and Simpson's rule within it
    scalar integral = growth(-nSteps * step) / (1 + gas_.viscosityExponent());
    for (int i = -nSteps; i <= nSteps; ++i)
    {
        const scalar x = i * step;
        logT_.push_back(x);
        logTheta_.push_back(std::log(integral));
        slopes_.push_back(growth(x) / integral);
        perSlopes_.push_back(1 / slopes_.back());
        integral += step / 6
                    * (growth(x) + 4 * growth(x + step / 2) + growth(x + step));
    }
}

scalar gasTransport::stress(const std::size_t which, const scalar T) const
{
    return stresses_.cubic(gas_.isSelfSimilar() ? 1 : T)[which]
           * sqr(viscosity(T));
}

scalar gasTransport::conductivity(const scalar T) const
{
    return isHardSphere_ ? std::sqrt(T)
                         : viscosity(T) * conductivities_.cubic(T)[0];
}

scalar gasTransport::theta(const scalar T) const
{
    return isHardSphere_
               ? T * std::sqrt(T)
               : std::exp(alongCurve(logT_, logTheta_, slopes_, std::log(T)));
}

scalar gasTransport::temperature(const scalar theta) const
{
    return isHardSphere_ ? std::pow(theta, 2.0 / 3)
                         : std::exp(alongCurve(
                             logTheta_, logT_, perSlopes_, std::log(theta)));
}

scalarField
gasTransport::operator()(const function of, const scalarField& T) const
{
    scalarField values(T.size());
    forAll(T, i)
    {
        values[i] = (this->*of)(T[i]);
    }
    return values;
}

scalarField
gasTransport::exponent(const function of, const scalarField& T) const
{
    constexpr scalar ratio = 1.01;
    return scalarField(
        log((*this)(of, scalarField(ratio * T))
            / (*this)(of, scalarField(T / ratio)))
        / (2 * std::log(ratio)));
}

} // namespace Foam
