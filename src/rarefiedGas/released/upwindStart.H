// SPDX-License-Identifier: GPL-3.0-or-later
// A released class. The steady iteration now starts on wide cells without
// changing the scheme, so there is nothing left for it to do.

#ifndef upwindStart_H
#define upwindStart_H

#include "steadyIteration.H"

namespace Foam
{

class upwindStart
{
public:
    explicit upwindStart(kineticGas& /*gas*/) {}

    void begin() {}

    //- Whether the transport has changed
    bool review(const steadyResiduals&, bool /*converged*/, bool /*setBack*/)
    {
        return false;
    }

    void report() const {}
};

} // namespace Foam

#endif
