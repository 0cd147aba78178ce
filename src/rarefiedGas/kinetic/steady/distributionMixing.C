// SPDX-License-Identifier: GPL-3.0-or-later

#include "distributionMixing.H"
#include "steadyKernels.H"

namespace
{

Eigen::Map<Eigen::MatrixXd>
shapedLike(const Eigen::MatrixXd& shape, Foam::scalarField& values)
{
    values.resize(Foam::label(shape.size()), 0);
    return {values.data(), shape.rows(), shape.cols()};
}

} // namespace

Foam::distributionMixing::distributionMixing(const int depth)
    : anderson_(depth, 1e-6)
{
}

void Foam::distributionMixing::restart()
{
    anderson_.restart();
    position_.clear();
}

void Foam::distributionMixing::mixNodes(const bool mixes)
{
    mixesNodes_ = mixes;
    restart();
}

Eigen::MatrixXd Foam::distributionMixing::propose(
    const Eigen::MatrixXd& amplitudes, const Eigen::MatrixXd& sketch)
{
    scalarField change;
    shapedLike(sketch, change) = sketch;
    shapedLike(amplitudes, position_) += amplitudes;

    scalarField mixed(position_);
    weights_ = anderson_.mix(mixed, change);
    mixed -= position_;
    return shapedLike(amplitudes, mixed);
}

void Foam::distributionMixing::accept(
    const Eigen::MatrixXd& added, const scalar share,
    nodeRows<const shortFloat> moved, nodeView f)
{
    if (anderson_.depth() == 0)
    {
        return;
    }
    shapedLike(added, position_) += share * added;
    if (!mixesNodes_)
    {
        return;
    }
    weights_ *= share;

    // The correction takes free storage, or the place of the oldest step
    const auto n = std::size_t(weights_.size());
    const std::size_t place = std::min(n, std::size_t(anderson_.depth()) - 1);
    if (place == storage_.size())
    {
        storage_.emplace_back(std::size_t(f.nBlocks) * f.nRows * nodesPerBlock);
    }
    std::vector<shortFloat*> changes;
    for (std::size_t i = 0; i < n; ++i)
    {
        changes.push_back(storage_[i].data());
    }
    kernels::mixHistory(
        moved, f, int(n), changes.data(), weights_.cdata(),
        storage_[place].data());

    const auto taken = storage_.begin() + std::ptrdiff_t(place);
    std::rotate(storage_.begin(), taken, taken + 1);
}
