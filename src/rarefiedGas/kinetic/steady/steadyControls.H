// SPDX-License-Identifier: GPL-3.0-or-later
// The dictionary "steady" of constant/boltzmannProperties
//
//     keyword          | default | meaning
//     residualControl  | 1e-5    | a dictionary: tolerances of f, U and T
//     history          | 4 or 6  | steps that Anderson acceleration remembers
//     sweeps           | 1 to 6  | transport sweeps per iteration
//     maxChange        | 0.3     | of log p, log T or U/sqrt(T) in an iteration
//     shifts           | 0       | further cubatures that correct the solution
//     estimateError    | yes     | try a second cubature at the end

#ifndef steadyControls_H
#define steadyControls_H

#include "dictionary.H"

namespace Foam
{

struct steadyResiduals
{
    scalar f = 1;
    scalar U = 1;
    scalar T = 1;

    //- The largest ratio to the tolerances
    scalar over(const steadyResiduals& tolerance) const
    {
        return max(f / tolerance.f, max(U / tolerance.U, T / tolerance.T));
    }
};

struct steadyControls
{
    steadyResiduals tolerance;

    label history;
    label sweeps;
    bool givesHistory;

    //- What is enough near the continuum
    label leastHistory;
    label leastSweeps;

    //- What a fine mesh may need
    label mostSweeps;

    label shifts;
    scalar maxChange;
    bool estimateError;

    explicit steadyControls(const dictionary& dict);

    //- Whether single precision in the collision rate could disturb it
    bool isTight() const { return steadyResiduals().over(tolerance) > 1e6; }

    //- The memory of the scheme, in distributions, without a history of nodes
    scalar copies() const;
};

} // namespace Foam

#endif
