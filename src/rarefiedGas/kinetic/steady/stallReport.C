// SPDX-License-Identifier: GPL-3.0-or-later

#include "stallReport.H"

std::string Foam::stallReport(
    const steadyIteration& iteration, const pseudoTime& steps,
    const steadyControls& controls)
{
    // Residuals under the first are rounding, with a cubature under the second
    constexpr scalar rounding = 1e-10;
    constexpr scalar cubatureRounding = 1e-6;

    // Cells of more free paths have the error of a march's upwinding
    constexpr scalar thick = 10;

    const auto told = [](const std::string& cause, const std::string& remedy)
    { return "    " + cause + "\n    " + remedy; };
    const std::string properties = " in constant/boltzmannProperties";
    const std::string march =
        "Follow it in time, with 'mode march;'" + properties;

    kineticGas& gas = iteration.equation().gas();
    const collisionModel& collisions = iteration.equation().collisions();
    const scalar residual = iteration.changes().f;
    const scalar thickness = gas.transport().faces().largestThickness();
    if (!steps.hasBackedOff())
    {
        return told(
            "It was stopped before it could.",
            "Raise endTime and go on with 'startFrom latestTime'.");
    }
    if (controls.maxChange > 1)
    {
        return told(
            "Steps of this size can be unstable.",
            "Remove steady/maxChange" + properties + ", and start again.");
    }
    if (residual < (collisions.nPoints() > 0 ? cubatureRounding : rounding))
    {
        return told(
            "The errors have stopped falling, at the rounding of the sums.",
            "If those above are small enough, raise the tolerances to them, in "
            "steady/residualControl"
                + properties + '.');
    }

    const std::string stalled = "The residual stays at "
                                + word::printf("%.1g", residual)
                                + (iteration.hasSolvedMoments()
                                       ? ""
                                       : ", the moment system has no solution,")
                                + " and shorter steps have not helped. ";
    if (gas.hasUnresolvedCollisions())
    {
        return told(
            stalled + "Method galerkin has not resolved the collisions.",
            "Give 'method projection;' in collision" + properties
                + ", and start again.");
    }
    if (thickness > thick)
    {
        return told(
            stalled + "Cells are up to " + word::printf("%.2g", thickness)
                + " free paths wide, and may be too coarse or too skewed for "
                  "this flow; or it has no steady state.",
            "Refine the mesh, best in hexahedra. If the flow is unsteady: "
                + march + '.');
    }
    return told(
        stalled
            + "The flow may have no steady state, or a whole range of them, "
              "as has a shock whose place nothing fixes.",
        march + '.');
}
