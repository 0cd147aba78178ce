// SPDX-License-Identifier: GPL-3.0-or-later
// Preloaded into a solver by test_durability.py. It counts the calls that
// change the files under FAIL_FOLDER, and at call number FAIL_AT of the rank
// FAIL_RANK either kills the process, if FAIL_KILLS is set, or fills the disk
// for all.
//
// Each call is noted in the file FAIL_NOTES.<rank>, and FAIL_NOTES.full tells
// the other ranks that the disk is full.

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>
#include <fcntl.h>
#include <string>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <unistd.h>

namespace
{

int nCalls = 0;

std::string setting(const char* name, const char* otherwise = "")
{
    const char* value = std::getenv(name);
    return value ? value : otherwise;
}

std::string pathOf(const int file)
{
    std::array<char, 4096> path{};
    const std::string link = "/proc/self/fd/" + std::to_string(file);
    return readlink(link.c_str(), path.data(), path.size() - 1) > 0
               ? path.data()
               : "";
}

void note(const std::string& ending, const std::string& text)
{
    const std::string path = setting("FAIL_NOTES") + '.' + ending;
    const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND, 0666);
    syscall(SYS_write, file, text.data(), text.size());
    close(file);
}

//- Counts a call. Returns whether the disk is full, after "begin" has done the
//  part of the call that there was room for.
template<class Action>
bool isFull(const char* call, const std::string& path, const Action& begin)
{
    if (path.find(setting("FAIL_FOLDER", "/none")) != 0
        || path.find("/log.") != std::string::npos)
    {
        return false;
    }
    // By Open MPI or by MPICH
    const std::string rank =
        setting("OMPI_COMM_WORLD_RANK", setting("PMI_RANK", "0").c_str());
    note(rank, call + (' ' + path) + '\n');
    if (std::to_string(++nCalls) == setting("FAIL_AT")
        && rank == setting("FAIL_RANK", "0"))
    {
        begin();
        if (!setting("FAIL_KILLS").empty())
        {
            std::raise(SIGKILL);
        }
        note("full", "");
    }
    const bool full =
        access((setting("FAIL_NOTES") + ".full").c_str(), F_OK) == 0;
    errno = full ? ENOSPC : 0;
    return full;
}

bool isFull(const char* call, const std::string& path)
{
    return isFull(call, path, [] {});
}

template<class Function>
Function* original(Function* /*own*/, const char* name)
{
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

} // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)

ssize_t write(int file, const void* data, size_t size)
{
    const auto put = [&](size_t n)
    { return syscall(SYS_write, file, data, n); };
    return isFull("write", pathOf(file), [&] { put(size / 2); }) ? -1
                                                                 : put(size);
}

ssize_t writev(int file, const iovec* parts, int count)
{
    const auto put = [&](int n) { return syscall(SYS_writev, file, parts, n); };
    return isFull("write", pathOf(file), [&] { put(count / 2); }) ? -1
                                                                  : put(count);
}

// The C library's own calls of write cannot be replaced
int fflush(FILE* stream)
{
    const auto cut = [&]
    {
        original(fflush, "fflush")(stream);
        syscall(SYS_ftruncate, fileno(stream), ftell(stream) / 2);
    };
    return stream && isFull("write", pathOf(fileno(stream)), cut)
               ? EOF
               : original(fflush, "fflush")(stream);
}

int mkdir(const char* path, mode_t mode) noexcept
{
    return access(path, F_OK) != 0 && isFull("mkdir", path)
               ? -1
               : original(mkdir, "mkdir")(path, mode);
}

// These need no room, but a kill can come before them

int fsync(int file)
{
    isFull("sync", pathOf(file));
    return 0;
}

int rename(const char* from, const char* to) noexcept
{
    isFull("rename", from);
    return original(rename, "rename")(from, to);
}

int remove(const char* path) noexcept
{
    isFull("remove", path);
    return original(remove, "remove")(path);
}

// NOLINTEND(readability-inconsistent-declaration-parameter-name)
