// SPDX-License-Identifier: GPL-3.0-or-later

#include "stopSignal.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"

#include <csignal>

namespace
{

volatile std::sig_atomic_t signalled = 0;

void handleWith(void (*handler)(int))
{
    std::signal(SIGTERM, handler);
    std::signal(SIGUSR1, handler);
}

} // namespace

Foam::stopSignal::stopSignal()
{

    signalled = 0;
    handleWith([](int) { signalled = 1; });
}

Foam::stopSignal::~stopSignal()
{
    handleWith(SIG_DFL);
}

bool Foam::stopSignal::received() const
{
    return returnReduce(signalled != 0, orOp<bool>());
}
