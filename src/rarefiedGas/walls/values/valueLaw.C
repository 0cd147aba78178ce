// SPDX-License-Identifier: GPL-3.0-or-later

#include "valueLaw.H"
#include "sigFpe.H"

std::string Foam::complaintOf(const std::function<void()>& action)
{
    std::string complaint;
    const bool threw = FatalError.throwExceptions();
    const bool threwIO = FatalIOError.throwExceptions();
    try
    {
        // The caller reports a value that is not finite
        const sigFpe::ignore untrapped;
        action();
    }
    catch (const error& failure)
    {
        complaint = failure.message();
    }
    FatalError.throwExceptions(threw);
    FatalIOError.throwExceptions(threwIO);
    return complaint;
}
