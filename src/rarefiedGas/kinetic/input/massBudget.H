// SPDX-License-Identifier: GPL-3.0-or-later
// Where walls exchange mass, a pump keeps a share or a flow is given, no entry
// says what the pressure will be. This finds its size, as if the gas were well
// stirred: each face supplies a flux, and takes a share of what arrives.

#ifndef massBudget_H
#define massBudget_H

#include "kineticBoundary.H"
#include "transportMesh.H"

namespace Foam
{

class massBudget
{
    const transportMesh& cells_;
    const std::vector<boundaryData>& boundaries_;

    bool exists_ = false;

    // Over all ranks; the second is for a unit of pressure
    scalar supply_ = 0;
    scalar uptake_ = 0;

    scalar level_;
    scalar highest_ = 0;
    scalar drive_ = 0;

    //- Calls action(data, face of the patch, boundary face)
    template<class Action>
    void forFaces(const Action& action) const;

public:
    //- In a march, and without a steady state, the level is the given one
    massBudget(
        const transportMesh& cells, const std::vector<boundaryData>& boundaries,
        scalar startPressure, bool marches);

    //- Whether the case has such a boundary
    bool exists() const { return exists_; }

    //- Whether gas comes in and nothing takes it away
    bool overflows() const { return supply_ > 0 && uptake_ == 0; }

    //- The pressure at which the two balance
    scalar level() const { return level_; }

    //- That of the molecules which enter, where it is highest
    scalar highest() const { return highest_; }

    //- As kineticInput::pressureDrive
    scalar drive() const { return drive_; }

    //- Into the gas at the level, over the flux of its molecules on a wall
    scalar netInflow(const boundaryData& data, int face) const;

    //- The factor on the density of these cells that makes the two balance
    scalar factorFor(const stateRows& states) const;
};

} // namespace Foam

#endif
