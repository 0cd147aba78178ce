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
    pending_ = nullptr;
}

float* Foam::distributionMixing::spare()
{
    for (const alignedArray<float>& storage : storage_)
    {
        if (std::none_of(
                history_.begin(), history_.end(),
                [&](const step& past)
                { return past.change == storage.data(); }))
        {
            return storage.data();
        }
    }
    return storage_.emplace_back(size_).data();
}

void Foam::distributionMixing::mix(
    constNodeView start, nodeView f, const Eigen::VectorXd& sketch)
{
    if (depth_ == 0)
    {
        return;
    }

    // The change of G is the last correction plus this step
    if (pending_)
    {
        history_.push_back({pending_, sketch - lastSketch_});
    }
    pending_ = history_.size() == depth_ ? history_.front().change : spare();
    lastSketch_ = sketch;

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
        start, f, int(n), changes.data(), gamma.data(), pending_);

    // The correction has taken the oldest step's place
    if (history_.size() == depth_)
    {
        history_.pop_front();
    }
}
