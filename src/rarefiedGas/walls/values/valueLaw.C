// SPDX-License-Identifier: GPL-3.0-or-later

#include "valueLaw.H"
#include "sigFpe.H"
#include "thrownErrors.H"

std::string Foam::complaintOf(const std::function<void()>& action)
{
    const thrownErrors thrown;

    // The caller reports a value that is not finite
    const sigFpe::ignore untrapped;
    try
    {
        action();
        return {};
    }
    catch (const error& failure)
    {
        return failure.message();
    }
}
