// SPDX-License-Identifier: GPL-3.0-or-later
// A way to advance the discrete Boltzmann equation, chosen by "mode"

#ifndef boltzmannScheme_H
#define boltzmannScheme_H

#include "kineticGas.H"

namespace Foam
{

class checkpointWriter;

class boltzmannScheme
{
public:
    virtual ~boltzmannScheme() = default;

    //- Makes the step or iteration that ends at the present time
    virtual void advance() = 0;

    virtual bool converged() const { return false; }

    //- Whether further steps would be in vain
    virtual bool gaveUp() const { return false; }

    //- Whether the run would be a failure if it ended now
    virtual bool failed() const { return false; }

    //- What the output fields show
    virtual flowMoments results() = 0;

    //- Adds what it takes to go on exactly, beyond the distribution
    virtual void save(checkpointWriter& writer) const {}

    //- Logs the outcome, after the last results are written
    virtual void conclude() = 0;
};

} // namespace Foam

#endif
