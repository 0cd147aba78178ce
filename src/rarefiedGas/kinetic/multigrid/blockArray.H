// SPDX-License-Identifier: GPL-3.0-or-later
// An array of small square matrices of one size, and their products with the
// rows of a flat vector. The products are summed in double precision.

#ifndef blockArray_H
#define blockArray_H

#include <Eigen/Core>
#include <array>
#include <vector>

namespace Foam
{

//- The largest has the moments of a diatomic gas in three dimensions
using smallMatrix = Eigen::Matrix<double, -1, -1, 0, 17, 17>;

template<class Number>
class blocksOf
{
    using stored = Eigen::Matrix<Number, -1, -1>;

    int n_ = 0;
    std::vector<Number> values_;

    template<int N>
    static void product(const Number* a, const double* x, double* y, double c)
    {
        // Column by column, so that the sums stay in registers
        std::array<double, N> sums{};
        for (int j = 0; j < N; ++j)
        {
            for (int i = 0; i < N; ++i)
            {
                sums[i] += a[j * N + i] * x[j];
            }
        }
        for (int i = 0; i < N; ++i)
        {
            y[i] += c * sums[i];
        }
    }

public:
    blocksOf() = default;

    blocksOf(int n, std::size_t size) : n_(n), values_(size * n * n, 0) {}

    Eigen::Map<stored> operator[](std::size_t i)
    {
        return {&values_[i * n_ * n_], n_, n_};
    }

    Eigen::Map<const stored> operator[](std::size_t i) const
    {
        return {&values_[i * n_ * n_], n_, n_};
    }

    smallMatrix get(std::size_t i) const
    {
        return (*this)[i].template cast<double>();
    }

    void set(std::size_t i, const smallMatrix& matrix)
    {
        (*this)[i] = matrix.cast<Number>();
    }

    //- Asks for the matrices from the first up to the last
    void prefetch(std::size_t first, std::size_t last) const
    {
        constexpr int perLine = 64 / sizeof(Number);
        for (std::size_t i = first * n_ * n_; i < last * n_ * n_; i += perLine)
        {
            __builtin_prefetch(&values_[i]);
        }
    }

    //- y += factor (matrix i) x. The sizes are those of the moment system with
    //  none to three even axes, without rotation and with it.
    void addProduct(
        std::size_t i, const double* x, double* y, double factor = 1) const
    {
        const Number* a = &values_[i * n_ * n_];
        n_ == 9    ? product<9>(a, x, y, factor)
        : n_ == 13 ? product<13>(a, x, y, factor)
        : n_ == 6  ? product<6>(a, x, y, factor)
        : n_ == 12 ? product<12>(a, x, y, factor)
        : n_ == 17 ? product<17>(a, x, y, factor)
        : n_ == 8  ? product<8>(a, x, y, factor)
        : n_ == 5  ? product<5>(a, x, y, factor)
                   : product<4>(a, x, y, factor);
    }
};

using blockArray = blocksOf<double>;
using narrowBlocks = blocksOf<float>;

} // namespace Foam

#endif
