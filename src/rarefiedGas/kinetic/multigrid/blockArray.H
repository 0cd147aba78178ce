// SPDX-License-Identifier: GPL-3.0-or-later
// An array of small square matrices of one size, and their products with the
// rows of a flat vector

#ifndef blockArray_H
#define blockArray_H

#include <Eigen/Core>
#include <array>
#include <vector>

namespace Foam
{

class blockArray
{
    int n_ = 0;
    std::vector<double> values_;

    template<int N>
    static void product(const double* a, const double* x, double* y, double c)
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
    blockArray() = default;

    blockArray(int n, std::size_t size) : n_(n), values_(size * n * n, 0) {}

    Eigen::Map<Eigen::MatrixXd> operator[](std::size_t i)
    {
        return {&values_[i * n_ * n_], n_, n_};
    }

    Eigen::Map<const Eigen::MatrixXd> operator[](std::size_t i) const
    {
        return {&values_[i * n_ * n_], n_, n_};
    }

    //- Asks for the matrices from the first up to the last
    void prefetch(std::size_t first, std::size_t last) const
    {
        constexpr int perLine = 8;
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
        const double* a = &values_[i * n_ * n_];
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

} // namespace Foam

#endif
