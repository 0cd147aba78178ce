// SPDX-License-Identifier: GPL-3.0-or-later
// Makes any wall one that exchanges mass. With s its sticking, and R what its
// condition returns of the outgoing molecules,
//
//     incoming = (1 - s) R + (s vapourPressure/T + outgassing/J) M
//
// M is the wall's Maxwellian of unit density, and J its flux on the grid. So
// the saturated vapour is at rest, and the outgassing is exact, on any grid.

#ifndef wallVapour_H
#define wallVapour_H

#include "kineticBoundary.H"

namespace Foam
{

class wallVapour
{
    const kineticTransport& transport_;
    int start_;

    // For each face

    std::vector<massExchange> terms_;
    stateRows walls_;

    //- The second term
    nodeField own_;

public:
    wallVapour(const kineticTransport& transport, int start, int size);

    void set(const boundaryData& data);

    scalar sticking(const int face) const { return terms_[face].sticking; }

    //- The rows hold R. If they are those of the rotational energy, the wall's
    //  own molecules bring that of its temperature.
    void apply(nodeView incoming, bool isRotation = false) const;

    //- The same for a change of R
    void applyToChange(nodeView incoming) const;
};

} // namespace Foam

#endif
