// SPDX-License-Identifier: GPL-3.0-or-later

#include "distributionMixing.H"
#include "mixingKernel.H"
#include "sumOverRanks.H"

#include <Eigen/Cholesky>

Foam::distributionMixing::distributionMixing(int depth, std::size_t size)
    : depth_(depth), size_(size)
{
}

void Foam::distributionMixing::restart()
{
    history_.clear();
    started_ = false;
}

void Foam::distributionMixing::mix(
    constNodeView start, nodeView f, const Eigen::VectorXd& sketch)
{
    if (depth_ == 0)
    {
        return;
    }

    // The change of G is the last correction plus this step
    if (started_)
    {
        history_.push_back({storage_[pending_].data(), sketch - lastSketch_});
        pending_ = (pending_ + 1) % depth_;
    }
    if (pending_ == storage_.size())
    {
        storage_.emplace_back(size_);
    }
    lastSketch_ = sketch;
    started_ = true;

    // The normal equations of min |sketch - sum(gamma sketchChange)|
    const auto n = Eigen::Index(history_.size());
    Eigen::MatrixXd products(n, n + 1);
    for (Eigen::Index i = 0; i < n; ++i)
    {
        for (Eigen::Index j = 0; j < n; ++j)
        {
            products(i, j) =
                history_[i].sketchChange.dot(history_[j].sketchChange);
        }
        products(i, n) = history_[i].sketchChange.dot(sketch);
    }
    sumOverRanks(products.data(), products.size());
    products.diagonal() *= 1 + 1e-6;
    const Eigen::VectorXd gamma =
        n ? products.leftCols(n).ldlt().solve(products.col(n)).eval()
          : Eigen::VectorXd();

    std::vector<float*> changes;
    for (const step& past : history_)
    {
        changes.push_back(past.change);
    }
    kernels::mixHistory(
        start, f, int(n), changes.data(), gamma.data(),
        storage_[pending_].data());

    // The correction has taken the oldest step's place
    if (history_.size() == depth_)
    {
        history_.pop_front();
    }
}
