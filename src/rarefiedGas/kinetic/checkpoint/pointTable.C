// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointTable.H"
#include "pointSearch.H"
#include "scalarField.H"
#include "UPstream.H"

#include <array>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <unistd.h>
#include <vector>
#include <zlib.h>

namespace Foam::pointTable
{
namespace
{

constexpr std::int64_t magic = 0x31454c4241544652; // "RFTABLE1"

//- The magic, the number of points and the width of a record
using header = std::array<std::int64_t, 3>;

//- Remembers the first failure
class outputFile
{
    std::FILE* file_;
    int error_ = 0;

    void check(const bool good)
    {
        error_ = error_ || good ? error_ : errno ? errno : EIO;
    }

public:
    explicit outputFile(const fileName& path)
        : file_(std::fopen(path.c_str(), "wb"))
    {
        check(file_ != nullptr);
    }

    void put(const void* data, const std::size_t bytes)
    {
        check(error_ || std::fwrite(data, 1, bytes, file_) == bytes);
    }

    void putChecked(const void* data, const std::size_t bytes)
    {
        const std::uint32_t sum = checksum(data, bytes);
        put(data, bytes);
        put(&sum, sizeof sum);
    }

    std::string close()
    {
        if (file_)
        {
            check(std::fflush(file_) == 0);
            check(fsync(fileno(file_)) == 0 || errno == EINVAL);
            check(std::fclose(file_) == 0);
        }
        return error_ ? std::strerror(error_) : "";
    }
};

bool getChecked(std::istream& in, void* data, const std::size_t bytes)
{
    std::uint32_t sum = 0;
    in.read(static_cast<char*>(data), std::streamsize(bytes));
    in.read(reinterpret_cast<char*>(&sum), sizeof sum);
    return in && sum == checksum(data, bytes);
}

//- The parts by their distance from this rank's, in their numbering
label nearestPart(const label tries, const label nParts)
{
    const auto own =
        label(std::int64_t(UPstream::myProcNo()) * nParts / UPstream::nProcs());
    return (own + (tries % 2 ? (tries + 1) / 2 : nParts - tries / 2)) % nParts;
}

} // namespace
} // namespace Foam::pointTable

std::uint32_t Foam::pointTable::checksum(const void* data, std::size_t bytes)
{
    return bytes ? std::uint32_t(
               crc32_z(0, static_cast<const Bytef*>(data), bytes))
                 : 0;
}

std::string
Foam::pointTable::writeFile(const fileName& path, const std::string& text)
{
    outputFile out(path);
    out.put(text.data(), text.size());
    return out.close();
}

std::string Foam::pointTable::write(
    const fileName& path, const pointField& points, label width,
    const recordAction& fill)
{
    outputFile out(path);
    const header sizes{magic, points.size(), width};
    out.putChecked(sizes.data(), sizeof sizes);
    out.putChecked(points.cdata(), points.size() * sizeof(point));

    std::vector<double> record(width);
    forAll(points, i)
    {
        fill(i, record.data());
        out.putChecked(record.data(), width * sizeof(double));
    }
    return out.close();
}

std::string Foam::pointTable::read(
    const fileName& stem, label nParts, const pointField& points,
    const scalarField& tolerances, label width, const recordAction& take)
{
    const pointSearch search(points);
    std::vector<double> record(width);
    std::vector<bool> found(points.size(), false);
    const auto recordBytes = std::streamoff(width * sizeof(double) + 4);

    std::string absent = "it is from another mesh";
    label nLeft = points.size();
    for (label tries = 0; tries < nParts && nLeft > 0; ++tries)
    {
        const fileName path(stem + '.' + name(nearestPart(tries, nParts)));
        const std::string file = "its file " + path.name();
        std::ifstream in(path, std::ios::binary | std::ios::ate);
        if (!in)
        {
            // With distributed roots, a rank has only the parts near it
            absent = file + " is missing or unreadable";
            continue;
        }
        const std::streamoff length = in.tellg();
        in.seekg(0);

        header sizes{};
        if (!getChecked(in, sizes.data(), sizeof sizes))
        {
            return file + (in ? " is corrupt" : " is truncated");
        }
        const auto [mark, nPoints, storedWidth] = sizes;
        const auto pointBytes = std::streamoff(nPoints * sizeof(point));
        const std::streamoff first = sizeof sizes + 8 + pointBytes;
        if (mark != magic || storedWidth != width)
        {
            return file + " belongs to another checkpoint";
        }
        if (length < first + nPoints * recordBytes)
        {
            return file + " is truncated";
        }

        pointField stored{label(nPoints)};
        if (!getChecked(in, stored.data(), pointBytes))
        {
            return file + " is corrupt";
        }
        forAll(stored, i)
        {
            const label own = search.nearest(stored[i]);
            if (own < 0 || mag(points[own] - stored[i]) > tolerances[own])
            {
                continue;
            }
            in.seekg(first + i * recordBytes);
            if (!getChecked(in, record.data(), width * sizeof(double)))
            {
                return file + " is corrupt";
            }
            take(own, record.data());
            nLeft -= label(!found[own]);
            found[own] = true;
        }
    }
    return nLeft == 0 ? "" : absent;
}
