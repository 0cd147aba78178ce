// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodeField.H"

#include <cstring>
#include <new>
#include <sys/mman.h>

void* Foam::allocateAligned(std::size_t bytes)
{
    constexpr std::size_t cacheLine = 64;
    constexpr std::size_t hugePage = std::size_t(2) << 20;

    const std::size_t alignment = bytes >= hugePage ? hugePage : cacheLine;
    const std::size_t size = (bytes / alignment + 1) * alignment;

    void* data = std::aligned_alloc(alignment, size);
    if (!data)
    {
        if (const std::new_handler explain = std::get_new_handler())
        {
            explain();
        }
        throw std::bad_alloc();
    }
#ifdef MADV_HUGEPAGE
    if (alignment == hugePage)
    {
        // A cell's nodes lie one block apart, each on another small page
        madvise(data, bytes / hugePage * hugePage, MADV_HUGEPAGE);
    }
#endif
    return std::memset(data, 0, (bytes / cacheLine + 1) * cacheLine);
}
