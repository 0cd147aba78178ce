// SPDX-License-Identifier: GPL-3.0-or-later
// MPICH spins while it waits, and has no setting against that. With more ranks
// than cores, each message then costs a slice of the scheduler. Preloaded, this
// gives the core away whenever its transport, UCX, has nothing to do.

#include <dlfcn.h>
#include <sched.h>

// NOLINTNEXTLINE(readability-identifier-naming): the name is UCX's
extern "C" unsigned ucp_worker_progress(void* worker)
{
    static const auto progress = reinterpret_cast<unsigned (*)(void*)>(
        dlsym(RTLD_NEXT, "ucp_worker_progress"));
    const unsigned nEvents = progress(worker);
    if (nEvents == 0)
    {
        sched_yield();
    }
    return nEvents;
}
