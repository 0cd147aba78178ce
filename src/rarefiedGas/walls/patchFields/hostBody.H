// SPDX-License-Identifier: GPL-3.0-or-later
// The temperature of a body of given power, under one of OpenFOAM's own
// solvers. Their matrices cannot hold one unknown for a whole patch, so it lags
// by an iteration. The cells follow the body, and the step that would balance
// it with them is far too short: Aitken's rule lengthens it.

#ifndef hostBody_H
#define hostBody_H

#include "scalarField.H"
#include "wallExchange.H"

#include <vector>

namespace Foam
{

class hostBody
{
    scalar T_ = 0;
    scalar gain_ = 1;
    scalar lastStep_ = 0;

    //- Tells whether the host has solved for T since
    scalar lastCells_ = 0;

public:
    //- For each face: the mean flux and the loss, if any, and the conductance
    //  to the temperature "sink" of the gas. All ranks must call this together.
    scalar follow(
        const scalarField& areas, const scalarField& flux,
        const std::vector<heatLoss>& losses, const scalarField& conductance,
        const scalarField& sink, const scalarField& cells);
};

} // namespace Foam

#endif
