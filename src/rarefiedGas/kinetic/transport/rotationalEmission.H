// SPDX-License-Identifier: GPL-3.0-or-later
// The rotational energy that enters through a wall or an opening of any type,
// beside the molecules that its condition emits.
//
// At a wall, the share "rotationalAccommodation" of them has the wall's
// temperature. The others keep their energy, which the condition then scatters
// as it does the molecules. At an opening they have the given temperature, or
// else the rotational temperature of those that leave.

#ifndef rotationalEmission_H
#define rotationalEmission_H

#include "wallVapour.H"

namespace Foam
{

class rotationalEmission
{
    const kineticTransport& transport_;
    int start_;
    bool isWall_;
    bool followsGas_;
    scalar accommodation_;

    //- With what the wall returns of g in the incoming rows
    void accommodate(const kineticBoundary& wall, nodeView incoming) const;

public:
    rotationalEmission(
        const boundaryData& data, const kineticBoundary& condition,
        const kineticTransport& transport, int start);

    scalar accommodation() const { return accommodation_; }

    // The rows have f and g. These set the incoming g, after the condition's
    // functions of the same names have set f.

    void emit(
        kineticBoundary& condition, const wallVapour* vapour,
        constNodeView outgoing, nodeView incoming) const;

    //- A released form
    void emit(
        kineticBoundary& condition, constNodeView outgoing,
        nodeView incoming) const
    {
        emit(condition, nullptr, outgoing, incoming);
    }

    void reflect(
        const kineticBoundary& condition, constNodeView outgoing,
        nodeView incoming) const;
};

} // namespace Foam

#endif
