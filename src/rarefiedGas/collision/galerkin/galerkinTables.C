// SPDX-License-Identifier: GPL-3.0-or-later

#include "galerkinTables.H"
#include "denseAlgebra.H"
#include "galerkinMatrices.H"
#include "lawBlend.H"
#include "velocityGrid.H"

namespace Foam
{
namespace
{

//- The temperature of the tail's Gaussian over that of the gas
constexpr scalar tailWidth = 2;

//- The quadratic terms diverge with more of the tail than this degree
constexpr int tailDegreeInQuadratic = 5;

//- Their cost goes as the sixth power of the degree of a pair
constexpr int mostPairDegree = 14;

//- See galerkinTables::frequencies
template<std::size_t size>
void fitFrequency(const scatteringLaw& law, std::array<double, size>& fit)
{
    // Faster molecules are too few to matter, and the fit stays near
    constexpr scalar fastest = 25;
    constexpr int nSamples = 4 * size;

    const scalar most = 1 / std::sqrt(galerkinTables::frequencyShift);
    Eigen::MatrixXd powers(nSamples, size);
    for (int i = 0; i < nSamples; ++i)
    {
        const scalar share = sqr(std::sin(M_PI / 2 * (i + 0.5) / nSamples));
        const scalar t = most + share * (1 / fastest - most);
        const scalar exact = collisionFrequency(
            law, std::sqrt(1 / sqr(t) - galerkinTables::frequencyShift));
        for (int n = 0; n < int(size); ++n)
        {
            powers(i, n) = std::pow(t, int(size) - 2 - n) / exact;
        }
    }
    const Eigen::VectorXd coefficients =
        leastSquares(powers, Eigen::VectorXd::Ones(nSamples));
    std::copy_n(coefficients.data(), size, fit.begin());
}

} // namespace
} // namespace Foam

Foam::nodeLines::nodeLines(const velocityGrid& grid) : even(grid.even())
{
    velocityGrid::index offset{};
    for (direction d = 0; d < 3; ++d)
    {
        const velocityAxis& axis = grid.axes()[d];
        offset[d] = even[d] ? axis.halfSize() : 0;
        for (label i = offset[d]; i < axis.size(); ++i)
        {
            nodes[d].push_back(axis[i]);
            weights[d].push_back((even[d] ? 2 : 1) * axis.weight(i));
        }
    }

    const auto extend = [](span& s, const int i) {
        s = {s.last ? s.first : i, i + 1};
    };
    slotOfNode.assign(grid.size(), int(grid.nStored()));
    for (int i = 0; i < size(0); ++i)
    {
        span& plane = planes.emplace_back();
        for (int j = 0; j < size(1); ++j)
        {
            span& line = lines.emplace_back();
            firstSlot.push_back(nSlots);
            for (int k = 0; k < size(2); ++k)
            {
                const label node =
                    grid.nodeAt({offset[0] + i, offset[1] + j, offset[2] + k});
                if (node >= 0)
                {
                    slotOfNode[node] = nSlots++;
                    extend(line, k);
                    extend(plane, j);
                }
            }
        }
    }
}

Foam::galerkinTables::galerkinTables(
    const velocityGrid& nodes, const lawBlend& blend, const int degree,
    const bool hasTails)
    : pairTables(
        blend, degree, nodes.even(),
        [](const scatteringLaw& law, const hermiteModes& of)
        { return quadraticTerms(law, of, min(of.degree(), mostPairDegree)); }),
      grid(nodes), bulk{hermiteModes(degree, nodes.even()), 1, {}},
      tail{hermiteModes(degree, nodes.even()), tailWidth, {}},
      tailInQuadratic(min(tailDegreeInQuadratic, degree), nodes.even())
{
    std::transform(
        quadratic.begin(), quadratic.end(), narrowQuadratic.begin(), inPairs);
    for (const auto& law : blend.laws())
    {
        bulk.gains.push_back(
            inPanels(linearGain(*law, bulk.modes, bulk.width)));
        if (hasTails)
        {
            tail.gains.push_back(
                inPanels(linearGain(*law, tail.modes, tail.width)));
        }
        fitFrequency(*law, frequencies.emplace_back());
    }
}
