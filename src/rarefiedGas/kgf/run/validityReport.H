// SPDX-License-Identifier: GPL-3.0-or-later
// How well a flow meets the theory's premises: a mean free path that is short
// beside every length of the case, smooth walls of a smooth temperature, an
// almost uniform pressure, and a speed well below that of sound.

#ifndef validityReport_H
#define validityReport_H

#include "knudsenLayer.H"
#include "wallForces.H"

namespace Foam
{

class validityReport
{
    //- The largest value of one measure, and the most that the theory allows
    struct peak
    {
        const char* what;
        scalar limit;
        scalar value = 0;
        point position = Zero;

        void consider(scalar candidate, const point& where);
        void overAllRanks();
    };

    enum measure
    {
        gradientKn,
        curvatureKn,
        gapKn,
        machNumber,
        pressureDifference,
        wallWork,
        edgeAngle,
        temperatureStep,
        forceChange
    };

    std::vector<peak> peaks_;
    stringList omissions_;
    bool isHeated_;

    void considerGas(
        const kgfProblem& problem, const kgfState& state,
        const knudsenLayer& layer);
    void considerWalls(const kgfProblem& problem, const kgfState& state);
    void considerOpenings(const kgfProblem& problem, const kgfState& state);
    void considerEdges(const kgfProblem& problem, const kgfState& state);

public:
    validityReport(const kgfProblem& problem, const kgfState& state);

    //- The same, with a Knudsen layer that is at hand
    validityReport(
        const kgfProblem& problem, const kgfState& state,
        const knudsenLayer& layer);

    //- Adds how far jump and slip have changed the forces of a heated gas. A
    //  force of thermal stress is a small rest, and fails before all else.
    void considerForces(const wallForces& leading, const wallForces& corrected);

    //- The largest of the local Knudsen numbers
    scalar largestKn() const;

    bool theoryHolds() const;

    //- The peaks, and where they are
    void print() const;

    //- The verdict, if the theory does not hold
    void warn() const;
};

} // namespace Foam

#endif
