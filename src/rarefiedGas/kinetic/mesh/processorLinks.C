// SPDX-License-Identifier: GPL-3.0-or-later

#include "processorLinks.H"
#include "fvMesh.H"
#include "processorFvPatch.H"
#include "startSwap.H"

Foam::processorLinks::processorLinks(const fvMesh& mesh)
{
    label largest = 1;
    for (const fvPatch& patch : mesh.boundary())
    {
        largest = max(largest, isA<processorFvPatch>(patch) ? patch.size() : 0);
    }
    largest_ = returnReduce(largest, maxOp<label>());
}

void Foam::processorLinks::add(const processorFvPatch& patch, const int start)
{
    if (patch.size() > 0)
    {
        links_.push_back({&patch, start});
        nFaces_ += patch.size();
    }
}

int Foam::processorLinks::blocksPerRound(
    const int nBlocks, const int width) const
{
    // Long against a network's latency, and far under MPI's limit of 2 GiB
    constexpr std::ptrdiff_t numbersPerMessage = 1 << 16;

    // No work hides the first round
    constexpr int leastRounds = 8;

    return int(std::clamp<std::ptrdiff_t>(
        numbersPerMessage / (largest_ * width), 1,
        1 + (nBlocks - 1) / leastRounds));
}

void Foam::processorLinks::start(const rowArrays& rows, const blockRange& round)
{
    sent_.resize(std::max(nFaces_ * rows.width * round.size(), sent_.size()));
    received_.resize(sent_.size());

    double* first = sent_.data();
    for (std::size_t i = 0; i < links_.size(); ++i)
    {
        const auto& [patch, start] = links_[i];
        const std::ptrdiff_t length =
            std::ptrdiff_t(patch->size()) * rows.width;
        double* next = first;
        std::size_t nReceived = 0;
        for (const int block : round)
        {
            const crossing way = rows.wayOf(i, block);
            nReceived += way.enters ? length : 0;
            next = std::copy_n(
                rows.send + block * rows.sendStride + start * rows.width,
                way.leaves ? length : 0, next);
        }
        startSwap(
            patch->neighbProcNo(), first, next - first,
            &received_[first - sent_.data()], nReceived, patch->tag());
        first += length * round.size();
    }
}

void Foam::processorLinks::unpack(
    const rowArrays& rows, const blockRange& round) const
{
    const double* first = received_.data();
    for (std::size_t i = 0; i < links_.size(); ++i)
    {
        const auto& [patch, start] = links_[i];
        const std::ptrdiff_t length =
            std::ptrdiff_t(patch->size()) * rows.width;
        const double* next = first;
        for (const int block : round)
        {
            if (rows.wayOf(i, block).enters)
            {
                std::copy_n(
                    std::exchange(next, next + length), length,
                    rows.receive + block * rows.receiveStride
                        + start * rows.width);
            }
        }
        first += length * round.size();
    }
}

void Foam::processorLinks::exchange(
    const rowArrays& rows, const blockRange& blocks, const blockWork& work)
{
    // MPI moves a long message only while it is being called
    constexpr int callsPerRound = 4;

    if (links_.empty() || rows.width == 0)
    {
        if (work)
        {
            work(blocks);
        }
        return;
    }

    const int size = blocksPerRound(blocks.size(), rows.width);
    const int step = 1 + (size - 1) / callsPerRound;
    const label firstRequest = UPstream::nRequests();
    start(rows, blocks.part(0, size));
    for (int done = 0; done < blocks.size(); done += size)
    {
        const blockRange round = blocks.part(done, size);
        const blockRange next = blocks.part(done + size, size);
        UPstream::waitRequests(firstRequest);
        unpack(rows, round);
        if (next.size() > 0)
        {
            start(rows, next);
        }
        for (int i = 0; work && i < round.size(); i += step)
        {
            if (next.size() > 0)
            {
                UPstream::finishedRequest(firstRequest);
            }
            work(round.part(i, step));
        }
    }
}
