// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef thrownErrors_H
#define thrownErrors_H

#include "error.H"

namespace Foam
{

//- While it lives, a fatal error is an exception
class thrownErrors
{
    const bool threw_ = FatalError.throwExceptions();
    const bool threwForInput_ = FatalIOError.throwExceptions();

public:
    thrownErrors() = default;
    thrownErrors(const thrownErrors&) = delete;

    ~thrownErrors()
    {
        FatalError.throwExceptions(threw_);
        FatalIOError.throwExceptions(threwForInput_);
    }
};

} // namespace Foam

#endif
