// SPDX-License-Identifier: GPL-3.0-or-later

#include "controlVariates.H"
#include "denseAlgebra.H"

namespace Foam
{
namespace
{

//- Three normal stresses, three shear stresses and three heat fluxes
constexpr int nModes = 9;

//- A collision's part in each sum, over that sum's limit
class controls
{
    std::vector<scalar> temperatures_;
    Eigen::VectorXd perLimit_;

public:
    controls(const crossSection& sigma, const velocityRange& range)
    {
        const scalar ratio = range.stagnationTemperature() / range.Tmin;
        const int n = 1 + int(std::ceil(std::log(ratio) / std::log(1.5) - 0.1));
        perLimit_.resize(Eigen::Index(n) * nModes);

        for (int i = 0; i < n; ++i)
        {
            const scalar T =
                range.Tmin * std::pow(ratio, n > 1 ? i / (n - 1.0) : 0.5);
            temperatures_.push_back(T);

            // The rate of decay times integral(M phi^2)
            const scalar common = sigma.stressRate(T) * pow3(M_PI * T) * T * T;
            auto modes = perLimit_.segment<nModes>(Eigen::Index(i) * nModes);
            modes.head<3>().setConstant(3 / common);
            modes.segment<3>(3).setConstant(4 / common);
            modes.tail<3>().setConstant(1.2 / (common * T));
        }
    }

    Eigen::Index size() const { return perLimit_.size(); }

    void evaluate(const drawnCollision& c, Eigen::VectorXd& parts) const
    {
        // The change of zeta zeta + zeta_* zeta_*, and of zeta zeta^2 likewise
        const vector g = c.first - c.second;
        const symmTensor s = (magSqr(g) * sqr(c.omega) - sqr(g)) / 2;
        const vector q = s & (c.first + c.second);

        Eigen::Matrix<scalar, nModes, 1> changes;
        changes << s.xx(), s.yy(), s.zz(), s.xy(), s.xz(), s.yz(), q.x(), q.y(),
            q.z();
        changes = c.strength * changes.cwiseAbs2();

        const scalar energy = magSqr(c.first) + magSqr(c.second);
        Eigen::Index first = 0;
        for (const scalar T : temperatures_)
        {
            parts.segment<nModes>(first) =
                std::exp(-min(energy / T, 200.0))
                * changes.cwiseProduct(perLimit_.segment<nModes>(first));
            first += nModes;
        }
    }
};

} // namespace
} // namespace Foam

std::vector<float> Foam::controlVariateFactors(
    std::size_t n, const std::function<drawnCollision(std::size_t)>& collision,
    const crossSection& sigma, const velocityRange& range)
{
    const controls sums(sigma, range);
    Eigen::VectorXd parts(sums.size());

    // A sample of the collisions serves for the covariance
    const std::size_t stride = 1 + n / 200000;
    Eigen::VectorXd missing = Eigen::VectorXd::Ones(sums.size());
    Eigen::MatrixXd covariance =
        Eigen::MatrixXd::Zero(sums.size(), sums.size());
    for (std::size_t i = 0; i < n; ++i)
    {
        sums.evaluate(collision(i), parts);
        missing -= parts;
        for (Eigen::Index j = 0; i % stride == 0 && j < sums.size(); ++j)
        {
            covariance.col(j).tail(sums.size() - j) +=
                scalar(stride) * parts[j] * parts.tail(sums.size() - j);
        }
    }

    // Neighbouring temperatures say nearly the same
    covariance.diagonal() *= 1.002;
    const Eigen::VectorXd regression = solveSymmetric(covariance, missing);

    std::vector<float> factors(n);
    for (std::size_t i = 0; i < n; ++i)
    {
        sums.evaluate(collision(i), parts);
        factors[i] = float(std::clamp(1 + regression.dot(parts), 0.5, 1.5));
    }
    return factors;
}
