// SPDX-License-Identifier: GPL-3.0-or-later
// What the mesh and the boundaries tell of the molecules' flights, before the
// gas is known. The sizes are rounded, so that a case gets the same velocity
// grid on any ranks and after a restart.

#ifndef flightSurvey_H
#define flightSurvey_H

#include "flightPaths.H"
#include "kineticInput.H"
#include "wallGaps.H"

namespace Foam
{

class flightSurvey
{
    const kineticInput& input_;
    const transportMesh& cells_;
    const std::array<bool, 3> varies_;
    std::vector<wallGap> gaps_;

    //- The width of the largest open space
    scalar room_ = 0;

    //- Of the gas at the lowest and at the highest pressure
    scalar longestPath_;
    scalar shortestPath_;

    //- Whether a source spreads in three dimensions
    bool isSolid() const
    {
        return (varies_[0] && varies_[1] && varies_[2])
               || cells_.wedge().exist();
    }

    void setFreePaths();

    std::vector<flightPaths::passage> passages() const;

    //- The harmonic mean over the walls and openings
    scalar faceSize() const;

    scalar patchAngle() const;
    std::array<bool, 3> squareAxes() const;

    //- On a wedge: about how far the slimmest wall casts its shadow
    scalar wayRound() const;

    //- The area of the outlets over that of the throat
    scalar widening() const;

    scalar cooling() const;

public:
    //- On all ranks together
    explicit flightSurvey(const kineticInput& input);

    flightPaths paths() const;
};

} // namespace Foam

#endif
