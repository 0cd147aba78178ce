// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockHalo.H"
#include "startSwap.H"

#include <algorithm>

Foam::blockHalo::blockHalo(const int nCells, std::vector<cellName> touched)
    : nCells_(nCells)
{
    const auto isOwn = [](const cellName& cell)
    { return cell.first == UPstream::myProcNo(); };
    touched.erase(
        std::remove_if(touched.begin(), touched.end(), isOwn), touched.end());
    std::sort(touched.begin(), touched.end());
    ghosts_.assign(
        touched.begin(), std::unique(touched.begin(), touched.end()));

    for (int i = 0; i < int(ghosts_.size()); ++i)
    {
        if (links_.empty() || links_.back().rank != ghosts_[i].first)
        {
            links_.push_back({ghosts_[i].first, i, 0, {}, {}});
        }
        ++links_.back().nGhosts;
    }
    askNeighbours();
}

void Foam::blockHalo::askNeighbours()
{
    const label firstRequest = UPstream::nRequests();
    std::vector<int> counts(links_.size());
    for (std::size_t i = 0; i < links_.size(); ++i)
    {
        startSwap(links_[i].rank, &links_[i].nGhosts, 1, &counts[i], 1);
    }
    UPstream::waitRequests(firstRequest);

    std::vector<int> wanted(ghosts_.size());
    std::transform(
        ghosts_.begin(), ghosts_.end(), wanted.begin(),
        [](const cellName& cell) { return cell.second; });
    for (std::size_t i = 0; i < links_.size(); ++i)
    {
        link& l = links_[i];
        l.sent.resize(counts[i]);
        startSwap(
            l.rank, &wanted[l.firstGhost], l.nGhosts, l.sent.data(),
            l.sent.size());
    }
    UPstream::waitRequests(firstRequest);
}

std::vector<int>
Foam::blockHalo::columnsOf(const std::vector<cellName>& cells) const
{
    std::vector<int> columns;
    columns.reserve(cells.size());
    for (const cellName& cell : cells)
    {
        const auto ghost =
            std::lower_bound(ghosts_.begin(), ghosts_.end(), cell);
        columns.push_back(
            cell.first == UPstream::myProcNo()
                ? cell.second
                : nCells_ + int(ghost - ghosts_.begin()));
    }
    return columns;
}

void Foam::blockHalo::update(
    Eigen::MatrixXd& values, const std::function<void()>& meanwhile) const
{
    const label firstRequest = UPstream::nRequests();
    for (const link& l : links_)
    {
        l.packed.resize(values.rows(), Eigen::Index(l.sent.size()));
        for (Eigen::Index i = 0; i < l.packed.cols(); ++i)
        {
            l.packed.col(i) = values.col(l.sent[i]);
        }
        startSwap(
            l.rank, l.packed.data(), l.packed.size(),
            &values(0, nCells_ + l.firstGhost), values.rows() * l.nGhosts);
    }
    if (meanwhile)
    {
        meanwhile();
    }
    UPstream::waitRequests(firstRequest);
}

std::vector<Foam::blockHalo::cellName>
Foam::blockHalo::renamed(const int rank, const std::vector<int>& numbers) const
{
    Eigen::MatrixXd values(2, nColumns());
    for (int cell = 0; cell < nCells_; ++cell)
    {
        values.col(cell) << rank, numbers[cell];
    }
    update(values);

    std::vector<cellName> names;
    names.reserve(nColumns());
    for (int i = 0; i < nColumns(); ++i)
    {
        names.emplace_back(int(values(0, i)), int(values(1, i)));
    }
    return names;
}
