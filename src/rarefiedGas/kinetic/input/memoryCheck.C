// SPDX-License-Identifier: GPL-3.0-or-later

#include "memoryCheck.H"
#include "IOstreams.H"
#include "OSspecific.H"
#include "sumOverRanks.H"

#include <fstream>
#include <malloc.h>
#include <new>
#include <sys/resource.h>
#include <unistd.h>

namespace
{

using Foam::scalar;

constexpr scalar GiB = 1 << 30;

//- GREAT where the system does not tell
scalar availableMemory()
{
    scalar bytes = Foam::GREAT;

    std::ifstream memory("/proc/meminfo");
    for (std::string key; memory >> key;)
    {
        if (key == "MemAvailable:" && memory >> bytes)
        {
            bytes *= 1024;
        }
    }

    // Schedulers and containers set a limit on the group or on a parent
    std::ifstream groups("/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);)
    {
        const bool unified = line.rfind("0::", 0) == 0;
        if (!unified && line.find(":memory:") == std::string::npos)
        {
            continue;
        }
        std::string group = line.substr(line.find(":/") + 1) + '/';
        while (!group.empty())
        {
            group.erase(group.rfind('/'));
            std::ifstream file(
                unified ? "/sys/fs/cgroup" + group + "/memory.max"
                        : "/sys/fs/cgroup/memory" + group
                              + "/memory.limit_in_bytes");
            scalar limit = 0;
            bytes = file >> limit ? std::min(bytes, limit) : bytes;
        }
    }
    return bytes;
}

scalar processLimit()
{
    rlimit limit{};
    const bool limited =
        getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;

    // The libraries and the mesh have taken their part of the addresses
    scalar pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    return limited ? std::max(
               scalar(limit.rlim_cur) - pages * scalar(sysconf(_SC_PAGESIZE)),
               1.0)
                   : Foam::GREAT;
}

} // namespace

void Foam::announceMemory(const scalar bytesOfThisRank)
{
    Info << "Memory needed: about "
         << std::ceil(100 * sumOverRanks(bytesOfThisRank) / GiB) / 100 << " GiB"
         << endl;
}

void Foam::checkMemory(const scalar bytesOfThisRank, const string& remedy)
{
    requireMemory(bytesOfThisRank, remedy);
    announceMemory(bytesOfThisRank);
}

Foam::scalar
Foam::requireMemory(const scalar bytesOfThisRank, const string& remedy)
{
    // Each rank's need, and a number that stands for its machine
    const label nRanks = UPstream::nProcs();
    const auto machine = scalar(std::hash<std::string>()(hostName()) >> 16);
    scalarField table(2 * nRanks, 0);
    table[UPstream::myProcNo()] = bytesOfThisRank;
    table[nRanks + UPstream::myProcNo()] = machine;
    sumOverRanks(table.data(), table.size());

    scalar onMachine = 0;
    for (label rank = 0; rank < nRanks; ++rank)
    {
        onMachine += table[nRanks + rank] == machine ? table[rank] : 0;
    }

    const auto load = [](scalar need, scalar limit)
    { return std::pair(need / limit, limit); };
    const auto [ownRatio, ownLimit] = std::max(
        load(onMachine, availableMemory()),
        load(bytesOfThisRank, processLimit()));
    const auto [ratio, limit] = largestOverRanks(ownRatio, ownLimit);
    if (ratio > 1)
    {
        announceMemory(bytesOfThisRank);
        FatalErrorInFunction << "The run needs about "
                             << std::ceil(10 * ratio * limit / GiB) / 10
                             << " GiB of memory where "
                             << std::floor(10 * limit / GiB) / 10
                             << " GiB are available." << nl << remedy.c_str()
                             << exit(FatalError);
    }

    // Left to itself, glibc keeps freed arrays of up to 32 MiB in its heap
    constexpr int large = 4 << 20;
    mallopt(M_MMAP_THRESHOLD, large);
    mallopt(M_TRIM_THRESHOLD, 4 * large);

    // The estimate may fall short
    static std::string advice;
    advice = remedy;
    std::set_new_handler(
        []
        {
            std::set_new_handler(nullptr);
            FatalErrorInFunction
                << "The run has used up the memory that it may have." << nl
                << advice.c_str() << exit(FatalError);
        });
    return ratio;
}
