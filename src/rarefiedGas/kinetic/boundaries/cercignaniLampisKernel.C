// SPDX-License-Identifier: GPL-3.0-or-later

#include "cercignaniLampisKernel.H"
#include "denseAlgebra.H"
#include "kineticPatches.H"
#include "nodeField.H"
#include "transform.H"

namespace Foam
{
namespace
{

//- A kernel of less variance, over T, already goes from a point to a point
constexpr scalar leastSpread = 1e-8;

//- log(I0(z)) - z
scalar logScaledBessel(const scalar z)
{
    return z < 200 ? std::log(std::cyl_bessel_i(0.0, z)) - z
                   : 1 / (8 * z) - std::log(2 * M_PI * z) / 2;
}

//- From logKernel(after, before), but for a factor on each row. On a folded
//  axis a speed stands for both its signs.
template<class LogKernel>
Eigen::MatrixXd kernelOn(
    const std::vector<scalar>& axis, const bool isFolded,
    const LogKernel& logKernel)
{
    const auto n = Eigen::Index(axis.size());
    const Eigen::ArrayXXd logs = Eigen::ArrayXXd::NullaryExpr(
        n, isFolded ? 2 * n : n,
        [&](const Eigen::Index i, const Eigen::Index j)
        { return logKernel(axis[i], j < n ? axis[j] : -axis[j - n]); });
    const Eigen::MatrixXd values =
        (logs.colwise() - logs.rowwise().maxCoeff()).max(-600).exp();
    return isFolded ? values.leftCols(n) + values.rightCols(n) : values;
}

} // namespace

cercignaniLampisKernel::cercignaniLampisKernel(
    const velocityGrid& grid, const vector& area)
    : grid_(grid), area_(area), normal_(normalised(area)),
      across_(nearestAxis(area)), turn_(tensor::I),
      isOblique_(!isAlongAxis(area, 1e-14) || grid.spheres())
{
    if (isOblique_)
    {
        vector axis = vector::zero;
        axis[across_] = sign(area[across_]);
        turn_ = rotationTensor(normal_, axis);
    }
    for (direction d = 0; d < 3; ++d)
    {
        const velocityAxis& axis = grid.axes()[d];
        const bool isHalf = d == across_ || grid.even()[d];
        for (label i = isHalf ? axis.halfSize() : 0; i < axis.size(); ++i)
        {
            axes_[d].push_back(axis[i]);
        }
    }
    for (label node = 0; node < grid.size(); ++node)
    {
        places_.push_back(placeOf(turn_ & grid[node]));
    }
}

int cercignaniLampisKernel::stride(const direction d) const
{
    return d == 0 ? 1 : int(axes_[d - 1].size()) * stride(d - 1);
}

cercignaniLampisKernel::place
cercignaniLampisKernel::placeOf(const vector& zeta) const
{
    place found{};
    for (direction d = 0; d < 3; ++d)
    {
        const std::vector<scalar>& axis = axes_[d];
        const scalar x = axis.front() > 0 ? mag(zeta[d]) : zeta[d];
        const auto below = int(
            std::upper_bound(axis.begin() + 1, axis.end() - int(isOblique_), x)
            - axis.begin() - 1);
        found.point += below * stride(d);
        if (isOblique_)
        {
            found.way[d] = float(std::clamp(
                (x - axis[below]) / (axis[below + 1] - axis[below]), 0.0, 1.0));
        }
    }
    return found;
}

template<class Action>
void cercignaniLampisKernel::forPoints(
    const label node, const Action& action) const
{
    const place& at = places_[node];
    if (!isOblique_)
    {
        action(at.point, 1);
        return;
    }
    const int nx = int(axes_[0].size());
    const int nxy = nx * int(axes_[1].size());
    for (int corner = 0; corner < 8; ++corner)
    {
        const int i = corner & 1, j = corner >> 1 & 1, k = corner >> 2;
        const auto weight = [&](const int up, const scalar way)
        { return up ? way : 1 - way; };
        action(
            at.point + i + j * nx + k * nxy,
            weight(i, at.way[0]) * weight(j, at.way[1]) * weight(k, at.way[2]));
    }
}

template<class Distribution>
Eigen::ArrayXd cercignaniLampisKernel::scattered(const Distribution& f) const
{
    Eigen::MatrixXd values = Eigen::MatrixXd::Zero(stride(3), 1);
    for (label node = 0; node < grid_.size(); ++node)
    {
        const scalar rate = grid_.weight(node) * (grid_[node] & normal_);
        if (rate > 0)
        {
            const scalar flow = rate * f(node);
            forPoints(
                node, [&](const int point, const scalar weight)
                { values(point) += weight * flow; });
        }
    }

    // Each product takes the first axis, and leaves it as the last
    for (const Eigen::MatrixXd& kernel : kernels_)
    {
        values.resize(kernel.cols(), values.size() / kernel.cols());
        values = values.transpose() * kernel.transpose();
    }
    return values.reshaped().array() + VSMALL;
}

void cercignaniLampisKernel::setWall(
    const gasState& wall, const wallScattering& scattering)
{
    wallU_ = wall.U;
    const scalar kept = std::sqrt(1 - scattering.normal);
    const scalar spread = wall.T * max(scattering.normal, leastSpread);
    const scalar a = scattering.tangential;
    const scalar spreadAlong = wall.T * max(a * (2 - a), leastSpread);
    for (direction d = 0; d < 3; ++d)
    {
        const scalar U = (turn_ & wall.U)[d];
        kernels_[d] = kernelOn(
            axes_[d], grid_.even()[d],
            [&](const scalar after, const scalar before)
            {
                return d == across_
                           ? logScaledBessel(2 * kept * after * before / spread)
                                 - sqr(after - kept * before) / spread
                           : -sqr(after - U - (1 - a) * (before - U))
                                 / spreadAlong;
            });
    }
    maxwellian_.clear();
    for (label node = 0; node < grid_.size(); ++node)
    {
        maxwellian_.push_back(
            std::exp(-min(magSqr(grid_[node] - wall.U) / wall.T, 500.0)));
    }
    ofMaxwellian_ =
        scattered([this](const label node) { return maxwellian_[node]; });
}

void cercignaniLampisKernel::operator()(
    constNodeView outgoing, nodeView incoming) const
{
    Eigen::ArrayXd ratios =
        scattered([&](const label node) { return outgoing(0, node); })
        / ofMaxwellian_;

    // They span many decades where hot molecules meet a cold wall
    if (isOblique_)
    {
        ratios = ratios.log();
    }
    for (label node = 0; node < grid_.size(); ++node)
    {
        scalar ratio = 0;
        if ((grid_[node] & normal_) <= 0)
        {
            forPoints(
                node, [&](const int point, const scalar weight)
                { ratio += weight * ratios[point]; });
            ratio = isOblique_ ? std::exp(ratio) : ratio;
        }
        incoming(0, node) = max(ratio * maxwellian_[node], distributionFloor);
    }
}

void cercignaniLampisKernel::addToFlow(
    const carriedToWall& gain, nodeView incoming) const
{
    using column = Eigen::Matrix<scalar, 5, 1>;

    // A node of an even axis stands for both signs, and has no momentum there
    const direction first = (across_ + 1) % 3, second = (across_ + 2) % 3;
    const auto termsOf = [&](const scalar mass, const carriedToWall& flow)
    {
        const vector& p = flow.momentumAlong;
        return column(
            mass, grid_.even()[first] ? 0 : p[first],
            grid_.even()[second] ? 0 : p[second], flow.energyAcross,
            flow.energyAlong);
    };
    const auto termsAt = [&](const label node)
    {
        const vector c = turn_ & (grid_[node] - wallU_);
        return termsOf(1, {c, sqr(c[across_]), sqr(c[first]) + sqr(c[second])});
    };

    Eigen::Matrix<scalar, 5, 5> gram = Eigen::Matrix<scalar, 5, 5>::Zero();
    for (label node = 0; node < grid_.size(); ++node)
    {
        const scalar rate = -grid_.weight(node) * (grid_[node] & area_);
        if (rate > 0)
        {
            const column terms = termsAt(node);
            gram.noalias() +=
                rate * incoming(0, node) * terms * terms.transpose();
        }
    }

    // A cold beam on a few nodes cannot take every term
    gram.diagonal().array() += 1e-9 * gram.trace();
    const column factors = solveSymmetric(
        gram, termsOf(
                  0, {turn_ & gain.momentumAlong, gain.energyAcross,
                      gain.energyAlong}));
    for (label node = 0; node < grid_.size(); ++node)
    {
        if ((grid_[node] & area_) < 0)
        {
            incoming(0, node) *=
                max(1 + factors.dot(termsAt(node)), keptFraction);
        }
    }
}

void cercignaniLampisKernel::passChange(
    constNodeView outgoing, const scalar share, const scalar diffused,
    nodeView incoming) const
{
    if (isOblique_)
    {
        return;
    }
    const Eigen::ArrayXd ratios =
        scattered([&](const label node) { return share * outgoing(0, node); })
            / ofMaxwellian_
        - diffused;
    for (label node = 0; node < grid_.size(); ++node)
    {
        if ((grid_[node] & normal_) <= 0)
        {
            incoming(0, node) = ratios[places_[node].point] * maxwellian_[node];
        }
    }
}

} // namespace Foam
