// SPDX-License-Identifier: GPL-3.0-or-later

#include "gaussRules.H"

#include <cmath>

std::vector<Foam::quadraturePoint>
Foam::gaussLegendre(const int n, const double from, const double to)
{
    constexpr int newtonSteps = 6;

    std::vector<quadraturePoint> rule;
    for (int i = 0; i < n; ++i)
    {
        double x = -std::cos(M_PI * (i + 0.75) / (n + 0.5));
        double slope = 0;
        for (int step = 0; step < newtonSteps; ++step)
        {
            const std::vector<double> P = legendrePolynomials(n, x);
            slope = n * (P[n - 1] - x * P[n]) / (1 - x * x);
            x -= P[n] / slope;
        }
        rule.push_back(
            {from + (to - from) * (x + 1) / 2,
             (to - from) / ((1 - x * x) * slope * slope)});
    }
    return rule;
}

std::vector<double> Foam::legendrePolynomials(const int degree, const double x)
{
    std::vector<double> P(degree + 1, 1);
    for (int l = 0; l < degree; ++l)
    {
        P[l + 1] = ((2 * l + 1) * x * P[l] - (l ? l * P[l - 1] : 0)) / (l + 1);
    }
    return P;
}
