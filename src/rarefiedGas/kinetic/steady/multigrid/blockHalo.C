// SPDX-License-Identifier: GPL-3.0-or-later

#include "blockHalo.H"
#include "IPstream.H"
#include "OPstream.H"

#include <algorithm>

namespace
{

//- Both start at once, and end with waitRequests
template<class Type>
void startSwap(
    const int rank, const Type* sent, const std::size_t nSent, Type* received,
    const std::size_t nReceived)
{
    constexpr auto mode = Foam::UPstream::commsTypes::nonBlocking;
    Foam::UIPstream::read(
        mode, rank, reinterpret_cast<char*>(received),
        std::streamsize(sizeof(Type) * nReceived));
    Foam::UOPstream::write(
        mode, rank, reinterpret_cast<const char*>(sent),
        std::streamsize(sizeof(Type) * nSent));
}

} // namespace

Foam::blockHalo::blockHalo(const int nCells, std::vector<cellName> touched)
    : nCells_(nCells)
{
    std::sort(touched.begin(), touched.end());
    for (const cellName& cell : touched)
    {
        if (cell.first == UPstream::myProcNo()
            || (!ghosts_.empty() && ghosts_.back() == cell))
        {
            continue;
        }
        if (links_.empty() || links_.back().rank != cell.first)
        {
            links_.push_back({cell.first, int(ghosts_.size()), 0, {}});
        }
        ++links_.back().nGhosts;
        ghosts_.push_back(cell);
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

void Foam::blockHalo::update(Eigen::MatrixXd& values) const
{
    const label firstRequest = UPstream::nRequests();
    std::vector<Eigen::MatrixXd> packed;
    packed.reserve(links_.size());
    for (const link& l : links_)
    {
        Eigen::MatrixXd& sent =
            packed.emplace_back(values.rows(), Eigen::Index(l.sent.size()));
        for (Eigen::Index i = 0; i < sent.cols(); ++i)
        {
            sent.col(i) = values.col(l.sent[i]);
        }
        startSwap(
            l.rank, sent.data(), sent.size(),
            &values(0, nCells_ + l.firstGhost), values.rows() * l.nGhosts);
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
