// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfRun.H"
#include "Time.H"
#include "functionChecks.H"
#include "sigFpe.H"

#include <cmath>

namespace Foam
{
namespace
{

//- Iterations in which the residuals must halve
constexpr label patience = 200;

//- A local Knudsen number above this is taken for the cause of a failure
constexpr scalar suspectKn = 0.3;

//- Lines for the message of a failure; none if the mesh is not to blame
string doubtAboutMesh(const skewLoop& skew)
{
    constexpr scalar mostDegrees = 80;

    const scalar degrees = skew.degrees();
    return degrees < mostDegrees
               ? ""
               : "\nThe mesh may be the cause: its non-orthogonality reaches "
                     + word::printf("%.0f", degrees)
                     + " degrees.\nMake thin cells quadrilaterals or prisms, "
                       "and keep triangles near equilateral.";
}

} // namespace

kgfRun::kgfRun(
    Time& time, const kgfProblem& problem, kgfFlow& flow, kgfFields& fields)
    : time_(time), problem_(problem), flow_(flow), fields_(fields),
      writer_(time, problem.links.mesh())
{
    // Divergence is found and explained below, and must not end in a trap
    sigFpe::unset(false);

    // Function objects look for their fields before the first step
    fields_.update(problem_, flow_);
}

void kgfRun::explainFailure(const char* what) const
{
    if (gMin(problem_.boundaries.wallHeatFlux) < 0)
    {
        WarningInFunction
            << "A heatFlux that draws more than the gas can bring to the wall"
            << " has no solution." << nl << "    If so, make it less negative."
            << nl << endl;
    }
    if (flow_.hasJumps() && leadingValidity_->largestKn() > suspectKn)
    {
        Info << nl << "At leading order:" << nl;
        leadingValidity_->print();
        FatalErrorInFunction
            << "The iteration " << what << ": Kn = " << problem_.gas.Kn()
            << " is too large for the KGF equations of order "
            << problem_.model.order << '.' << nl
            << "With jump and slip they have a solution only up to a largest"
            << " Knudsen number," << nl
            << "which falls as the temperature gradients grow. Use"
            << " boltzmannFoam, or a smaller Kn." << nl
            << "If the wall temperature has a step, smooth it or choose order"
            << " first." << doubtAboutMesh(problem_.skew).c_str()
            << exit(FatalError);
    }
    FatalErrorInFunction
        << "The iteration " << what << '.' << nl
        << "If the residuals are already small, loosen residualControl in"
        << " system/fvSolution." << nl
        << "Otherwise run checkMesh, refine where the temperature is steep,"
        << " and for a fast flow" << nl
        << "choose Gauss linearUpwind in system/fvSchemes."
        << doubtAboutMesh(problem_.skew).c_str() << exit(FatalError);
}

void kgfRun::write(const bool last)
{
    writer_.makeRoom();
    writer_.require(writer_.write(last));
}

bool kgfRun::isAtEnd() const
{
    return time_.value() >= time_.endTime().value() - 0.5 * time_.deltaTValue();
}

void kgfRun::writeAndEnd()
{
    write(true);

    // Runs the function objects for the last time
    time_.run();
    writer_.confirmRoom();
}

void kgfRun::completeStop(const word& order)
{
    wasStopped_ = true;
    if (!writer_.hasWritten())
    {
        fields_.update(problem_, flow_);
        writer_.makeRoom(true);
        writer_.require(writer_.write(true));
    }
    Info << "Stopped by a function object at time " << time_.timeName()
         << ", before order " << order << " met residualControl" << nl << endl;
    if (order != problem_.model.order)
    {
        WarningInFunction << "The result is of the order " << order
                          << ", and not " << problem_.model.order << '.' << nl
                          << "    Give that function a "
                          << "later timeStart, or remove it." << nl << endl;
    }
}

void kgfRun::converge(const word& order)
{
    if (wasStopped_)
    {
        return;
    }
    Info << "Solving at order " << order << nl << endl;

    const label first = time_.timeIndex();
    scalar lowestExcess = VGREAT;
    label lastProgress = first;
    while (!isAtEnd())
    {
        if (!time_.loop())
        {
            completeStop(order);
            return;
        }
        writer_.keepControl();
        Info << "Time = " << time_.timeName() << nl << nl;
        const kgfResiduals residuals = flow_.iterate();
        problem_.controls.report(residuals);
        time_.printExecutionTime(Info);

        const scalar excess = flow_.excess(residuals);
        if (flow_.hasDiverged() || !std::isfinite(excess))
        {
            explainFailure("diverged");
        }
        const bool converged = flow_.hasConverged(residuals);
        if (time_.writeTime() || watchesEveryStep(time_))
        {
            fields_.update(problem_, flow_);
        }

        // The last step is written at the end, and only once
        const bool isLast =
            isAtEnd() || (converged && order == problem_.model.order);
        if (time_.writeTime() && !isLast)
        {
            write(false);
        }
        if (converged)
        {
            Info << "Order " << order << " converged in "
                 << time_.timeIndex() - first << " iterations" << nl << endl;
            if (!flow_.hasJumps())
            {
                leadingValidity_ = std::make_unique<validityReport>(
                    problem_, flow_.state(), fields_.layer());
                leadingForces_ = std::make_unique<wallForces>(
                    problem_, flow_.walls(), flow_.state());
            }
            return;
        }

        if (excess < lowestExcess / 2)
        {
            lowestExcess = excess;
            lastProgress = time_.timeIndex();
        }
        else if (time_.timeIndex() - lastProgress > patience)
        {
            explainFailure("stalled");
        }
    }

    if (time_.timeIndex() > time_.startTimeIndex())
    {
        fields_.update(problem_, flow_);
        writeAndEnd();
    }
    FatalErrorInFunction << "Order " << order
                         << " has not converged at endTime, "
                         << time_.timeName()
                         << ". The fields of that time are not a solution."
                         << nl << "Raise endTime in system/controlDict."
                         << doubtAboutMesh(problem_.skew).c_str()
                         << exit(FatalError);
}

void kgfRun::finish()
{
    if (wasStopped_)
    {
        return;
    }
    fields_.update(problem_, flow_);
    if (fields_.lowest("T") <= 0)
    {
        explainFailure(
            "ended with a negative temperature in the Knudsen layer");
    }
    writeAndEnd();

    const gasProperties& gas = problem_.gas;
    Info << nl << "SIMPLE solution converged in "
         << time_.timeIndex() - time_.startTimeIndex() << " iterations" << nl
         << "Thermodynamic pressure p0 = "
         << flow_.state().p0 * gas.pressureScale().value()
         << (gas.isSI() ? " Pa" : "") << nl << "Order " << problem_.model.order
         << " at Kn = " << gas.Kn() << " is written to time "
         << time_.timeName() << nl;
    const scalar k = gas.k() > 0 ? gas.k() : 1;
    flow_.boundaryBalances().print(
        k * (gas.densityScale() * gas.velocityScale()).value(),
        sqr(k) / flow_.state().p0 * gas.pressureScale().value(),
        k * gas.heatFluxScale().value());
    Info << nl;

    validityReport validity(problem_, flow_.state(), fields_.layer());
    if (leadingForces_)
    {
        validity.considerForces(
            *leadingForces_, {problem_, flow_.walls(), flow_.state()});
    }
    validity.print();
    validity.warn();
    gas.checkVibration(gMax(flow_.state().T) * gas.temperatureScale().value());
    if (fields_.lowest("rho") <= 0)
    {
        WarningInFunction
            << "The density and pressure are negative in places: their terms in"
            << " Kn are not small." << nl << endl;
    }
    time_.printExecutionTime(Info);
}

} // namespace Foam
