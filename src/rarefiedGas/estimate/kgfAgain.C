// SPDX-License-Identifier: GPL-3.0-or-later

#include "kgfAgain.H"
#include "kgfFields.H"

bool Foam::kgfAgain::solve(fvMesh& mesh, const reader& read) const
{
    constexpr label mostIterations = 500;

    kgfFields fields(mesh, gas_);
    const kgfProblem problem(mesh, gas_, fields.boundaries());
    kgfFlow flow(problem, fields.velocity());
    const auto converge = [&]
    {
        for (label i = 0; i < mostIterations && !flow.hasDiverged(); ++i)
        {
            if (flow.hasConverged(flow.iterate()))
            {
                return true;
            }
        }
        return false;
    };
    if (!converge())
    {
        return false;
    }
    if (problem.model.hasJumps())
    {
        flow.includeJumps();
        if (!converge())
        {
            return false;
        }
    }
    fields.update(problem, flow);
    read();
    return true;
}

std::string Foam::kgfAgain::iterationAdvice() const
{
    return "Lower residualControl in system/fvSolution.";
}
