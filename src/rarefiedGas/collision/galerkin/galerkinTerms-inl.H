// SPDX-License-Identifier: GPL-3.0-or-later
// The terms that both kernels of Galerkin's method sum, with a cell in each
// lane. Highway includes this file once for each instruction set.

#if defined(galerkinTerms_inl_H) == defined(HWY_TARGET_TOGGLE)
#ifdef galerkinTerms_inl_H
#undef galerkinTerms_inl_H
#else
#define galerkinTerms_inl_H
#endif

#include "hermiteTransform-inl.H"

HWY_BEFORE_NAMESPACE();
namespace Foam::kernels::HWY_NAMESPACE::inLanes
{

//- An expansion can go negative far in the tails. A node keeps this share of
//  the gain that it has in equilibrium.
constexpr double leastGain = 0.01;

//- The collision frequency in a Maxwellian; see galerkinTables::frequencies
class laneFrequency
{
    static constexpr int nTerms = galerkinTables::frequencyTerms;

    doubles fit_[nTerms];

public:
    HWY_INLINE
    laneFrequency(const galerkinTables& tables, const doubles* lawShares)
    {
        for (int n = 0; n < nTerms; ++n)
        {
            fit_[n] = Zero(d);
            for (std::size_t law = 0; law < tables.frequencies.size(); ++law)
            {
                fit_[n] += lawShares[law] * Set(d, tables.frequencies[law][n]);
            }
        }
    }

    //- By the squared speed, and times (speedSqr + frequencyShift)^2
    HWY_INLINE laneFrequency secondDerivative() const
    {
        laneFrequency result = *this;
        for (int n = 0; n < nTerms; ++n)
        {
            const int lowering = (nTerms - 1 - n) / 2;
            const double power = 0.5 * (n % 2) - lowering;
            result.fit_[n] *= Set(d, power * (power - 1));
        }
        return result;
    }

    HWY_INLINE doubles operator()(const doubles speedSqr) const
    {
        const doubles s =
            Sqrt(speedSqr + Set(d, galerkinTables::frequencyShift));
        const doubles t = Set(d, 1) / s;

        // Two chains, which the processor works on side by side
        doubles odd = fit_[0];
        doubles even = fit_[1];
        for (int n = 2; n < nTerms; n += 2)
        {
            odd = MulAdd(odd, t * t, fit_[n]);
            even = MulAdd(even, t * t, fit_[n + 1]);
        }
        return MulAdd(even, s, odd);
    }
};

//- Sets products to product(first, second) of each pair, and returns them
template<class Product>
HWY_INLINE const doubles* productsOf(
    const std::vector<std::array<int, 2>>& pairs, const Product& product,
    doubles* products)
{
    doubles* next = products;
    for (const auto& [first, second] : pairs)
    {
        *next++ = product(first, second);
    }
    return products;
}

//- Adds to the gain what the lanes' laws change of the middle one's terms
template<class Product>
HWY_NOINLINE void addLowChanges(
    const pairTables& tables, const hermiteModes& modes,
    const doubles* lawShares, const Product& product, doubles* products,
    doubles* gain)
{
    for (std::size_t law = 0; law < tables.lowChanges.size(); ++law)
    {
        const auto shared = [&](int first, int second) HWY_ATTR
        { return lawShares[law] * product(first, second); };
        for (int kind = 0; kind < hermiteModes::nClasses; ++kind)
        {
            addProducts<1>(
                tables.lowChanges[law][kind],
                {productsOf(tables.lowPairs[kind], shared, products)},
                {gain + modes.first(kind)});
        }
    }
}

//- Up to the widest plane of nodes, each one overwrites the last
HWY_INLINE void clearForPlane(
    const nodeLines& grid, const int i,
    const std::initializer_list<laneMatrix> planes)
{
    if (i == 0 || grid.nodes[0][i] > 0)
    {
        for (const laneMatrix& plane : planes)
        {
            std::fill_n(plane.data, grid.size(1) * plane.rowStride, Zero(d));
        }
    }
}

//- About exp(-x^3). A sharper edge makes the result swing from degree to
//  degree.
HWY_INLINE doubles window(const doubles x)
{
    doubles kept = Set(d, 1) / MulAdd(x * x, x * Set(d, 1.0 / 16), Set(d, 1));
    for (int power = 1; power < 16; power *= 2)
    {
        kept *= kept;
    }
    return kept;
}

} // namespace Foam::kernels::HWY_NAMESPACE::inLanes
HWY_AFTER_NAMESPACE();

#endif
