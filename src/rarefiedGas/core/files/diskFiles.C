// SPDX-License-Identifier: GPL-3.0-or-later

#include "diskFiles.H"

#include "OSspecific.H"

#include <array>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>
#include <zlib.h>

namespace Foam::diskFiles
{
namespace
{

//- zlib also reads files that are not compressed
class inputFile
{
    gzFile file_;

public:
    explicit inputFile(const fileName& path) : file_(gzopen(path.c_str(), "rb"))
    {
    }

    inputFile(const inputFile&) = delete;
    inputFile& operator=(const inputFile&) = delete;
    ~inputFile() { gzclose(file_); }

    //- Cut short if it is long; empty at the end
    std::string line()
    {
        std::array<char, 256> text{};
        return gzgets(file_, text.data(), text.size()) ? text.data() : "";
    }

    //- Reads up to so many bytes, and returns the last few
    std::string skip(std::size_t bytes, std::size_t nKept)
    {
        std::array<char, 1 << 16> buffer{};
        std::string tail;
        for (int n = 0; bytes > 0
                        && (n = gzread(
                                file_, buffer.data(),
                                unsigned(std::min(bytes, buffer.size()))))
                               > 0;
             bytes -= n)
        {
            tail.append(buffer.data(), n);
            tail.erase(0, tail.size() - std::min(tail.size(), nKept));
        }
        return tail;
    }

    char next() { return char(gzgetc(file_)); }

    bool good() const
    {
        int error = Z_ERRNO;
        gzerror(file_, &error);
        return error == Z_OK;
    }
};

//- Each is its size on a line, then so many bytes in brackets
label countBlocks(inputFile& file)
{
    label count = 0;
    for (std::string line; !(line = file.line()).empty();)
    {
        if (std::isdigit(line[0]))
        {
            const std::size_t size = std::stoull(line);
            if (size > 0 && file.next() == '(')
            {
                file.skip(size, 0);
                count += label(file.next() == ')');
            }
        }
    }
    return count;
}

bool isWhole(const fileName& path, const label nRanks)
{
    inputFile file(path);
    bool isCollated = false;
    for (std::string line; !(line = file.line()).empty() && line[0] != '}';)
    {
        isCollated =
            isCollated || line.find("decomposedBlockData") != std::string::npos;
    }
    const std::string ending = "**** //\n";
    return (isCollated ? countBlocks(file) == nRanks
                       : file.skip(SIZE_MAX, ending.size()) == ending)
           && file.good();
}

} // namespace

std::string faultUnless(const bool good)
{
    return good ? "" : std::strerror(errno);
}

std::string sync(const fileName& path)
{
    // Some file systems have nothing to flush
    const int file = ::open(path.c_str(), O_RDONLY);
    std::string fault =
        faultUnless(file >= 0 && (::fsync(file) == 0 || errno == EINVAL));
    ::close(file);
    return fault;
}

std::string rename(const fileName& from, const fileName& to)
{
    if (std::rename(from.c_str(), to.c_str()) != 0)
    {
        return faultUnless(errno == ENOENT);
    }
    return sync(to.path());
}

void remove(const fileName& folder)
{
    const fileName leaving(folder + ".removed");
    rmDir(leaving, true);
    const bool moved = std::rename(folder.c_str(), leaving.c_str()) == 0;
    rmDir(moved ? leaving : folder, true);
}

std::string confirm(const fileName& folder, const label nRanks)
{
    std::string fault;
    for (const fileName& name : readDir(folder, fileName::FILE, false))
    {
        if (fault.empty())
        {
            fault = isWhole(folder / name, nRanks)
                        ? sync(folder / name)
                        : folder / name + " is cut short";
        }
    }
    for (const fileName& name : readDir(folder, fileName::DIRECTORY))
    {
        fault = fault.empty() ? confirm(folder / name, nRanks) : fault;
    }
    return fault.empty() ? sync(folder) : fault;
}

} // namespace Foam::diskFiles
