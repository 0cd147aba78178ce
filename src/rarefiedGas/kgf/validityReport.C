// SPDX-License-Identifier: GPL-3.0-or-later

#include "validityReport.H"
#include "fvMesh.H"
#include "gatherAll.H"
#include "mathematicalConstants.H"

namespace Foam
{
namespace
{

constexpr scalar largestValidKn = 0.1;
constexpr scalar largestValidMach = 0.3;

//- The larger principal curvature, by size
scalar sharpest(const symmTensor& curvature)
{
    const scalar mean = tr(curvature) / 2;
    return mag(mean) + sqrt(max(magSqr(curvature) / 2 - sqr(mean), 0));
}

} // namespace

void validityReport::peak::consider(const scalar candidate, const point& where)
{
    if (candidate > value)
    {
        *this = {candidate, where};
    }
}

void validityReport::peak::overAllRanks()
{
    const scalarField values(gatherAll(scalarField(1, value)));
    const pointField positions(gatherAll(pointField(1, position)));
    *this = {max(values), positions[findMax(values)]};
}

validityReport::validityReport(const kgfProblem& problem, const kgfState& state)
{
    const cellLinks& links = problem.links;
    const pointField& centres = links.mesh().cellCentres();
    const scalar k = problem.gas.k();
    const scalar freePathPerT =
        2 / sqrt(constant::mathematical::pi) * k / state.p0;

    const auto considerNode = [&](const label node, const point& where)
    {
        const scalar T = state.T[node];
        gradientKn_.consider(
            freePathPerT * mag(state.gradTheta[node]) / (1.5 * sqrt(T)), where);
        machNumber_.consider(
            k / state.p0 * mag(state.u[node]) / sqrt(5.0 / 6 * T), where);
    };

    forAll(centres, cell)
    {
        considerNode(cell, centres[cell]);
    }
    forAll(problem.boundaries.wallT, face)
    {
        const label link = links.wallLink(face);
        const point where = centres[links.owner()[link]] + links.delta()[link];
        considerNode(links.neighbour()[link], where);
        curvatureKn_.consider(
            freePathPerT * problem.boundaries.wallT[face]
                * sharpest(problem.walls.curvature()[face]),
            where);
    }

    gradientKn_.overAllRanks();
    curvatureKn_.overAllRanks();
    machNumber_.overAllRanks();
}

scalar validityReport::largestKn() const
{
    return max(gradientKn_.value, curvatureKn_.value);
}

bool validityReport::theoryHolds() const
{
    return largestKn() <= largestValidKn
           && machNumber_.value <= largestValidMach;
}

void validityReport::print() const
{
    const auto line = [](const char* what, const peak& largest)
    {
        Info << "    " << what << ": ";
        if (largest.value > 1e-9)
        {
            Info << largest.value << " at " << largest.position << nl;
        }
        else
        {
            Info << 0 << nl;
        }
    };

    const int precision = Sout.precision(4);
    Info << "Validity of the asymptotic theory" << nl;
    line("largest local Knudsen number by temperature gradient", gradientKn_);
    line("largest local Knudsen number by wall curvature", curvatureKn_);
    line("largest Mach number", machNumber_);
    if (!theoryHolds())
    {
        Info
            << "    The theory needs local Knudsen numbers under "
            << largestValidKn << " and a Mach number under " << largestValidMach
            << ".\n    Take this result as a guide only, and use boltzmannFoam."
            << nl;
    }
    Info << endl;
    Sout.precision(precision);
}

} // namespace Foam
