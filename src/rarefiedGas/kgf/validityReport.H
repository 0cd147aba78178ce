// SPDX-License-Identifier: GPL-3.0-or-later
// How well a flow meets the theory's premises: a mean free path that is short
// beside the scale of the temperature and the radius of the walls, and a speed
// well below that of sound.

#ifndef validityReport_H
#define validityReport_H

#include "kgfState.H"

namespace Foam
{

class validityReport
{
    struct peak
    {
        scalar value = 0;
        point position = Zero;

        void consider(scalar candidate, const point& where);
        void overAllRanks();
    };

    peak gradientKn_;
    peak curvatureKn_;
    peak machNumber_;

public:
    validityReport(const kgfProblem& problem, const kgfState& state);

    //- The larger of the two local Knudsen numbers
    scalar largestKn() const;

    bool theoryHolds() const;

    //- The three peaks, where they are, and advice if the theory does not hold
    void print() const;
};

} // namespace Foam

#endif
