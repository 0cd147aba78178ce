// SPDX-License-Identifier: GPL-3.0-or-later

#include "processorLinks.H"
#include "processorFvPatch.H"

#include <algorithm>

void Foam::processorLinks::add(const processorFvPatch& patch, const int start)
{
    if (patch.size() > 0)
    {
        links_.push_back({&patch, start});
    }
}

std::vector<Foam::processorLinks::piece> Foam::processorLinks::piecesOf(
    const int round, const int nBlocks, const int width)
{
    // Long against a network's latency, and far under MPI's limit of 2 GiB
    constexpr std::ptrdiff_t numbersPerMessage = 1 << 16;

    std::vector<piece> pieces;
    std::ptrdiff_t place = 0;
    for (const auto& [patch, start] : links_)
    {
        const std::ptrdiff_t length = std::ptrdiff_t(patch->size()) * width;
        const std::ptrdiff_t most =
            std::max<std::ptrdiff_t>(numbersPerMessage / length, 1);
        const std::ptrdiff_t first = round * most;
        if (first < nBlocks)
        {
            const std::ptrdiff_t count = std::min(most, nBlocks - first);
            pieces.push_back(
                {patch, int(first), int(count), start * width, length, place});
            place += count * length;
        }
    }
    sent_.resize(std::max(std::size_t(place), sent_.size()));
    received_.resize(sent_.size());
    return pieces;
}

void Foam::processorLinks::exchange(
    const double* send, const std::ptrdiff_t sendStride, double* receive,
    const std::ptrdiff_t receiveStride, const int nBlocks, const int width)
{
    for (int round = 0; width > 0; ++round)
    {
        const std::vector<piece> pieces = piecesOf(round, nBlocks, width);
        if (pieces.empty())
        {
            return;
        }

        // Each travels while the next is packed
        const label firstRequest = UPstream::nRequests();
        for (const piece& p : pieces)
        {
            const auto bytes =
                std::streamsize(sizeof(double)) * p.length * p.nBlocks;
            UIPstream::read(
                UPstream::commsTypes::nonBlocking, p.patch->neighbProcNo(),
                reinterpret_cast<char*>(&received_[p.place]), bytes,
                p.patch->tag(), p.patch->comm());
            for (int i = 0; i < p.nBlocks; ++i)
            {
                std::copy_n(
                    send + (p.firstBlock + i) * sendStride + p.offset, p.length,
                    &sent_[p.place + i * p.length]);
            }
            UOPstream::write(
                UPstream::commsTypes::nonBlocking, p.patch->neighbProcNo(),
                reinterpret_cast<const char*>(&sent_[p.place]), bytes,
                p.patch->tag(), p.patch->comm());
        }
        UPstream::waitRequests(firstRequest);

        for (const piece& p : pieces)
        {
            for (int i = 0; i < p.nBlocks; ++i)
            {
                std::copy_n(
                    &received_[p.place + i * p.length], p.length,
                    receive + (p.firstBlock + i) * receiveStride + p.offset);
            }
        }
    }
}
